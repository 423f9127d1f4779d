/** @import { Arrangement, Bound, Container, Job, Units } from "../types.js" */
import { nameOf } from "../job/draft.js";
import { ratio, unitsOf } from "../job/units.js";
import { buildsOf } from "../pallets/builds.js";
import { capitalised, counted, distance, figure, listed, percent, price } from "./figures.js";
import { mixOf, tallyOf, typeOf } from "./mix.js";

const LEAST_FLOOR_WORTH_NAMING = 0.1; // metres

/** Whether cargo goes in through one end. @param {{kind?: string}} container */
export function hasDoor({ kind }) {
  return kind !== "pallet" && kind !== "carton";
}

/** "one 20 ft standard", "3 × 40 ft high cube and one 20 ft standard".
 * @param {{type: Container, count: number}[]} mix */
function equipmentUsed(mix) {
  const phrases = mix.map(({ type, count }) => `${count === 1 ? "one" : `${figure(count)} ×`} ${nameOf(type)}`);
  return `${mix.every(({ type }) => type.kind === "pallet") ? "on" : "in"} ${listed(phrases)}`;
}

/** @param {Job} job @param {number} placed @param {number} left */
function whatFits(job, placed, left) {
  const verb = placed === 1 ? "fits" : "fit";
  if (left) return `${figure(placed)} of ${counted(placed + left, "piece")} ${verb}`;
  if (job.items.some((item) => item.quantity === "max")) return `${counted(placed, "piece")} ${verb}`;
  return ["The piece fits", "Both pieces fit"][placed - 1] ?? `All ${figure(placed)} pieces fit`;
}

/** A loaded pallet counts as its cartons. @param {Arrangement} plan */
function countsOf(plan) {
  const builds = buildsOf(plan);
  const piecesIn = (/** @type {string} */ item) => builds.get(item)?.placements.length ?? 1;
  let [placed, pallets] = [0, 0];
  for (const { placements } of plan.containers) {
    for (const { item } of placements) {
      placed += piecesIn(item);
      pallets += Number(builds.has(item));
    }
  }
  return { placed, pallets, left: plan.unplaced.reduce((sum, line) => sum + line.quantity * piecesIn(line.item), 0) };
}

/**
 * The answer in one line: `answer`, a colon, `detail`.
 * @param {Job} job @param {Arrangement} plan @param {Units} [units]
 * @returns {{tone: "good" | "warn" | "bad", answer: string, detail: string}}
 */
export function verdictOf(job, plan, units = unitsOf(job)) {
  const { containers, faults = [] } = plan;
  const { fill, cost } = tallyOf(job, containers);
  const { placed, left, pallets } = countsOf(plan);
  if (!placed) {
    return {
      tone: "bad",
      answer: "Nothing can be loaded",
      detail: left ? `${counted(left, "piece")} left over` : "no piece fits",
    };
  }
  const equipment = equipmentUsed(mixOf(job, containers));
  if (faults.length) {
    const detail = `${counted(placed, "piece")} ${equipment}${left ? `, ${figure(left)} left over` : ""}`;
    return { tone: "bad", answer: "Breaks the loading rules", detail };
  }
  const details = [...(pallets ? [counted(pallets, "pallet")] : []), `${percent(fill)} full`];
  const last = containers.length - 1;
  const free = containers[last].summary.free_length;
  if (left) details.push(`${figure(left)} left over`);
  else if (
    (cost === undefined || !last) &&
    hasDoor(typeOf(job, containers[last])) &&
    free * ratio(units.length, "m") >= LEAST_FLOOR_WORTH_NAMING
  ) {
    details.push(`${distance(free, units, 1)} of floor free${last ? " in the last" : ""}`);
  }
  if (cost !== undefined) details.push(`total cost ${price(cost)}`);
  const answer = `${whatFits(job, placed, left)} ${equipment}`;
  return { tone: left ? "warn" : "good", answer, detail: details.join(", ") };
}

/** What the lower bound proves of this plan. An alternative may use more containers than the plan that reached it.
 * @param {Job} job @param {Arrangement} plan @param {Bound | undefined} bound @returns {string[]} */
export function proofsOf(job, { containers }, bound) {
  if (!bound?.reached) return [];
  const { count, cost = Infinity } = tallyOf(job, containers);
  const isCheapest = job.containers.length > 1 && cost <= (bound.cost ?? -1) * (1 + 1e-9);
  return [
    ...(count > 1 && count <= bound.containers ? ["No fewer containers are possible."] : []),
    ...(isCheapest ? ["No cheaper mix is possible."] : []),
  ];
}

/** Names for a plan and its alternatives, numbered where one is repeated. @param {Arrangement[]} arrangements */
export function labelsOf(arrangements) {
  const labels = arrangements.map(({ label }) => capitalised(label ?? "best overall"));
  return labels.map((label, place) => {
    const earlier = labels.slice(0, place).filter((other) => other === label).length;
    return earlier ? `${label} ${earlier + 1}` : label;
  });
}
