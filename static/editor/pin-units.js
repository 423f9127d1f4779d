/** Pinned pieces in another unit of length. Their measures are rounded there, and they must still fit together. */
/** @import { Container, Item, Job, Placement } from "../types.js" */
/** @import { Pins } from "./pins.js" */
/** @import { Rules } from "./rules.js" */
import { reconvert, unitsOf } from "../job/units.js";
import { BoxIndex } from "./box-index.js";
import { EXTENT, end, exact } from "./boxes.js";
import { ContainerSpace } from "./container-space.js";
import { barredSpan } from "./interlocks.js";
import { supportsOf } from "./resting.js";
import { rulesOf } from "./rules.js";

const MEASURES = /** @type {const} */ (["width", "height", "length"]);

/** @param {Job} job */
const itemsOf = (job) => new Map(job.items.map((item) => [item.id, item]));

/** The piece with its item's new measures, turned as it was.
 * @param {Placement} piece @param {Item | undefined} before @param {Item | undefined} after */
function resized(piece, before, after) {
  const copy = { ...piece };
  for (const extent of MEASURES) {
    const measure = MEASURES.find((key) => before?.[key] === piece[extent]);
    copy[extent] = measure && typeof after?.[measure] === "number" ? after[measure] : Number.NaN;
  }
  return copy;
}

/** Along the floor, a piece that began where another or an obstacle ended still does.
 * @param {Map<Placement, Placement>} pieces Each, and its new self. @param {"x" | "z"} axis
 * @param {[Container, Container]} containers Before and after. @param {(value: number) => number} convert */
function alignAlong(pieces, axis, [before, after], convert) {
  const faces = new Map(
    before.obstacles?.map((box, index) => [exact(end(box, axis)), exact(end(after.obstacles?.[index] ?? box, axis))]),
  );
  for (const [piece, copy] of [...pieces].sort(([a], [b]) => a[axis] - b[axis])) {
    copy[axis] = faces.get(piece[axis]) ?? convert(piece[axis]);
    const face = exact(end(piece, axis));
    faces.set(face, Math.max(faces.get(face) ?? 0, exact(copy[axis] + copy[EXTENT[axis]])));
  }
}

/** Puts each piece on those that it rested on, and says whether their tops are still level.
 * @param {Map<Placement, Placement>} pieces @param {(value: number) => number} convert
 * @param {Rules} before @param {Rules} after */
function restack(pieces, convert, before, after) {
  const columns = new BoxIndex([...pieces.keys()], "y");
  return [...pieces]
    .sort(([a], [b]) => a.y - b.y)
    .every(([piece, copy]) => {
      const supports = supportsOf(piece, columns, before);
      const tops = supports.map((other) => {
        const lower = /** @type {Placement} */ (pieces.get(other));
        return exact(barredSpan(copy, lower, "y", after)?.[1] ?? end(lower, "y"));
      });
      copy.y = tops.length ? Math.max(...tops) : convert(piece.y);
      return tops.every((top) => exact(copy.y - top) <= (after.levelTolerance ?? 0));
    });
}

/** @param {Rules} rules @param {string} container @param {Placement[]} pieces */
function allStand(rules, container, pieces) {
  const space = new ContainerSpace(rules, container, [], pieces);
  return pieces
    .toSorted((a, b) => a.y - b.y)
    .every((piece) => {
      const stands =
        space.contains(piece) && !space.collides(piece) && space.isSupported(piece, space.restingArea(piece));
      space.add(piece);
      return stands;
    });
}

/**
 * The pins of one job, for the same job in other units; or nothing if they would not stand there. Two cartons of
 * 300 mm, say, are not as high as one of 600 mm once both are in inches, so a piece across them would rock.
 * @param {Pins} pins @param {Job} from @param {Job} to @returns {Pins | undefined}
 */
export function convertedPins(pins, from, to) {
  const [unit, newUnit] = [unitsOf(from).length, unitsOf(to).length];
  if (unit === newUnit) return pins;
  const convert = (/** @type {number} */ value) => reconvert(value, unit, newUnit, "down");
  const [items, newItems] = [itemsOf(from), itemsOf(to)];
  const [rules, newRules] = [rulesOf(from, items), rulesOf(to, newItems)];
  /** @type {Pins} */
  const converted = [];
  for (const pinned of pins) {
    const { container, placements } = pinned;
    const [before, after] = [from, to].map((job) => job.containers.find(({ id }) => id === container));
    const pieces = new Map(placements.map((one) => [one, resized(one, items.get(one.item), newItems.get(one.item))]));
    const copies = [...pieces.values()];
    if (!before || !after || copies.some((copy) => MEASURES.some((key) => Number.isNaN(copy[key])))) return undefined;
    alignAlong(pieces, "x", [before, after], convert);
    alignAlong(pieces, "z", [before, after], convert);
    if (!restack(pieces, convert, rules, newRules) || !allStand(newRules, container, copies)) return undefined;
    converted.push({ ...pinned, placements: copies });
  }
  return converted;
}
