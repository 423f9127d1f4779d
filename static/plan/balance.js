/** @import { AxleLoad, Container, Summary } from "../types.js" */

/** The CTU Code's limit, which judges a load whose job sets none. */
export const USUAL_LIMIT = 0.05;
/** A plan's figures are rounded, so one that sits on its limit may show a hair over. */
const ROUNDING = 1e-6;

/** Where along the floor the lever rule keeps both axles within their limits.
 * @param {Container} container @param {Summary} summary */
function stretchForAxles({ length }, { axles: [front, rear], weight }) {
  const centreFor = (/** @type {number} */ rearLoad) =>
    Math.min(length, Math.max(0, front.position + ((rear.position - front.position) * rearLoad) / weight));
  return {
    from: centreFor(Math.max(rear.min_load, weight - (front.max_load ?? Infinity))),
    to: centreFor(Math.min(rear.max_load ?? Infinity, weight - front.min_load)),
  };
}

/**
 * Where the centre of gravity is, as signed shares of the floor's length (+ towards the door) and width, and the
 * stretch where it belongs. Lengthways, axle limits take the place of the usual limit.
 * @param {Container} container @param {Summary} summary
 */
export function balanceOf(container, summary) {
  const { centre_of_gravity: centre, axles } = summary;
  if (!centre) return undefined;
  const judged = (/** @type {"length" | "width"} */ measure, /** @type {number} */ position) => {
    const offset = position / container[measure] - 0.5;
    const limit = container.balance?.[measure] ?? USUAL_LIMIT;
    if (measure === "length" && axles.length && summary.weight && container.balance?.length === undefined) {
      return { offset, limit: undefined, ...stretchForAxles(container, summary), ok: !axles.some(axleFault) };
    }
    const [from, to] = [0.5 - limit, 0.5 + limit].map((share) => share * container[measure]);
    return { offset, limit, from, to, ok: Math.abs(offset) <= limit + ROUNDING };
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
