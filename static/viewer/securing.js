/** Dunnage, braces, straps and bedding, in one draw call for each material however many containers there are. */
/** @import { Box } from "../types.js" */
/** @import { Point } from "../plan/measures.js" */
/** @import { Drawing, Label } from "./labels.js" */
/** @import { Paints } from "./paints.js" */
/** @import { Positioned } from "./viewer.js" */
import { beamOf, colourOf, markPointOf, membersOf, STRAP_COLOUR } from "../plan/securing.js";
import { cords, frame, moved, solid } from "./shapes.js";

const OUTLINE = "#33271a";

/** @param {Positioned[]} containers @param {Paints} paints @param {boolean} showsMarks Of all; else of new ones only.
 * @returns {Drawing} */
export function drawSecuring(containers, paints, showsMarks) {
  /** @type {Map<string, Box[]>} */
  const members = new Map();
  /** @type {Point[][]} */
  const straps = [];
  /** Those that the planner is looking for show through the cargo. @type {Box[]} */
  const marked = [];
  /** @type {Label[]} */
  const labels = [];
  for (const { container, corner, securing = [] } of containers) {
    for (const fitting of securing) {
      const colour = colourOf(fitting.means);
      const own = membersOf(fitting, beamOf(container)).map((box) => moved(box, corner));
      members.set(colour, (members.get(colour) ?? []).concat(own));
      for (const points of fitting.straps) straps.push(points.map(([x, y, z]) => [x + corner.x, y, z + corner.z]));
      const at = containers.length === 1 && (showsMarks || fitting.isNew) && markPointOf(fitting);
      if (!at) continue;
      if (fitting.box) marked.push(fitting.box);
      if (fitting.mark) labels.push({ text: fitting.mark, kind: "means", at });
    }
  }
  if (!members.size) return { objects: [], labels };
  const objects = [
    ...[...members].map(([colour, boxes]) => solid(boxes, colour)),
    frame([...members.values()].flat(), OUTLINE),
    cords(straps, beamOf(containers[0].container) / 2.5, STRAP_COLOUR),
    frame(marked, paints.ink, { onTop: true, opacity: 0.6 }),
  ];
  return { objects, labels };
}
