/** How the lists speak of what is stored. */
/** @import { Outcome } from "./records.js" */
import { counted, figure, listed, percent } from "../plan/figures.js";

export const UNTITLED = "Untitled load";

/** @param {string} time In ISO 8601. */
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

/** @param {Outcome | null} outcome @returns {{tone: "" | "good" | "warn" | "bad", answer: string, detail: string}} */
export function verdictOfOutcome(outcome) {
  if (!outcome) return { tone: "", answer: "Not planned yet", detail: "" };
  const { placed, unplaced, containers, fill, faults } = outcome;
  if (!placed) return { tone: "bad", answer: "Nothing fits", detail: `${counted(unplaced, "piece")} left over` };
  const detail = `${listed(containers.map(({ name, count }) => `${figure(count)} × ${name}`))}, ${percent(fill)} full`;
  if (faults) return { tone: "bad", answer: "Breaks a rule", detail };
  if (unplaced)
    return { tone: "warn", answer: `${figure(placed)} of ${counted(placed + unplaced, "piece")} fit`, detail };
  return { tone: "good", answer: placed === 1 ? "The piece fits" : `All ${figure(placed)} pieces fit`, detail };
}
