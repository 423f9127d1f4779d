/** The same cargo in each of several types of equipment, and in their best mix. */
/** @import { Container, Draft, Job, Plan, Size, Typed } from "../types.js" */

import { withEquipment } from "../job/defaults.js";
import { unpinned, withoutBlankRows } from "../job/draft.js";
import { withHandling } from "../job/handling.js";
import { withValue } from "../job/paths.js";
import { isOpenEnded as isItemOpenEnded } from "../job/quantities.js";
import { piecesIn } from "../pallets/builds.js";
import { mixOf, tallyOf, typeOf } from "../plan/mix.js";

/** @typedef {Container<Typed>} Type */
/** A job to try, and the `containers` that the load gets if it is chosen. @typedef {{id: string, job: Draft, containers: Type[]}} Variant */

/** No type's id is empty. */
export const MIX = "";
const MOST_SECONDS = 4.5;
const MOST_SUGGESTED = 3;

/** @param {Size<Typed>} box */
const roomIn = ({ length, width, height }) => Number(length) * Number(width) * Number(height);

/** What to set beside a load's one type: the first others of its kind, which in the catalogue are the usual ones.
 * @param {Type} type @param {Type[]} catalogue */
export function typesToCompareWith(type, catalogue) {
  const others = catalogue.filter(({ id }) => id !== type.id);
  const alike = others.filter(({ kind }) => kind === type.kind);
  const distance = (/** @type {Type} */ other) => Math.abs(Math.log(roomIn(other) / roomIn(type)));
  return (alike.length ? alike : others.toSorted((a, b) => distance(a) - distance(b))).slice(0, MOST_SUGGESTED);
}

/** The load in other equipment, with the trip and the handling that follow from that, and without its pins.
 * @param {Draft} draft @param {Type[]} containers */
export function inEquipment(draft, containers) {
  return withHandling(withEquipment(unpinned(draft), containers), draft);
}

/** A job has a price for all of its types or for none. @param {Type[]} types @returns Those that keep it from either. */
export function lackingPrice(types) {
  const unpriced = types.filter(({ cost }) => cost === undefined);
  return unpriced.length < types.length ? unpriced : [];
}

/** One for each type and, of several, one for their mix, in which prices count only if every type has one.
 * @param {Draft} draft @param {Type[]} types @returns {Variant[]} */
export function variantsOf(draft, types) {
  const seconds = Math.min(draft.options?.time_limit ?? MOST_SECONDS, MOST_SECONDS);
  const cargo = withValue(withoutBlankRows(draft), "options.time_limit", seconds);
  /** @param {string} id @param {Type[]} containers */
  const variant = (id, containers) => ({ id, containers, job: inEquipment(cargo, containers) });
  const mixed = lackingPrice(types).length ? types.map((type) => withValue(type, "cost", undefined)) : types;
  return [...types.map((type) => variant(type.id, [type])), ...(types.length > 1 ? [variant(MIX, mixed)] : [])];
}

/** A plan's line in the table. `payload` is the share used, if every container has a limit.
 * @param {Job} job @param {Plan} plan */
export function figuresOf(job, plan) {
  const { containers } = plan;
  const types = containers.map((loaded) => typeOf(job, loaded));
  const sum = (/** @type {number[]} */ values) => values.reduce((total, value) => total + value, 0);
  const { count, fill, weight, cost } = tallyOf(job, containers);
  const payload = sum(types.map((type) => type.max_weight ?? Number.NaN));
  const { placed, left } = piecesIn(plan);
  return {
    mix: mixOf(job, containers),
    count,
    fill,
    payload: payload && weight ? weight / payload : undefined,
    loadingMetres: sum(containers.map(({ summary }) => summary.loading_metres)),
    cost,
    placed: sum([...placed.values()]),
    left: sum([...left.values()]),
    room: sum(types.map(roomIn)),
    // From the pieces, since the summaries' rounded figures differ between containers for the same cargo.
    cargoVolume: sum(job.items.map((item) => roomIn(item) * (placed.get(item.id) ?? 0))),
    isOpenEnded: job.items.some(isItemOpenEnded),
    isUnsafe: plan.verdict?.tone === "bad",
  };
}

/** @typedef {ReturnType<typeof figuresOf>} Figures */

/**
 * Of the plans that can be secured, the one that leaves least behind, then the cheapest if all have a price, the fewest
 * containers and the smallest; of equals, the first. With an item of "as many as fit", the cheapest is that with the
 * lowest cost for its cargo's volume, and more cargo counts before a smaller size.
 * @param {Figures[]} all
 */
export function bestOf(all) {
  const isPriced = all.every(({ cost }) => cost !== undefined);
  const priceOf = (/** @type {Figures} */ one) => Number(one.cost) / (one.isOpenEnded ? one.cargoVolume : 1);
  /** @param {Figures} a @param {Figures} b */
  const order = (a, b) =>
    Number(a.isUnsafe) - Number(b.isUnsafe) ||
    a.left - b.left ||
    (isPriced && priceOf(a) - priceOf(b)) ||
    a.count - b.count ||
    (a.isOpenEnded && b.cargoVolume - a.cargoVolume) ||
    a.room - b.room;
  return all
    .filter(({ count }) => count > 0)
    .sort(order)
    .at(0);
}
