/** What a page must finish before one of its links is followed. */

/** @type {(() => Promise<unknown>)[]} */
const tasks = [];

/** @param {() => Promise<unknown>} task */
export function beforeLeaving(task) {
  tasks.push(task);
}

/** A task that fails shows its own error, and its page asks in `beforeunload`. */
export async function saveBeforeLeaving() {
  for (const task of tasks) await task().catch(() => {});
}
