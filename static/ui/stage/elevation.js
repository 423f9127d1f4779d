/** @import { Box, Container } from "../../types.js" */
/** @import { Face, Side } from "../../plan/flat.js" */
/** @import { Measure, Point } from "../../plan/measures.js" */
/** @import { Cargo, Shown } from "../../plan/picture.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { WOOD } from "../../plan/colours.js";
import { figure } from "../../plan/figures.js";
import { facesInSight, projectionOf, seamsOf } from "../../plan/flat.js";
import { holdsOf, isFlat, sectionOf, slabsOf } from "../../plan/holds.js";
import { beamOf, colourOf, markPointOf, membersOf, STRAP_COLOUR } from "../../plan/securing.js";
import { solidsOf } from "../../plan/solids.js";

/** @typedef {{text: string, kind: string, at: Point}} Pin */

/** A name is left off a block that is narrower than this share of the picture. */
const NARROWEST_NAMED = 0.025;

/** @param {{face: Face, cargo: Cargo}} props */
function BlockFace({ face, cargo }) {
  const { x, y, width, height, solid, isDisc } = face;
  const item = cargo.items.get(solid.item);
  return html`<g class=${solid.look} style=${{ "--colour": cargo.bands.get(solid.item)?.colour ?? WOOD }}>
    ${item && html`<title>${figure(solid.across * solid.high * solid.deep)} × ${nameOf(item)}</title>`}
    <rect x=${x} y=${y} width=${width} height=${height} rx=${isDisc ? width / 2 : 0} ry=${isDisc ? height / 2 : 0} />
    <path d=${seamsOf(face)} />
    ${solid.look === "faulty" && html`<path d="M${x} ${y}l${width} ${height}m0 ${-height}l${-width} ${height}" />`}
  </g>`;
}

/** Its contour from the door, and from any other side its box. Where there are no walls, only the floor is drawn firm.
 * @param {{container: Container, hold: Box, side: Side}} props */
function Hold({ container, hold, side }) {
  const { rectangleOf, pointOf } = projectionOf(container, side);
  if (side === "Door" && container.slopes?.length) {
    const corners = sectionOf(hold, container.slopes).map(([x, y]) => Object.values(pointOf([x, y, 0])));
    return html`<path class="inside" d="M${corners.join("L")}Z" />`;
  }
  const { x, y, width, height } = rectangleOf(hold);
  if (!isFlat(container) || side === "Top")
    return html`<rect class="inside" x=${x} y=${y} width=${width} height=${height} />`;
  return html`<rect class="inside open" x=${x} y=${y} width=${width} height=${height} /><path class="floor" d="M${x} ${y + height}h${width}" />`;
}

/** The cargo's faces and the securing's members, from far to near.
 * @param {Face[]} faces @param {Shown} shown @param {Cargo} cargo @param {ReturnType<typeof projectionOf>} projection */
function shapesOf(faces, { container, securing = [] }, cargo, { rectangleOf, nearnessOf }) {
  const members = securing.flatMap((fitting) =>
    membersOf(fitting, beamOf(container)).map((box) => ({
      nearness: nearnessOf(box),
      shape: html`<g class="means" style=${{ "--colour": colourOf(fitting.means) }}><rect ...${rectangleOf(box)} /></g>`,
    })),
  );
  const blocks = faces.map((face) => ({
    nearness: face.nearness,
    shape: html`<${BlockFace} face=${face} cargo=${cargo} />`,
  }));
  return [...members, ...blocks].sort((a, b) => a.nearness - b.nearness).map(({ shape }) => shape);
}

/**
 * One container from one side, drawn without WebGL.
 * @param {{shown: Shown, cargo: Cargo, side: Side, label: string, pins?: Pin[], measures?: Measure[], showsNames?: boolean,
 *   marksSecuring?: boolean}} props
 */
export function Elevation({ shown, cargo, side, label, pins = [], measures = [], showsNames, marksSecuring }) {
  const projection = projectionOf(shown.container, side);
  const { width, height, rectangleOf, pointOf, facesOf } = projection;
  const { securing = [] } = shown;
  const marked = securing.filter(({ isNew }) => marksSecuring || isNew);
  const line = (/** @type {Point[]} */ points) => points.map((point) => Object.values(pointOf(point))).join(" ");
  const marks = marked.flatMap((fitting) => {
    const at = fitting.mark && markPointOf(fitting);
    return at ? { text: fitting.mark, kind: "means", at } : [];
  });
  const faces = facesOf(solidsOf(shown, cargo));
  const gaps = measures
    .map(({ text, from, to, at }) => ({ text, from: pointOf(from), to: pointOf(to), at: pointOf(at) }))
    .filter(({ from, to }) => from.x !== to.x || from.y !== to.y);
  const names = (showsNames ? facesInSight(faces) : []).filter(
    (face) => cargo.items.has(face.solid.item) && face.solid.look !== "faint" && face.width > NARROWEST_NAMED * width,
  );
  /** @param {string} text @param {string} kind @param {{x: number, y: number}} point */
  const pin = (text, kind, { x, y }) =>
    html`<span class=${kind} style=${{ left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` }}>${text}</span>`;
  return html`<div class="elevation" style=${{ "--shape": width / height }}>
    <svg viewBox="0 0 ${width} ${height}" role="img" aria-label=${label}>
      ${holdsOf(shown.container).map((hold) => html`<${Hold} container=${shown.container} hold=${hold} side=${side} />`)}
      ${[...(shown.container.obstacles ?? []), ...(side === "Side" ? slabsOf(shown.container) : [])].map((box) => html`<rect class="blocked" ...${rectangleOf(box)} />`)}
      ${shapesOf(faces, shown, cargo, projection)}
      ${marked.map(({ box }) => box && html`<rect class="outline" ...${rectangleOf(box)} />`)}
      ${securing.flatMap(({ straps }) => straps).map((points) => html`<polyline class="strap" stroke=${STRAP_COLOUR} points=${line(points)} />`)}
      ${gaps.map(({ from, to }) => html`<path class="gap" d="M${from.x} ${from.y}L${to.x} ${to.y}" />`)}
    </svg>
    <div class="labels">
      ${names.map((face) => pin(face.solid.item, "name", { x: face.x + face.width / 2, y: face.y + face.height / 2 }))}
      ${[...marks, ...pins].map(({ text, kind, at }) => pin(text, kind, pointOf(at)))}
      ${gaps.map(({ text, at }) => pin(text, "measure", at))}
    </div>
  </div>`;
}
