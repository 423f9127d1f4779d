/** How many more of an item fit around a plan's pieces, which stay where they are. */
/** @import { Arrangement, DraftItem, Job, Placement } from "../types.js" */
/** @import { Pins } from "../editor/pins.js" */
import { hasRange, withoutDemand } from "../job/quantities.js";
import { buildsOf, piecesIn, unpacked } from "../pallets/builds.js";

const MOST_SECONDS = 3;

/** The items of which nothing is left behind, nor anything of their group. @param {Job} job @param {Arrangement} plan */
export function fillableItems(job, plan) {
  const { left } = piecesIn(plan);
  const groupsLeftOver = new Set(job.items.filter(({ id }) => left.get(id)).map(({ group }) => group));
  return job.items.filter(({ id, group }) => !left.get(id) && !(group && groupsLeftOver.has(group)));
}

/** The item, or all the items of its set.
 * @template {Partial<DraftItem>} T @param {{items: T[]}} job @param {string} itemId @returns {T[]} */
function growingWith({ items }, itemId) {
  const name = items.find(({ id }) => id === itemId)?.set;
  return items.filter(({ id, set }) => (name ? set === name : id === itemId));
}

/** @param {Partial<DraftItem>} item */
const perSet = (item) => Number(item.per_set ?? 1);

/** How many of the item's sets so many pieces make; for an item of no set, the pieces.
 * @param {{items: DraftItem[]}} job @param {string} itemId @param {number} pieces */
export function setsIn(job, itemId, pieces) {
  return pieces / growingWith(job, itemId).reduce((sum, item) => sum + perSet(item), 0);
}

/** @param {number} a @param {number} b @returns {number} */
const gcd = (a, b) => (b ? gcd(b, a % b) : a);

/** The job that asks: all that is loaded is pinned, there is no further container, and only this item may grow,
 * in its multiples and with the rest of its set.
 * @param {Job & {options?: {time_limit?: number}}} job @param {Arrangement} plan @param {string} itemId
 * @param {Pins} [pins] The load's. Where they are aboard, more can only be loaded after all that the plan has. */
export function fillingJob(job, plan, itemId, pins = []) {
  const { placed } = piecesIn(plan);
  const countOf = (/** @type {string} */ id) => plan.containers.filter(({ container }) => container === id).length;
  const growing = growingWith(job, itemId);
  return {
    ...job,
    containers: job.containers.map((type) => ({ ...type, count: countOf(type.id) })).filter(({ count }) => count),
    items: job.items.map((item) => {
      const { min_quantity: _, ...unranged } = item;
      return growing.includes(item)
        ? { ...unranged, quantity: "max" }
        : { ...withoutDemand(item), quantity: placed.get(item.id) ?? 0 };
    }),
    options: { ...job.options, time_limit: Math.min(job.options?.time_limit ?? MOST_SECONDS, MOST_SECONDS) },
    pinned: plan.containers.map(({ container, placements }, index) => ({
      container,
      placements,
      ...(pins[index]?.aboard && { aboard: true }),
    })),
    // Those that are left behind too, so that no new pallet takes one of their ids.
    pinned_pallets: plan.pallets ?? [],
  };
}

/** The same job for exactly one piece, multiple or set more. An item of "as many as fit" is never left over, and so has no reason why.
 * @param {ReturnType<typeof fillingJob>} job @param {Arrangement} plan */
export function oneMoreJob(job, plan) {
  const { placed } = piecesIn(plan);
  const sets = job.items
    .map((item) => (item.multiple ?? 1) / gcd(item.multiple ?? 1, perSet(item)))
    .reduce((all, own) => (all * own) / gcd(all, own), 1);
  return {
    ...job,
    items: job.items.map((item) =>
      item.quantity === "max" ? { ...item, quantity: (placed.get(item.id) ?? 0) + sets * perSet(item) } : item,
    ),
  };
}

/** @param {Placement} placement */
const cornerOf = ({ x, y, z }) => `${x} ${y} ${z}`;

/** What the filled plan has more: the pieces by container, with a pallet as its cartons, and both together as one plan.
 * @param {Arrangement} plan @param {Arrangement} filled */
export function offerOf(plan, filled) {
  const builds = buildsOf(filled);
  const added = filled.containers.map(({ placements }, index) => {
    const corners = new Set(plan.containers[index].placements.map(cornerOf));
    return placements.filter((placement) => !corners.has(cornerOf(placement)));
  });
  const pieces = added.map((placements) =>
    placements.flatMap((placement) => {
      const build = builds.get(placement.item);
      return build ? unpacked(build, placement).cartons : [placement];
    }),
  );
  return {
    ghosts: new Map(pieces.entries()),
    pieces: pieces.flat().length,
    leftOver: filled.unplaced.at(0),
    pallets: added.flat().filter(({ item }) => builds.has(item)).length,
    plan: {
      containers: filled.containers.map(({ container, placements }) => ({ container, placements })),
      unplaced: plan.unplaced,
      pallets: builds.size ? [...new Map([...buildsOf(plan), ...builds]).values()] : plan.pallets,
    },
  };
}

/** A range is widened only as far as the pieces pass it.
 * @template {{items: DraftItem[]}} J @param {J} job @param {string} itemId
 * @param {number} pieces Of the item, or of all its set. @param {Map<string, number>} [placed] Before them. @returns {J} */
export function withMore(job, itemId, pieces, placed) {
  const [growing, sets] = [growingWith(job, itemId), setsIn(job, itemId, pieces)];
  const items = job.items.map((item) => {
    if (!growing.includes(item) || item.quantity === "max") return item;
    const [before, more] = [Number(item.quantity ?? 1), sets * perSet(item)];
    return { ...item, quantity: hasRange(item) ? Math.max(before, (placed?.get(item.id) ?? 0) + more) : before + more };
  });
  return { ...job, items };
}
