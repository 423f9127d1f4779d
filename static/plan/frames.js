/** Loading or unloading as a row of frames, for a slider to run through. */
/** @import { Item, Placement, Steps } from "../types.js" */
/** @import { Look } from "./picture.js" */

import { sentence } from "../messages/index.js";
import { commas, figure } from "./figures.js";

/** @typedef {{title: string, detail: string, pieces: number[], stop?: number}} Frame `pieces` go in, or at a `stop` come out, in this frame. */

/** As the sheet has them, with walls that are alike in one step. @param {Steps} steps @returns {Frame[]} */
export function framesByStep({ steps }) {
  return steps.map(({ title, span, walls }) => ({
    title,
    detail: span,
    pieces: walls.flatMap(({ blocks }) => blocks.flat()),
  }));
}

/** @param {Steps} steps @returns {Frame[]} */
export function framesByWall({ steps }) {
  return steps.flatMap(({ lines, walls }) =>
    walls.map(({ title, span, blocks }) => {
      /** @type {Map<string, number>} */
      const counts = new Map();
      for (const [line, { item }] of lines.entries()) counts.set(item, (counts.get(item) ?? 0) + blocks[line].length);
      const cargo = commas([...counts].map(([item, count]) => `${figure(count)} × ${item}`));
      return { title, detail: `${span}${sentence("list_colon")}${cargo}`, pieces: blocks.flat() };
    }),
  );
}

/** @param {Steps} steps @returns {Frame[]} */
export function framesByBlock({ steps }) {
  return steps.flatMap(({ lines, walls }) =>
    walls.flatMap(({ title, blocks }) =>
      lines.map(({ item, pieces, arrangement }, line) => ({
        title: sentence("stepper_block_of", { wall: title, number: line + 1 }),
        detail: commas([`${figure(pieces)} × ${item}`, ...arrangement]),
        pieces: blocks[line],
      })),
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
      const detail = commas([
        sentence("stepper_unload", { count: pieces.length }),
        aboard && sentence("stepper_leave_aboard", { count: aboard }),
      ]);
      return {
        title: stop === Infinity ? sentence("stepper_last_stop") : sentence("legend_stop", { stop }),
        detail,
        pieces,
        stop,
      };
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
