/** The open page's own modules, for the tests, the benchmarks and a developer's console. No page loads this. */
export * as messages from "./messages/index.js";
export * as display from "./state/display.js";
export * as editing from "./state/editing.js";
export * as focus from "./state/focus.js";
export * as load from "./state/load.js";
export * as run from "./state/run.js";
export * as view from "./state/view.js";
export * as stage from "./ui/stage/view.js";
