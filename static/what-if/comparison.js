/** The same cargo in each of several types of equipment, and in their best mix. */
/** @import { Container, Draft, Job, Plan, Typed } from "../types.js" */
import { unpinned, withoutBlankRows } from "../job/draft.js";
import { withValue } from "../job/paths.js";
import { piecesIn } from "../pallets/builds.js";
import { mixOf, tallyOf, typeOf } from "../plan/mix.js";

/** @typedef {Container<Typed>} Type */
/** A job to try, and the `containers` that the load gets if it is chosen. @typedef {{id: string, job: Draft, containers: Type[]}} Variant */

/** No type's id is empty. */
export const MIX = "";
const MOST_SECONDS = 4.5;
const MOST_SUGGESTED = 3;

/** @param {Type} type */
const roomIn = ({ length, width, height }) => Number(length) * Number(width) * Number(height);

/** What to set beside a load's one type: the first others of its kind, which in the catalogue are the usual ones.
 * @param {Type} type @param {Type[]} catalogue */
export function rivalsOf(type, catalogue) {
  const others = catalogue.filter(({ id }) => id !== type.id);
  const alike = others.filter(({ kind }) => kind === type.kind);
  const distance = (/** @type {Type} */ other) => Math.abs(Math.log(roomIn(other) / roomIn(type)));
  return (alike.length ? alike : others.toSorted((a, b) => distance(a) - distance(b))).slice(0, MOST_SUGGESTED);
}

/** One for each type and, of several, one for their mix, in which prices count only if every type has one.
 * @param {Draft} draft @param {Type[]} types @returns {Variant[]} */
export function variantsOf(draft, types) {
  const cargo = unpinned(withoutBlankRows(draft));
  const options = { ...draft.options, time_limit: Math.min(draft.options?.time_limit ?? MOST_SECONDS, MOST_SECONDS) };
  /** @param {string} id @param {Type[]} containers */
  const variant = (id, containers) => ({ id, containers, job: { ...cargo, containers, options } });
  const isPriced = types.every(({ cost }) => cost !== undefined);
  const mixed = isPriced ? types : types.map((type) => withValue(type, "cost", undefined));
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
  };
}

/** @typedef {ReturnType<typeof figuresOf>} Figures */

/** The one that leaves least behind, then the cheapest if all have a price, the fewest and the smallest; of equals,
 * the first. @param {Figures[]} all */
export function bestOf(all) {
  const isPriced = all.every(({ cost }) => cost !== undefined);
  /** @param {Figures} a @param {Figures} b */
  const order = (a, b) =>
    a.left - b.left || (isPriced && Number(a.cost) - Number(b.cost)) || a.count - b.count || a.room - b.room;
  return all
    .filter(({ count }) => count > 0)
    .sort(order)
    .at(0);
}
