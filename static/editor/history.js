/** Undo and redo. Layouts share all that an edit left alone, so a step keeps the scenes before and after it. */
/** @import { Edit, Scene } from "./commands.js" */
import { sentence } from "../messages/index.js";

/**
 * @typedef {{before: Scene, after: Edit}} Step
 * @typedef {{done: Step[], undone: Step[]}} History
 */

const MOST_STEPS = 200;

/** @type {History} */
export const NO_HISTORY = { done: [], undone: [] };

/** A run of nudges of one selection is one step. @param {History} history @param {Step} step @returns {History} */
export function recorded({ done }, step) {
  const last = done.at(-1);
  const goesOn = step.after.isNudge && last?.after.isNudge;
  if (goesOn && last.after.selected === step.before.selected)
    return { done: done.with(-1, { before: last.before, after: step.after }), undone: [] };
  return { done: [...done.slice(1 - MOST_STEPS), step], undone: [] };
}

/** @param {History} history @returns {{history: History, scene: Scene, label: string} | undefined} */
export function undone({ done, undone }) {
  const step = done.at(-1);
  const history = step && { done: done.slice(0, -1), undone: [...undone, step] };
  return history && { history, scene: step.before, label: sentence("edit_undone", { edit: step.after.label }) };
}

/** @param {History} history @returns {{history: History, scene: Scene, label: string} | undefined} */
export function redone({ done, undone }) {
  const step = undone.at(-1);
  const history = step && { done: [...done, step], undone: undone.slice(0, -1) };
  return history && { history, scene: step.after, label: sentence("edit_redone", { edit: step.after.label }) };
}
