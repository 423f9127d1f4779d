/** The plan from the top and from the side, for a browser without WebGL. */
/** @import { Box } from "../../types.js" */
/** @import { Picture, Shown } from "../../plan/picture.js" */
/** @import { Pin } from "./elevation.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { distance, figure, percent } from "../../plan/figures.js";
import { outlineOf } from "../../plan/holds.js";
import { measuresOf, rulerOf } from "../../plan/measures.js";
import { piecesIn, solidsOf } from "../../plan/solids.js";
import { hasDoor, rearName } from "../../plan/verdict.js";
import { Elevation } from "./elevation.js";

/** Every block is an element of the page, so a long list of containers would make it slow. */
const MOST_DRAWN = 24;

/** @param {Shown} shown @param {Picture} picture @returns {Pin[]} */
function centreOf({ loaded }, { showsBalance, units }) {
  const { balance, centre_of_gravity: centre } = loaded?.summary ?? {};
  if (!showsBalance || !balance || !centre) return [];
  const { x, y, z } = centre;
  return [{ text: distance(z, units), kind: `centre ${balance.ok ? "good" : "bad"}`, at: [x, y, z] }];
}

/** @param {{picture: Picture, measured?: Box}} props */
function TopAndSide({ picture, measured }) {
  const [shown] = picture.shown;
  const { container } = shown;
  const { width, height, length } = container;
  const outline = outlineOf(container);
  const count = piecesIn(solidsOf(shown, picture));
  const measures = measured && measuresOf(measured, container, picture.units);
  const both = {
    shown,
    cargo: picture,
    measures,
    showsNames: picture.showsNames,
    marksSecuring: picture.marksSecuring,
  };
  const centre = centreOf(shown, picture);
  const door = hasDoor(container) ? [{ text: rearName(container), kind: "door", at: [width, height, length] }] : [];
  const ruler = rulerOf(length, picture.units).map(({ z, text }) => ({ text, kind: "ruler", at: [0, 0, z] }));
  return html`<div class="top-and-side" style=${{ "--shape": outline.length / (outline.width + outline.height) }}>
    <small>${sentence("view_from_top")}</small>
    <${Elevation} ...${both} side="Top" label=${sentence(shown.loaded ? "view_top_of_pieces" : "view_top_of_empty", { count })} pins=${[...centre, ...door]} />
    <small>${sentence("view_from_side")}</small>
    <${Elevation} ...${both} side="Side" label=${sentence(shown.loaded ? "view_side_of_pieces" : "view_side_of_empty", { count })} pins=${[...centre, ...ruler]} />
  </div>`;
}

/** @param {{picture: Picture, onOpen?: (index: number) => void}} props */
function SideBySide({ picture, onOpen }) {
  const longest = Math.max(...picture.shown.map(({ container }) => container.length));
  const more = picture.shown.length - MOST_DRAWN;
  return html`<div class="flat-side-by-side">
    ${picture.shown.slice(0, MOST_DRAWN).map(
      (shown) => html`<button type="button" onClick=${() => onOpen?.(shown.index)}>
        <small>${figure(shown.index + 1)} · ${nameOf(shown.container)} · ${percent(shown.loaded?.summary.fill ?? 0)}</small>
        <div style=${{ width: `${(100 * shown.container.length) / longest}%` }}>
          <${Elevation} shown=${shown} cargo=${picture} side="Side" label=${sentence("view_side_view")} />
        </div>
      </button>`,
    )}
    ${more > 0 && html`<p class="help">${sentence("view_more_containers", { count: more })}</p>`}
  </div>`;
}

/** @param {{picture: Picture, measured?: Box, onOpen?: (index: number) => void}} props */
export function FlatView(props) {
  const count = props.picture.shown.length;
  return html`<div class="flat-view">${count > 0 && html`<${count > 1 ? SideBySide : TopAndSide} ...${props} />`}</div>`;
}
