/** @typedef {import("./rules.js").Rules} Rules */
export { rulesOf } from "./rules.js";
