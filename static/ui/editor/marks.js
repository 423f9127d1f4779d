/** What the editor draws into the 3D view. It needs three.js, so it is fetched when the view is there. */
/** @import { Box, Placement } from "../../types.js" */
/** @import { Place } from "../../editor/carry.js" */
/** @import { Drawing, Label } from "../../viewer/labels.js" */
/** @import { Viewer } from "../../viewer/viewer.js" */
import { effect } from "@preact/signals";
import { MeshBasicMaterial } from "three";
import { around, end, middle } from "../../editor/boxes.js";
import { rulesBrokenAt } from "../../editor/rule-names.js";
import { sentence } from "../../messages/index.js";
import { blocksOf } from "../../plan/blocks.js";
import { sideBySide } from "../../plan/side-by-side.js";
import { measuredBox } from "../../state/display.js";
import { layout, selected } from "../../state/editing.js";
import { pinCount } from "../../state/pins.js";
import { lifted } from "../../state/run.js";
import { arrangement, containerIndex, loaded, shown } from "../../state/view.js";
import { frame, moved, solid } from "../../viewer/shapes.js";

/** These lie over cargo of any colour, in either theme. */
const COLOURS = { chosen: "#1a73ff", wrong: "#f0261d", pinned: "#141c29", rim: "#ffffff" };
const MOST_OUTLINES = 60;
const MOST_LABELS = 12;

/** Unlike the view's other faces, these come forward in depth, and so show on the cargo that they lie on.
 * @param {string} color @param {number} opacity */
function tint(color, opacity) {
  const forward = { polygonOffset: true, polygonOffsetFactor: -1, polygonOffsetUnits: -4 };
  return new MeshBasicMaterial({ color, opacity, transparent: true, depthWrite: false, ...forward });
}

const TINTS = {
  selected: tint(COLOURS.rim, 0.45),
  pinned: tint(COLOURS.pinned, 0.35),
  firm: tint(COLOURS.chosen, 0.6),
  wrong: tint(COLOURS.wrong, 0.7),
};

/** @param {Box[]} boxes @param {MeshBasicMaterial} material */
const tinted = (boxes, material) => Object.assign(solid(boxes, COLOURS.rim), { material });

/** Each piece's box, or where they are many, each solid block's. @param {Placement[]} pieces @returns {Box[]} */
function outlinesOf(pieces) {
  if (pieces.length <= MOST_OUTLINES) return pieces;
  return blocksOf(pieces).map(({ x, y, z, width, height, length, across, high, deep }) => {
    return { x, y, z, width: width * across, height: height * high, length: length * deep };
  });
}

/** Each box a little larger, so that it is drawn over its own piece but not through others. @param {Box[]} boxes @param {number} thickness */
function enlarged(boxes, thickness) {
  return boxes.map(({ x, y, z, width, height, length }) => ({
    ...{ x: x - thickness, y, z: z - thickness },
    ...{ width: width + 2 * thickness, height: height + thickness, length: length + 2 * thickness },
  }));
}

const thickness = () => (shown.value[0]?.container.length ?? 0) / 1500;

/** @param {Box} box @param {string} text @param {string} kind @returns {Label} */
const labelOn = (box, text, kind) => ({ text, kind, at: [middle(box, "x"), end(box, "y"), middle(box, "z")] });

/** @returns {Drawing | undefined} */
function drawSelection() {
  if (!selected.value.length || lifted.value.size) return undefined;
  const boxes = enlarged(outlinesOf(selected.value), 2 * thickness());
  const objects = [
    tinted(boxes, TINTS.selected),
    frame(boxes, COLOURS.chosen, { onTop: true }),
    frame(enlarged(boxes, thickness()), COLOURS.chosen, { onTop: true }),
  ];
  return { objects, labels: [] };
}

/** @returns {Drawing | undefined} */
function drawPins() {
  if (!pinCount.value) return undefined;
  const { corners } = sideBySide(shown.value.map(({ container }) => container));
  const groups = shown.value.flatMap(({ index }, place) => {
    const pinned = layout.value.containers[index]?.placements.filter((piece) => piece.pinned) ?? [];
    const boxes = outlinesOf(pinned).map((box) => moved(box, corners[place]));
    const text = sentence(pinned[0]?.pinned === "aboard" ? "editor_count_aboard" : "editor_count_pinned", {
      count: pinned.length,
    });
    return pinned.length ? [{ text, boxes }] : [];
  });
  const boxes = enlarged(
    groups.flatMap((group) => group.boxes),
    thickness(),
  );
  return {
    objects: [tinted(boxes, TINTS.pinned), frame(boxes, COLOURS.rim)],
    labels: groups.slice(0, MOST_LABELS).map(({ text, boxes: own }) => {
      const highest = own.reduce((best, box) => (end(box, "y") > end(best, "y") ? box : best));
      return labelOn(highest, text, "pinned");
    }),
  };
}

/** @returns {Drawing | undefined} */
function drawFaults() {
  const placements = loaded.value?.placements;
  const broken = [...rulesBrokenAt(arrangement.value?.faults ?? [], containerIndex.value)];
  if (!placements || !broken.length || lifted.value.size) return undefined;
  return {
    objects: [
      frame(
        broken.map(([piece]) => placements[piece]),
        COLOURS.wrong,
        { onTop: true },
      ),
    ],
    labels: broken.slice(0, MOST_LABELS).map(([piece, names]) => labelOn(placements[piece], names, "bad broken")),
  };
}

/** Keeps the selection, the pins and the broken rules drawn. @param {Viewer} viewer */
export function keepMarked(viewer) {
  effect(() => viewer.overlay("selection", drawSelection()));
  effect(() => viewer.overlay("pins", drawPins()));
  effect(() => viewer.overlay("faults", drawFaults()));
  effect(() => {
    if (!lifted.value.size) measuredBox.value = selected.value.length ? around(selected.value) : undefined;
  });
}

/** Dragged pieces. They are built once, so that a step of the drag only moves them. */
export class Ghost {
  #viewer;
  #looks;

  /** @param {Viewer} viewer @param {Placement[]} pieces */
  constructor(viewer, pieces) {
    const boxes = outlinesOf(pieces);
    this.#viewer = viewer;
    this.#looks = [COLOURS.chosen, COLOURS.wrong].map((colour, place) => [
      tinted(boxes, place ? TINTS.wrong : TINTS.firm),
      solid(boxes, colour, { opacity: 0.25, onTop: true }),
      frame(boxes, colour, { onTop: true }),
    ]);
    viewer.overlay("ghost", { objects: this.#looks.flat(), labels: [] });
  }

  /** @param {Place | undefined} place None hides it. @param {boolean} isAllowed */
  moveTo(place, isAllowed) {
    const inSight = place && this.#looks[isAllowed ? 0 : 1];
    for (const shape of this.#looks.flat()) {
      shape.visible = Boolean(inSight?.includes(shape));
      if (place) shape.position.copy(place.by);
    }
    this.#viewer.redraw();
  }

  remove() {
    this.#viewer.overlay("ghost");
  }
}
