/** @import { Arrangement, Bound, Job, ShownUnits } from "../types.js" */
import { hasSentence, sentence, worded } from "../messages/index.js";
import { capitalised, commas, price } from "./figures.js";
import { opensAt } from "./holds.js";
import { tallyOf } from "./mix.js";

/** Whether cargo goes in through one end. @param {{kind?: string}} container */
export function hasDoor({ kind }) {
  return kind !== "pallet" && kind !== "carton";
}

/** @typedef {{id?: string, kind?: string, door?: object, openings?: string[]}} Ends */

/** An air pallet, known by an IATA type code such as PMC, is built up in the open. @param {Ends} container */
export function hasRearDoor(container) {
  const isAirPallet = container.kind === "air" && !container.door && /^P[A-Z]{2}/.test(container.id ?? "");
  return hasDoor(container) && opensAt(container, "rear") && !isAirPallet;
}

/** What the end opposite the front is called. @param {Ends} container */
export function rearName(container) {
  if (hasRearDoor(container)) return sentence("view_end_door");
  return hasDoor(container) ? sentence("view_end_rear") : sentence("view_end_back");
}

/**
 * The plan's verdict as a line: `answer`, a colon, `detail`. The engine leaves prices out of it, since a link hides them.
 * @param {Job} job @param {Arrangement} plan @param {ShownUnits} units
 */
export function verdictInWords(job, { verdict, containers }, units) {
  if (!verdict) return undefined;
  const [answer, detail] = ["answer", "detail"].map((part) => worded(Object(verdict.params?.[part]), units));
  const { cost } = tallyOf(job, containers);
  const hasCost = cost !== undefined && containers.length > 0;
  return {
    tone: verdict.tone,
    answer,
    detail: hasCost ? commas([detail, sentence("progress_total_cost", { cost: price(cost) })]) : detail,
  };
}

/** What the lower bound proves of this plan. An alternative may use more containers than the plan that reached it.
 * @param {Job} job @param {Arrangement} plan @param {Bound | undefined} bound @returns {string[]} */
export function proofsOf(job, { containers }, bound) {
  if (!bound?.reached) return [];
  const { count, cost = Infinity } = tallyOf(job, containers);
  const isCheapest = job.containers.length > 1 && cost <= (bound.cost ?? -1) * (1 + 1e-9);
  return [
    ...(count > 1 && count <= bound.containers ? [sentence("progress_no_fewer_containers_are_possible")] : []),
    ...(isCheapest ? [sentence("progress_no_cheaper_mix_is_possible")] : []),
  ];
}

/** Names for a plan and its alternatives, numbered where one is repeated. @param {Arrangement[]} arrangements */
export function labelsOf(arrangements) {
  const labels = arrangements.map(({ label }) => {
    const code = `alternative_${(label ?? "best overall").replaceAll(" ", "_")}`;
    return hasSentence(code) ? sentence(code) : capitalised(label ?? "");
  });
  return labels.map((label, place) => {
    const earlier = labels.slice(0, place).filter((other) => other === label).length;
    return earlier ? `${label} ${earlier + 1}` : label;
  });
}
