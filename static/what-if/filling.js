/** How many more of an item fit around a plan's pieces, which stay where they are. */
/** @import { Arrangement, Job, Placement } from "../types.js" */
/** @import { Pins } from "../editor/pins.js" */
import { buildsOf, piecesIn, unpacked } from "../pallets/builds.js";

const MOST_SECONDS = 3;

/** The items of which nothing is left behind, nor anything of their group. @param {Job} job @param {Arrangement} plan */
export function fillableItems(job, plan) {
  const { left } = piecesIn(plan);
  const groupsLeftOver = new Set(job.items.filter(({ id }) => left.get(id)).map(({ group }) => group));
  return job.items.filter(({ id, group }) => !left.get(id) && !(group && groupsLeftOver.has(group)));
}

/** The job that asks: all that is loaded is pinned, there is no further container, and only this item may grow.
 * @param {Job & {options?: {time_limit?: number}}} job @param {Arrangement} plan @param {string} itemId
 * @param {Pins} [pins] The load's. Where they are aboard, more can only be loaded after all that the plan has. */
export function fillingJob(job, plan, itemId, pins = []) {
  const { placed } = piecesIn(plan);
  const countOf = (/** @type {string} */ id) => plan.containers.filter(({ container }) => container === id).length;
  return {
    ...job,
    containers: job.containers.map((type) => ({ ...type, count: countOf(type.id) })).filter(({ count }) => count),
    items: job.items.map((item) => ({ ...item, quantity: item.id === itemId ? "max" : (placed.get(item.id) ?? 0) })),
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

/** The same job for exactly one piece more. An item of "as many as fit" is never left over, and so has no reason why.
 * @param {ReturnType<typeof fillingJob>} job @param {Arrangement} plan */
export function oneMoreJob(job, plan) {
  const { placed } = piecesIn(plan);
  return {
    ...job,
    items: job.items.map((item) =>
      item.quantity === "max" ? { ...item, quantity: (placed.get(item.id) ?? 0) + 1 } : item,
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

/** @template {{items: {id: string, quantity?: unknown}[]}} J @param {J} job @param {string} itemId
 * @param {number} pieces @returns {J} */
export function withMore(job, itemId, pieces) {
  const items = job.items.map((item) =>
    item.id === itemId && item.quantity !== "max" ? { ...item, quantity: Number(item.quantity ?? 1) + pieces } : item,
  );
  return { ...job, items };
}
