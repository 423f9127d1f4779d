/** What a page must finish before one of its links is followed. */

/** @type {(() => Promise<unknown>)[]} */
const tasks = [];

/** @param {() => Promise<unknown>} task */
export function beforeLeaving(task) {
  tasks.push(task);
}

/** A task that fails has its own way to say so, and to ask before the page is left. */
export async function finishUp() {
  for (const task of tasks) await task().catch(() => {});
}
