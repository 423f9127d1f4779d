/** Numbers as people read them. */
/** @import { ShownUnits, Size } from "../types.js" */
import { isImperial, PLACES, ratio } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { joined, LOCALE } from "../messages/locale.js";
import { withPercentSign } from "../messages/quantities.js";

/** @param {number} value @param {number} [places] At most this many decimals. */
export function figure(value, places = 0) {
  return value.toLocaleString(LOCALE, { maximumFractionDigits: places, useGrouping: true });
}

/** "a, b and c", cut short after eight. @param {string[]} entries */
export function listed(entries) {
  if (entries.length <= 9) return joined(entries);
  return joined([...entries.slice(0, 8), sentence("list_more", { count: entries.length - 8 })]);
}

/** "a, b, c", of statements that each stand by themselves. Those that are not text are left out. @param {unknown[]} parts */
export function commas(parts) {
  return parts.filter((part) => part && typeof part === "string").join(sentence("list_comma"));
}

/** @param {number} share @param {number} [places] */
export function exactPercent(share, places = 1) {
  return withPercentSign(figure(share * 100, places));
}

/** Never rounds to 100% what is not full, nor to 0% what is not empty. @param {number} share */
export function percent(share) {
  if (share > 0 && share < 0.005) return sentence("percent_under_one");
  return exactPercent(share < 1 - 1e-9 ? Math.min(share, 0.99) : share, 0);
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
  return value.toLocaleString(LOCALE, {
    minimumFractionDigits: places,
    maximumFractionDigits: value < 1 ? 4 : places,
    useGrouping: true,
  });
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
