/** Loading or unloading as a row of frames, for a slider to run through. */
/** @import { Item, Placement, Steps } from "../types.js" */
/** @import { Look } from "./picture.js" */
import { counted } from "./figures.js";

/** @typedef {{title: string, detail: string, pieces: number[]}} Frame `pieces` go in, or come out, in this frame. */

/** @param {Steps} steps @returns {Frame[]} */
export function framesByWall({ steps, items }) {
  return steps.flatMap(({ lines, walls }) =>
    walls.map(({ title, span, blocks }) => {
      /** @type {Map<string, number>} */
      const counts = new Map();
      for (const [line, { item }] of lines.entries()) counts.set(item, (counts.get(item) ?? 0) + blocks[line].length);
      const cargo = [...counts].map(([item, count]) => `${count} × ${items[item].letter}`).join(", ");
      return { title, detail: `${span}: ${cargo}`, pieces: blocks.flat() };
    }),
  );
}

/** @param {Steps} steps @returns {Frame[]} */
export function framesByBlock({ steps }) {
  return steps.flatMap(({ lines, walls }) =>
    walls.flatMap(({ title, blocks }) =>
      blocks.map((pieces, line) => ({ title: `${title}, block ${line + 1}`, detail: lines[line].what, pieces })),
    ),
  );
}

/** Pieces with no stop come out last. @param {Placement[]} placements @param {Map<string, Item>} items @returns {Frame[]} */
export function framesByStop(placements, items) {
  /** @type {Map<number, number[]>} */
  const stops = new Map();
  placements.forEach(({ item }, piece) => {
    const stop = items.get(item)?.stop ?? Infinity;
    stops.get(stop)?.push(piece) ?? stops.set(stop, [piece]);
  });
  let aboard = placements.length;
  return [...stops]
    .sort(([a], [b]) => a - b)
    .map(([stop, pieces]) => {
      aboard -= pieces.length;
      const detail = `unload ${counted(pieces.length, "piece")}${aboard ? `, leave ${aboard} aboard` : ""}`;
      return { title: stop === Infinity ? "Last stop" : `Stop ${stop}`, detail, pieces };
    });
}

/** The frame's own pieces stand out, and the others that are aboard are faint.
 * @param {Frame[]} frames @param {number} current @param {boolean} isUnloading @returns {Look[]} One for each piece. */
export function looksAt(frames, current, isUnloading) {
  /** @type {Look[]} */
  const looks = new Array(frames.reduce((sum, { pieces }) => sum + pieces.length, 0));
  frames.forEach(({ pieces }, index) => {
    const isAboard = isUnloading ? index > current : index < current;
    const look = index === current ? "plain" : isAboard ? "faint" : "hidden";
    for (const piece of pieces) looks[piece] = look;
  });
  return looks;
}
