/** Like pieces that stand in a solid block are drawn as one box, which spares a large load most of its triangles. */
/** @import { Placement } from "../types.js" */

/** @typedef {Placement & {across: number, high: number, deep: number}} Block The first piece, and how often it repeats. */

/** Half of the format's last decimal place. */
const TOUCHING = 5e-7;

const AXES = /** @type {const} */ ([
  { at: "y", extent: "height", repeats: "high", others: ["x", "z", "across", "deep"] },
  { at: "x", extent: "width", repeats: "across", others: ["y", "z", "high", "deep"] },
  { at: "z", extent: "length", repeats: "deep", others: ["x", "y", "across", "high"] },
]);

/** Joins blocks of one item and turn that follow each other along an axis.
 * @param {Block[]} blocks @param {(typeof AXES)[number]} axis */
function joined(blocks, { at, extent, repeats, others: [p, q, r, s] }) {
  /** Zero for two blocks in one line with the same cross-section. @param {Block} a @param {Block} b */
  const apart = (a, b) => a[p] - b[p] || a[q] - b[q] || a[r] - b[r] || a[s] - b[s];
  /** @type {Block[]} */
  const result = [];
  for (const block of blocks.sort((a, b) => apart(a, b) || a[at] - b[at])) {
    const last = result.at(-1);
    if (last && !apart(last, block) && Math.abs(last[at] + last[repeats] * last[extent] - block[at]) < TOUCHING)
      last[repeats] += block[repeats];
    else result.push(block);
  }
  return result;
}

/** A piece as a block of its own. @param {Placement} placement @returns {Block} */
export function single({ item, x, y, z, width, height, length }) {
  return { item, x, y, z, width, height, length, across: 1, high: 1, deep: 1 };
}

/** @param {Placement[]} placements Of one container. @returns {Block[]} */
export function blocksOf(placements) {
  /** @type {Map<string, Block[]>} */
  const kinds = new Map();
  for (const placement of placements) {
    const kind = `${placement.width} ${placement.height} ${placement.item}`;
    kinds.get(kind)?.push(single(placement)) ?? kinds.set(kind, [single(placement)]);
  }
  return [...kinds.values()].flatMap((blocks) => AXES.reduce(joined, blocks));
}
