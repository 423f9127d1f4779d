/** How the lists speak of what is stored. */
/** @import { Outcome } from "./records.js" */
import { counted, figure, listed, percent } from "../plan/figures.js";

export const UNTITLED = "Untitled load";

/** Why a page can no longer store its work. */
export const LOSSES = {
  signed_out: "You have been signed out.",
  session_ended: "This browser's session has ended.",
  deleted: "This load was deleted.",
  removed: "You are no longer in this workspace.",
  demoted: "You are now a viewer of this workspace.",
};
/** @typedef {keyof typeof LOSSES} Loss */

/** @param {string | number} time In ISO 8601, or in milliseconds since 1970. */
export function moment(time) {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** @param {{created: number, updated: number}} sums */
export function articlesStored({ created, updated }) {
  if (!updated) return `Added ${counted(created, "article")}`;
  return created
    ? `Added ${counted(created, "article")} and replaced ${figure(updated)}`
    : `Replaced ${counted(updated, "article")}`;
}

/** What the plan's verdict objects to, by its code, where the figures do not show it. @type {Record<string, string>} */
const CAUTIONS = {
  verdict_unsecured: "not secured",
  verdict_off_centre: "off centre",
  verdict_no_securing: "no securing planned",
  verdict_quote: "a quote, not for loading",
};

/** Green only on the plan's own verdict, so never for a plan that was stored without one.
 * @param {Outcome | null} outcome @returns {{tone: "" | "good" | "warn" | "bad", answer: string, detail: string}} */
export function verdictOfOutcome(outcome) {
  if (!outcome) return { tone: "", answer: "Not planned yet", detail: "" };
  const { placed, unplaced, containers, fill, faults, tone, verdict = "" } = outcome;
  if (!placed && !unplaced) return { tone: tone ?? "", answer: "Nothing is loaded", detail: "" };
  if (!placed) return { tone: "bad", answer: "Nothing fits", detail: `${counted(unplaced, "piece")} left over` };
  const equipment = listed(containers.map(({ name, count }) => `${figure(count)} × ${name}`));
  const detail = [equipment, `${percent(fill)} full`, CAUTIONS[verdict]].filter(Boolean).join(", ");
  if (faults) return { tone: "bad", answer: "Breaks a rule", detail };
  if (unplaced)
    return { tone: tone ?? "warn", answer: `${figure(placed)} of ${counted(placed + unplaced, "piece")} fit`, detail };
  return { tone: tone ?? "", answer: placed === 1 ? "The piece fits" : `All ${figure(placed)} pieces fit`, detail };
}
