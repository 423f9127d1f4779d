/** A container's or a pallet's steps. The server cuts them, so that they are those of the loading sheet. */
/** @import { ReadonlySignal } from "@preact/signals" */
/** @import { Placement, Steps, Units } from "../types.js" */
import { computed, effect, signal, untracked } from "@preact/signals";
import { afterOutage, messageOf, request } from "./api.js";
import { IN_PAGE_LANGUAGE } from "./language.js";
import { units } from "./load.js";
import { editedPlan, run } from "./run.js";
import { arrangement, arrangements } from "./view.js";

/** @typedef {{container: number} | {pallet: number}} Subject Counted from 1. */
/** @typedef {Subject & Units} StepsQuery */

/** @param {StepsQuery} query @returns {Promise<Steps>} */
function stepsOfRun(query) {
  const { containers, unplaced, pallets } = editedPlan.value ?? {};
  const which = containers
    ? {
        plan: {
          containers: containers.map(({ container, placements }) => ({ container, placements })),
          unplaced,
          pallets,
        },
      }
    : { alternative: arrangement.value ? arrangements.value.indexOf(arrangement.value) : 0 };
  return request("POST", "steps/", { run: run.value?.id, ...which, ...query });
}

/** A share link has a route of its own. */
export const stepsSource = signal(stepsOfRun);

/**
 * Fetches the steps of these placements whenever they or the units change, and never offers those of others.
 * @param {ReadonlySignal<Placement[] | undefined>} placements None while no steps are wanted. @param {() => Subject} subject
 */
export function followSteps(placements, subject) {
  const answer = signal(/** @type {{about?: Placement[], steps?: Steps, error?: string}} */ ({}));
  const attempts = signal(0);
  const current = computed(() => (answer.value.about === placements.value ? answer.value : {}));
  effect(() => {
    const [about, shownIn] = [placements.value, units.value, attempts.value];
    if (!about) return;
    let isWanted = true;
    untracked(() => stepsSource.value({ ...subject(), ...shownIn, ...IN_PAGE_LANGUAGE }))
      .then(
        (steps) => ({ about, steps }),
        (error) => {
          afterOutage(error, () => isWanted && retry());
          return { about, error: messageOf(error) };
        },
      )
      .then((news) => {
        if (isWanted) answer.value = news;
      });
    return () => {
      isWanted = false;
    };
  });
  const retry = () => {
    answer.value = {};
    attempts.value += 1;
  };
  return { steps: computed(() => current.value.steps), error: computed(() => current.value.error), retry };
}
