/** @import { Arrangement, Container, Job, LoadedContainer } from "../types.js" */
import { nameOf } from "../job/draft.js";
import { ratio, unitsOf } from "../job/units.js";
import { counted, distance, figure, listed, percent } from "./figures.js";

const LEAST_FLOOR_WORTH_NAMING = 0.1; // metres

/** @param {Job} job @param {LoadedContainer} loaded */
export function typeOf(job, loaded) {
  return /** @type {Container} */ (job.containers.find((container) => container.id === loaded.container));
}

/** Whether cargo goes in through one end. @param {{kind?: string}} container */
export function hasDoor({ kind }) {
  return kind !== "pallet" && kind !== "carton";
}

/** "one 20 ft standard", "3 × 40 ft high cube and one 20 ft standard". @param {Container[]} types */
function equipmentUsed(types) {
  const phrases = [...new Set(types)].map((type) => {
    const count = types.filter((other) => other === type).length;
    return `${count === 1 ? "one" : `${figure(count)} ×`} ${nameOf(type)}`;
  });
  return `${types.every((type) => type.kind === "pallet") ? "on" : "in"} ${listed(phrases)}`;
}

/** @param {Job} job @param {number} placed @param {number} left */
function whatFits(job, placed, left) {
  const verb = placed === 1 ? "fits" : "fit";
  if (left) return `${figure(placed)} of ${counted(placed + left, "piece")} ${verb}`;
  if (job.items.some((item) => item.quantity === "max")) return `${counted(placed, "piece")} ${verb}`;
  return ["The piece fits", "Both pieces fit"][placed - 1] ?? `All ${figure(placed)} pieces fit`;
}

/**
 * The answer in one line: `answer`, a colon, `detail`.
 * @param {Job} job @param {Arrangement} plan
 * @returns {{tone: "good" | "warn" | "bad", answer: string, detail: string}}
 */
export function verdictOf(job, { containers, unplaced }) {
  const placed = containers.reduce((sum, loaded) => sum + loaded.placements.length, 0);
  const left = unplaced.reduce((sum, line) => sum + line.quantity, 0);
  if (!placed) {
    return {
      tone: "bad",
      answer: "Nothing can be loaded",
      detail: left ? `${counted(left, "piece")} left over` : "no piece fits",
    };
  }
  const units = unitsOf(job);
  const types = containers.map((loaded) => typeOf(job, loaded));
  const room = types.map((type) => type.length * type.width * type.height);
  const used = containers.reduce((sum, loaded, index) => sum + loaded.summary.fill * room[index], 0);
  const details = [`${percent(used / room.reduce((sum, value) => sum + value))} full`];
  const last = containers.length - 1;
  const free = containers[last].summary.free_length;
  if (left) details.push(`${figure(left)} left over`);
  else if (hasDoor(types[last]) && free * ratio(units.length, "m") >= LEAST_FLOOR_WORTH_NAMING) {
    details.push(`${distance(free, units, 1)} of floor free${last ? " in the last" : ""}`);
  }
  const answer = `${whatFits(job, placed, left)} ${equipmentUsed(types)}`;
  return { tone: left ? "warn" : "good", answer, detail: details.join(", ") };
}
