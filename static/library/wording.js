/** How the lists speak of what is stored. */
/** @import { Outcome } from "./records.js" */

import { equipmentName, sentence } from "../messages/index.js";
import { commas, figure, listed, percent } from "../plan/figures.js";

export const UNTITLED = sentence("library_untitled_load");

/** Why a page can no longer store its work. */
export const LOSSES = {
  signed_out: sentence("library_you_have_been_signed"),
  session_ended: sentence("library_this_browsers_session_has"),
  deleted: sentence("library_this_load_was_deleted"),
  removed: sentence("library_you_are_no_longer"),
  demoted: sentence("library_you_are_now_a_viewer"),
};
/** @typedef {keyof typeof LOSSES} Loss */

/** @param {string | null} [who] */
export function changedBy(who) {
  return who ? sentence("library_changed_by", { who }) : sentence("library_changed_by_someone");
}

/** @param {{created: number, updated: number}} sums */
export function articlesStored({ created, updated }) {
  if (!updated) return sentence("library_articles_added", { count: created });
  return created
    ? sentence("library_articles_added_and_replaced", { count: created, replaced: updated })
    : sentence("library_articles_replaced", { count: updated });
}

/** What the plan's verdict objects to, by its code, where the figures do not show it. @type {Record<string, string>} */
const CAUTIONS = {
  verdict_unsecured: sentence("library_not_secured"),
  verdict_off_centre: sentence("detail_off_centre"),
  verdict_no_securing: sentence("library_no_securing"),
  verdict_quote: sentence("library_quote"),
};

/** Green only on the plan's own verdict, so never for a plan that was stored without one.
 * @param {Outcome | null} outcome @returns {{tone: "" | "good" | "warn" | "bad", answer: string, detail: string}} */
export function verdictOfOutcome(outcome) {
  if (!outcome) return { tone: "", answer: sentence("library_not_planned_yet"), detail: "" };
  const { placed, unplaced, containers, fill, faults, tone, verdict = "" } = outcome;
  if (!placed && !unplaced) return { tone: tone ?? "", answer: sentence("library_nothing_is_loaded"), detail: "" };
  if (!placed)
    return {
      tone: "bad",
      answer: sentence("library_nothing_fits"),
      detail: sentence("count_pieces_left_over", { count: unplaced }),
    };
  const equipment = listed(containers.map(({ name, count }) => `${figure(count)} × ${equipmentName(name)}`));
  const detail = commas([equipment, sentence("percent_full", { percent: percent(fill) }), CAUTIONS[verdict]]);
  if (faults) return { tone: "bad", answer: sentence("library_breaks_a_rule"), detail };
  if (unplaced)
    return {
      tone: tone ?? "warn",
      answer: sentence("library_some_fit", { count: placed, total: placed + unplaced }),
      detail,
    };
  return { tone: tone ?? "", answer: sentence("library_all_fit", { count: placed }), detail };
}
