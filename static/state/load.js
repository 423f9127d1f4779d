/** The open load: the one document that the page edits. */
/** @import { SavedContainer } from "../library/records.js" */
/** @import { Draft } from "../types.js" */
import { computed, signal } from "@preact/signals";
import { edited, newDraft } from "../job/draft.js";
import { withHandling } from "../job/handling.js";
import { withNestStrength } from "../job/nests.js";
import { sentence } from "../messages/index.js";
import { messageOf, showWhileItLasts } from "./api.js";

export const loadId = signal(/** @type {string | undefined} */ (undefined));
export const loadName = signal("");
export const draft = signal(newDraft([]));
export const units = computed(() => draft.value.units);
export const isEmpty = computed(() => draft.value.items.length === 0);
export const storedContainers = signal(/** @type {SavedContainer[]} */ ([]));

/** On a catalog's page the draft's items are articles, which have a code and no quantity. */
export const isCatalog = signal(false);

/** @param {string} path @param {unknown} value */
export function edit(path, value) {
  draft.value = edited(draft.value, path, value);
}

/**
 * @typedef {{label: string, run: () => void}} Action
 * @typedef {{headline: string, notes?: string[], actions?: Action[], about?: Draft}} Notice
 * Its actions are offered only while the draft is still the one it is `about`, since they would undo later edits.
 */
export const notice = signal(/** @type {Notice | undefined} */ (undefined));

/** Says what was done elsewhere than in the draft. @param {Notice} report */
export function announce(report) {
  notice.value = { ...report, about: draft.value };
}

/** Says what has failed, and why. @param {string} headline @param {unknown} error
 * @param {Notice} [offer] The notice whose action failed. Its actions stay, and it comes back after an outage. */
export function reportFailure(headline, error, offer) {
  showWhileItLasts(notice, error, { ...offer, headline, notes: [messageOf(error)] }, offer);
}

/** Makes a larger change, says what it did, and offers to undo it.
 * @param {Draft} changed @param {Notice} report @param {Draft} [before] */
export function change(changed, report, before = draft.value) {
  const undo = () => {
    draft.value = before;
    notice.value = undefined;
  };
  const actions = [
    ...(report.actions ?? []),
    ...(changed === before ? [] : [{ label: sentence("notice_undo"), run: undo }]),
  ];
  draft.value = withNestStrength(withHandling(changed, before), before);
  notice.value = { ...report, actions, about: draft.value };
}
