/** @import { AxleLoad, Container, Summary } from "../types.js" */

/** The CTU Code's limit, which judges a load whose job sets none. */
export const USUAL_LIMIT = 0.05;
/** A plan's figures are rounded, so one that sits on its limit may show a hair over. */
const ROUNDING = 1e-6;

/**
 * Where the centre of gravity is, as signed shares of the floor's length (+ towards the door) and width.
 * @param {Container} container @param {Summary} summary
 */
export function balanceOf(container, { centre_of_gravity: centre }) {
  if (!centre) return undefined;
  const judged = (/** @type {"length" | "width"} */ measure, /** @type {number} */ position) => {
    const offset = position / container[measure] - 0.5;
    const limit = container.balance?.[measure] ?? USUAL_LIMIT;
    return { offset, limit, ok: Math.abs(offset) <= limit + ROUNDING };
  };
  const [length, width] = [judged("length", centre.z), judged("width", centre.x)];
  return { centre, length, width, ok: length.ok && width.ok };
}

/** @param {AxleLoad} axle @returns {"over" | "under" | undefined} */
export function axleFault({ load, min_load, max_load }) {
  if (max_load !== null && load > max_load + ROUNDING) return "over";
  return load < min_load - ROUNDING ? "under" : undefined;
}

export const AXLE_NAMES = ["Front axle", "Rear axle"];
