/** @import { Item, Job, Placement, Units } from "../types.js" */
/** @import { Build } from "../pallets/builds.js" */
import { nameOf } from "../job/draft.js";
import { unitsOf } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { weight } from "./figures.js";

/** @typedef {"item" | "stop" | "group" | "weight"} ColourMode */
/** @typedef {{key: string, label: string, colour: string, rank: number}} Band */

/** Chosen to stay apart for each kind of colour blindness, the first ones most. */
const PALETTE = "#5b9ef1 #ffc02d #397951 #e0864c #c9c5ff #ede67e #a1558e #a2e0e0 #b4a000 #6163b8 #dcbba6 #656d6c".split(
  " ",
);
const LIGHT_TO_HEAVY = ["#fbeeb8", "#f8cf7a", "#f0a153", "#d96f47", "#a8434a"];
export const WOOD = "#d8bd93";
const UNASSIGNED = "#aab3bf";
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
    const [least, most] = [weights[from], weights[to - 1]].map((value) => weight(value, units));
    const label = least === most ? least : sentence("legend_weights", { least, most });
    const colour = LIGHT_TO_HEAVY[count > 1 ? Math.round((rank * (LIGHT_TO_HEAVY.length - 1)) / (count - 1)) : 2];
    for (const value of weights.slice(from, to)) bands.set(value, { key: "", label, colour, rank });
  }
  return (/** @type {Item} */ item) => /** @type {Band} */ (bands.get(item.weight ?? 0));
}

/** @param {Job} job */
function stopBands(job) {
  const stops = [...new Set(job.items.flatMap((item) => item.stop ?? []))].sort((a, b) => a - b);
  return (/** @type {Item} */ { stop }) => {
    if (!stop) return { key: "", label: sentence("legend_no_stop"), colour: UNASSIGNED, rank: stops.length };
    return {
      key: "",
      label: sentence("legend_stop", { stop }),
      colour: nthColour(stops.indexOf(stop)),
      rank: stops.indexOf(stop),
    };
  };
}

/** A consignment is a group. They take their colours in the order of the rows. @param {Job} job */
function groupBands(job) {
  const ranks = new Map(
    [...new Set(job.items.flatMap((item) => item.group || []))].map((group, rank) => [group, rank]),
  );
  return (/** @type {Item} */ { group = "" }) => {
    const rank = ranks.get(group);
    if (rank === undefined)
      return { key: "", label: sentence("legend_no_consignment"), colour: UNASSIGNED, rank: ranks.size };
    return { key: "", label: group, colour: nthColour(rank), rank };
  };
}

/** @param {Item} item @param {number} row @returns {Band} */
function itemBand(item, row) {
  return { key: item.name ? item.id : "", label: nameOf(item), colour: itemColour(item, row), rank: row };
}

/** Each item's band of colour, by its id. @param {Job} job @param {ColourMode} mode @param {Units} [units]
 * @param {Build[]} [builds] Loaded pallets take the colour of wood, and their cartons keep their own.
 * @returns {Map<string, Band>} */
export function colouring(job, mode, units = unitsOf(job), builds = []) {
  const bandOf = { item: () => itemBand, stop: stopBands, group: groupBands, weight: weightBands }[mode](job, units);
  const bands = new Map(job.items.map((item, row) => [item.id, bandOf(item, row)]));
  for (const [row, { id, item }] of builds.entries())
    bands.set(id, { ...itemBand(item, job.items.length + row), colour: WOOD });
  return bands;
}

/** The bands that these placements show, in order, with their pieces and the ids of their items.
 * @param {Map<string, Band>} bands @param {Placement[]} placements
 * @param {Map<string, Build>} [builds] A loaded pallet counts as its cartons. */
export function legendOf(bands, placements, builds) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  const count = (/** @type {Placement} */ { item }) => counts.set(item, (counts.get(item) ?? 0) + 1);
  for (const placement of placements) (builds?.get(placement.item)?.placements ?? [placement]).forEach(count);
  /** @type {Map<number, Band & {pieces: number, items: string[]}>} */
  const entries = new Map();
  for (const [item, band] of bands) {
    const entry = entries.get(band.rank) ?? { ...band, pieces: 0, items: [] };
    entry.pieces += counts.get(item) ?? 0;
    entry.items.push(item);
    entries.set(band.rank, entry);
  }
  return [...entries.values()].filter(({ pieces }) => pieces).sort((a, b) => a.rank - b.rank);
}
