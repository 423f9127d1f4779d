/** Numbers as people read them. */
/** @import { ShownUnits, Size } from "../types.js" */
import { isImperial, PLACES, ratio } from "../job/units.js";

/** @param {number} value @param {number} [places] At most this many decimals. */
export function figure(value, places = 0) {
  return value.toLocaleString("en", { maximumFractionDigits: places });
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b and c", cut short after eight. @param {string[]} entries */
export function listed(entries) {
  const shown = entries.length > 9 ? [...entries.slice(0, 8), `${figure(entries.length - 8)} more`] : entries;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** Never rounds to 100% what is not full, nor to 0% what is not empty. @param {number} share */
export function percent(share) {
  if (share > 0 && share < 0.005) return "under 1%";
  return `${figure(share < 1 - 1e-9 ? Math.min(share * 100, 99) : share * 100)}%`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The unit for distances along a floor. @param {ShownUnits} units */
export function floorUnit(units) {
  return isImperial(units.shown ?? units) ? "ft" : "m";
}

/** @param {number} length @param {ShownUnits} units @param {number} [places] */
export function distance(length, units, places = 2) {
  return `${figure(length * ratio(units.length, floorUnit(units)), places)} ${floorUnit(units)}`;
}

/** @param {number} value @param {ShownUnits} units */
export function weight(value, units) {
  const unit = (units.shown ?? units).weight;
  const amount = value * ratio(units.weight, unit);
  return `${figure(amount, amount < 100 ? 2 : 0)} ${unit}`;
}

/** In whatever currency the planner typed. @param {number} value */
export function price(value) {
  const places = Number.isInteger(Math.round(value * 1e6) / 1e6) ? 0 : 2;
  return value.toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: value < 1 ? 4 : places });
}

/** @param {number} cubicMetres @param {ShownUnits} units */
export function volume(cubicMetres, units) {
  const value = cubicMetres * ratio("m", floorUnit(units)) ** 3;
  return `${figure(value, value < 1 ? 3 : 1)} ${floorUnit(units)}³`;
}

/** @param {Size} box @param {ShownUnits} units */
export function size({ length, width, height }, units) {
  const unit = (units.shown ?? units).length;
  const figures = [length, width, height].map((value) => figure(value * ratio(units.length, unit), PLACES[unit]));
  return `${figures.join(" × ")} ${unit}`;
}
