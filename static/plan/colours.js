/** @import { Item, Job, Placement, Units } from "../types.js" */
import { nameOf } from "../job/draft.js";
import { unitsOf } from "../job/units.js";
import { weight } from "./figures.js";

/** @typedef {"item" | "stop" | "weight"} ColourMode */
/** @typedef {{key: string, label: string, colour: string, rank: number}} Band */

const PALETTE = "#5b9bd5 #f2b04e #5fbfa3 #e07f72 #9d8bd6 #a9c565 #e59ac0 #64c3dd #c49a6c #8595ab #e8d466 #4f9d78".split(
  " ",
);
const LIGHT_TO_HEAVY = ["#fbeeb8", "#f8cf7a", "#f0a153", "#d96f47", "#a8434a"];
const NO_STOP = "#aab3bf";
const GOLDEN_ANGLE = 137.508;

/** Past the palette, hues are spread by the golden angle so that neighbours differ. @param {number} index */
function nthColour(index) {
  if (index < PALETTE.length) return PALETTE[index];
  const channel = (/** @type {number} */ phase) =>
    Math.round(150 + 15 * (index % 3) + 62 * Math.cos(((index * GOLDEN_ANGLE - phase) * Math.PI) / 180)).toString(16);
  return `#${channel(0)}${channel(120)}${channel(240)}`;
}

/** A lettered item keeps its colour when rows above it go. @param {{id: string, color?: string}} item @param {number} row */
export function itemColour(item, row) {
  if (item.color && /^#[0-9a-f]{6}$/i.test(item.color)) return item.color;
  return nthColour(/^[A-Z]$/.test(item.id) ? item.id.charCodeAt(0) - 65 : row);
}

/** Each weight has a band of its own where there are few, else they share five. @param {Job} job @param {Units} units */
function weightBands(job, units) {
  const weights = [...new Set(job.items.map((item) => item.weight ?? 0))].sort((a, b) => a - b);
  const count = Math.min(weights.length, LIGHT_TO_HEAVY.length);
  /** @type {Map<number, Band>} */
  const bands = new Map();
  for (let rank = 0; rank < count; rank++) {
    const [from, to] = [rank, rank + 1].map((edge) => Math.floor((edge * weights.length) / count));
    const ends = new Set([weights[from], weights[to - 1]].map((value) => weight(value, units)));
    const colour = LIGHT_TO_HEAVY[count > 1 ? Math.round((rank * (LIGHT_TO_HEAVY.length - 1)) / (count - 1)) : 2];
    for (const value of weights.slice(from, to))
      bands.set(value, { key: "", label: [...ends].join(" to "), colour, rank });
  }
  return (/** @type {Item} */ item) => /** @type {Band} */ (bands.get(item.weight ?? 0));
}

/** @param {Job} job */
function stopBands(job) {
  const stops = [...new Set(job.items.flatMap((item) => item.stop ?? []))].sort((a, b) => a - b);
  return (/** @type {Item} */ { stop }) => {
    if (!stop) return { key: "", label: "No stop", colour: NO_STOP, rank: stops.length };
    return { key: "", label: `Stop ${stop}`, colour: nthColour(stops.indexOf(stop)), rank: stops.indexOf(stop) };
  };
}

/** @param {Item} item @param {number} row @returns {Band} */
function itemBand(item, row) {
  return { key: item.name ? item.id : "", label: nameOf(item), colour: itemColour(item, row), rank: row };
}

/** Each item's band of colour, by its id. @param {Job} job @param {ColourMode} mode @param {Units} [units]
 * @returns {Map<string, Band>} */
export function colouring(job, mode, units = unitsOf(job)) {
  const bandOf = { item: () => itemBand, stop: stopBands, weight: weightBands }[mode](job, units);
  return new Map(job.items.map((item, row) => [item.id, bandOf(item, row)]));
}

/** The bands that these placements show, in order, with their pieces.
 * @param {Map<string, Band>} bands @param {Placement[]} placements */
export function legendOf(bands, placements) {
  /** @type {Map<number, Band & {pieces: number}>} */
  const entries = new Map();
  for (const { item } of placements) {
    const band = /** @type {Band} */ (bands.get(item));
    const entry = entries.get(band.rank) ?? { ...band, pieces: 0 };
    entry.pieces += 1;
    entries.set(band.rank, entry);
  }
  return [...entries.values()].sort((a, b) => a.rank - b.rank);
}
