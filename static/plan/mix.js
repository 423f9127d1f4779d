/** The containers of a plan, counted by type. */
/** @import { Container, Job, LoadedContainer } from "../types.js" */
import { volumeOf } from "./holds.js";

/** @typedef {{count: number, pieces: number, weight: number, fill: number, cost?: number}} Tally */

/** @param {Job} job @param {LoadedContainer} loaded */
export function typeOf(job, loaded) {
  return /** @type {Container} */ (job.containers.find((container) => container.id === loaded.container));
}

/** The fill is of all their room together. @param {Job} job @param {LoadedContainer[]} containers @returns {Tally} */
export function tallyOf(job, containers) {
  let [pieces, weight, room, used, cost] = [0, 0, 0, 0, 0];
  for (const loaded of containers) {
    const type = typeOf(job, loaded);
    const volume = volumeOf(type);
    pieces += loaded.placements.length;
    weight += loaded.summary.weight;
    room += volume;
    used += volume * loaded.summary.fill;
    cost += type.cost ?? 0;
  }
  const isPriced = typeof job.containers[0].cost === "number";
  return { count: containers.length, pieces, weight, fill: room && used / room, cost: isPriced ? cost : undefined };
}

/** Each type that is used, in the order of its first container. @param {Job} job @param {LoadedContainer[]} containers */
export function mixOf(job, containers) {
  return [...new Set(containers.map((loaded) => loaded.container))].map((id) => {
    const own = containers.filter((loaded) => loaded.container === id);
    return { type: typeOf(job, own[0]), ...tallyOf(job, own) };
  });
}

/** The containers' numbers, from 1, for each kind of warning. @param {LoadedContainer[]} containers */
export function warnedOf(containers) {
  /** @type {Map<string, number[]>} */
  const numbers = new Map();
  containers.forEach(({ warnings }, index) => {
    for (const { code } of warnings) numbers.get(code)?.push(index + 1) ?? numbers.set(code, [index + 1]);
  });
  return numbers;
}
