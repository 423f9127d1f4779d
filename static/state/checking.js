/** Shows an edited plan at once, and then with the figures and faults that the engine's checker finds in it. */
/** @import { Arrangement, Plan, Summary } from "../types.js" */
/** @import { ContainerLayout } from "../editor/layout.js" */
import { batch, signal } from "@preact/signals";
import { ApiError, messageOf, request } from "./api.js";
import { editedPlan, run } from "./run.js";

/** @typedef {{containers: ContainerLayout[], unplaced: Arrangement["unplaced"], pallets?: Arrangement["pallets"]}} Unchecked */

const RETRY_MS = 3000;

/** What a new container shows until it has been checked. @type {Summary} */
const NO_FIGURES = {
  ...{ pieces: 0, fill: 0, volume_m3: 0, weight: 0, payload_share: null, width: 0, height: 0, length: 0 },
  ...{ free_length: 0, loading_metres: 0, centre_of_gravity: null, balance: null, axles: [] },
  ...{ volumetric_weight: null, chargeable_weight: null, heaps: 0 },
};

/** Why the checker has not answered. */
export const checkFailure = signal("");

/** @type {Unchecked | undefined} */
let waiting;
let isAsking = false;

/** The figures of before the edit stand in until the new ones arrive, so that the page does not jump.
 * @param {Unchecked} plan @param {Arrangement} before @returns {Plan} */
function whileChecking(plan, before) {
  const untouched = new Map(before.containers.map((loaded) => [loaded.placements, loaded]));
  const containers = plan.containers.map((contents, index) => {
    const last = untouched.get(contents.placements) ?? before.containers[index];
    const isSame = last?.container === contents.container;
    return { summary: isSame ? last.summary : NO_FIGURES, warnings: isSame ? last.warnings : [], ...contents };
  });
  const faults = (before.faults ?? []).map((fault) => ({ ...fault, pieces: [] }));
  const orders = before.orders?.map((order) => ({
    ...order,
    containers: order.containers.filter((index) => index < containers.length),
    unplaced: [],
  }));
  const { quantities, sets, freight } = before;
  return { ...plan, containers, faults, orders, quantities, sets, freight, edited: true, checking: true };
}

/** One request at a time; of the edits made meanwhile, only the last is sent. */
async function ask() {
  const plan = waiting;
  if (isAsking || !plan) return;
  isAsking = true;
  try {
    /** @type {Pick<Plan, "containers" | "faults" | "orders" | "verdict" | "quantities" | "sets" | "freight">} */
    const answer = await request("POST", "checks/", { run: run.peek()?.id, plan });
    const { containers, faults, orders, verdict, quantities, sets, freight } = answer;
    if (plan === waiting) {
      waiting = undefined;
      const checked = containers.map((loaded, index) => ({ ...loaded, ...plan.containers[index] }));
      batch(() => {
        editedPlan.value = {
          .../** @type {Plan} */ (editedPlan.peek()),
          containers: checked,
          faults,
          orders,
          verdict,
          ...{ quantities, sets, freight },
          checking: false,
        };
        checkFailure.value = "";
      });
    }
  } catch (error) {
    if (plan === waiting) {
      checkFailure.value = messageOf(error);
      if (error instanceof ApiError && error.isTemporary) setTimeout(ask, RETRY_MS);
    }
  }
  isAsking = false;
  if (plan !== waiting) ask();
}

/** A server's first check loads the checker, which takes a second. This has it loaded before the first edit.
 * @param {Unchecked} plan */
export function warmUpChecker({ containers, pallets }) {
  const sample = containers
    .slice(0, 1)
    .map((contents) => ({ ...contents, placements: contents.placements.slice(0, 200) }));
  request("POST", "checks/", { run: run.peek()?.id, plan: { containers: sample, unplaced: [], pallets } }).catch(
    () => {},
  );
}

/** @param {Unchecked | undefined} plan None shows the run's own again. @param {Arrangement | undefined} original */
export function showChecked(plan, original) {
  waiting = plan;
  checkFailure.value = "";
  editedPlan.value = plan && original && whileChecking(plan, editedPlan.peek() ?? original);
  ask();
}
