/** What is drawn over the cargo to help read it: the cut plane, and measures. */
/** @import { Box, Container, ShownUnits } from "../types.js" */
/** @import { Cut } from "../plan/picture.js" */
/** @import { Drawing } from "./labels.js" */
/** @import { Paints } from "./paints.js" */
import { measuresOf } from "../plan/measures.js";
import { planeOf } from "../plan/picture.js";
import { frame, lines, solid } from "./shapes.js";

/** @param {Cut} cut @param {Container} container @param {Paints} paints @returns {Drawing} */
export function drawCut(cut, container, { accent }) {
  const plane = [planeOf(cut, container)];
  return { objects: [solid(plane, accent, { opacity: 0.1 }), frame(plane, accent, { onTop: true })], labels: [] };
}

/** @param {Box} box @param {Container} container @param {ShownUnits} units @param {Paints} paints @returns {Drawing} */
export function drawMeasures(box, container, units, { accent, ink }) {
  const measures = measuresOf(box, container, units);
  const ends = measures.flatMap(({ from, to }) => [...from, ...to]);
  return {
    objects: [frame([box], accent, { onTop: true }), lines(ends, ink, { onTop: true })],
    labels: measures.map(({ text, at }) => ({ text, kind: "measure", at })),
  };
}
