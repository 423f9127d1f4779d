/** The functions with which the catalogue writes figures. engine/messages/quantities.py rounds alike.
 * @import { FluentFunction } from "@fluent/bundle"
 * @import { Units } from "../types.js" */
import { ratio } from "../job/units.js";
import { LOCALE } from "./locale.js";

const LENGTH_PLACES = { mm: 0, cm: 1, m: 3, in: 1, ft: 2 };
const WEIGHT_PLACES = { g: 0, kg: 0, t: 3, lb: 0 };
const MOST_PLACES = 6;
const POUNDS_FORCE_PER_KILONEWTON = 224.809;
/** What is added before rounding down. The margin keeps float noise from tipping a round figure up or down.
 * @type {Record<string, number>} */
const BIAS = { nearest: 0.5, down: 1e-6, up: 1 - 1e-6 };

// Four digits are grouped as on paper, also in Spanish and Polish.
const NUMBERS = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: MOST_PLACES, useGrouping: true });

/** @param {number} value */
export function number(value) {
  return NUMBERS.format(value + 0);
}

const PERCENT_PARTS = new Intl.NumberFormat(LOCALE, { style: "percent" }).formatToParts(0);

/** With the percent sign where the language puts it. @param {string} written A figure. */
export function withPercentSign(written) {
  return PERCENT_PARTS.map(({ type, value }) => (type === "integer" ? written : value)).join("");
}

/** The day that an ISO text names, whatever the reader's time zone. @type {FluentFunction} */
function day([iso], { style = "medium" }) {
  const dateStyle = /** @type {Intl.DateTimeFormatOptions["dateStyle"]} */ (style.valueOf());
  return new Date(String(iso.valueOf()).slice(0, 10)).toLocaleDateString(LOCALE, { dateStyle, timeZone: "UTC" });
}

/** With `places` decimals, or more where a small value needs them to keep `digits` significant ones.
 * @param {number} value @param {number} places @param {string} rounding */
function figure(value, places, rounding, digits = 2) {
  let kept = places;
  while (kept < MOST_PLACES && value !== 0 && Math.abs(value) * 10 ** kept < 10 ** (digits - 1)) kept++;
  return number(Math.floor(value * 10 ** kept + BIAS[rounding]) / 10 ** kept);
}

/** A figure that needs no conversion and has at most two decimals was probably typed so, and stays as it is.
 * @param {number} value @param {number} factor @param {number} places @param {string} rounding */
function converted(value, factor, places, rounding, digits = 2) {
  const isAsTyped = factor === 1 && Math.abs(value * 100 - Math.round(value * 100)) < 1e-6;
  return figure(value * factor, isAsTyped ? Math.max(places, 2) : places, rounding, digits);
}

/** @param {(values: number[], rounding: string, places?: number) => string} write @returns {FluentFunction} */
function fluentFunction(write) {
  return (values, { rounding = "nearest", places }) =>
    write(values.map(Number), String(rounding.valueOf()), places === undefined ? undefined : Number(places));
}

/** They take figures in `units` and write them in `shown`. @param {Units} units @param {Units} shown */
export function functions(units, shown) {
  const long = shown.length === "in" || shown.length === "ft" ? "ft" : "m";
  const size = fluentFunction((measures, rounding) => {
    const [factor, places] = [ratio(units.length, shown.length), LENGTH_PLACES[shown.length]];
    return `${measures.map((each) => converted(each, factor, places, rounding)).join(" × ")} ${shown.length}`;
  });
  return {
    LENGTH: size,
    SIZE: size,
    DISTANCE: fluentFunction(([measure], rounding, places = 2) => {
      const kept = long === "m" ? places : Math.min(places, 1);
      return `${figure(measure * ratio(units.length, long), kept, rounding, 1)} ${long}`;
    }),
    WEIGHT: fluentFunction(([weight], rounding) => {
      const [factor, places] = [ratio(units.weight, shown.weight), WEIGHT_PLACES[shown.weight]];
      return `${converted(weight, factor, places, rounding, 3)} ${shown.weight}`;
    }),
    VOLUME: fluentFunction(
      ([cubicMetres], rounding) => `${figure(cubicMetres * ratio("m", long) ** 3, 1, rounding)} ${long}³`,
    ),
    FORCE: fluentFunction(([kilonewtons], rounding) =>
      shown.weight === "lb"
        ? `${figure(kilonewtons * POUNDS_FORCE_PER_KILONEWTON, 0, rounding)} lbf`
        : `${figure(kilonewtons, 0, rounding)} kN`,
    ),
    PERCENT: fluentFunction(([share], rounding, places = 1) =>
      withPercentSign(figure(share * 100, places, rounding, 1)),
    ),
    DATE: day,
  };
}
