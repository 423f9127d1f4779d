/** A container's summary as a planner reads it. */
/** @import { Container, LoadedDeck, Summary, Units } from "../types.js" */
import { counted, distance, figure, percent, volume, weight } from "./figures.js";
import { hasDoor } from "./verdict.js";

/** @typedef {{label: string, value: string, notes: string[], detail?: string, share?: number, ok?: boolean}} Reading */

const AXLE_NAMES = ["Front axle", "Rear axle"];

/** @param {Summary} summary @returns {Reading | undefined} */
function centreReading({ balance }) {
  if (!balance) return undefined;
  const { length, width, ok } = balance;
  const share = (/** @type {number} */ offset) => `${figure(Math.abs(offset) * 100, 1)}%`;
  const lengthways =
    share(length.offset) === "0%" ? "Middle" : `${share(length.offset)} ${length.offset < 0 ? "forward" : "back"}`;
  const limits = [...new Set([length.limit ?? [], width.limit ?? []].flat().map(share))].join(" and ");
  const notes = [`${share(width.offset)} sideways`];
  if (limits) notes.push(`limit ${limits}${length.limit === null ? " sideways" : ""}`);
  return { label: "Centre of gravity", value: lengthways, notes, ok };
}

/** @param {Summary} summary @param {Units} units @returns {Reading[]} */
function axleReadings({ axles, legs = [] }, units) {
  return axles.map(({ load, state, min_load: least, max_load: most }, index) => {
    const overAfter = legs.find((leg) => leg.axles[index]?.state === "over")?.after_stop;
    return {
      label: AXLE_NAMES[index],
      value: weight(load, units),
      notes: [
        `${state === "ok" ? "of" : state} ${weight(state === "under" ? least : most, units)}`,
        ...(overAfter === undefined ? [] : [`over after stop ${overAfter}`]),
      ],
      share: most ? load / most : undefined,
      ok: state === "ok" && overAfter === undefined,
    };
  });
}

/** The weight on each deck that has a limit or axles of its own.
 * @param {Container} container @param {LoadedDeck[]} decks @param {Units} units @returns {Reading[]} */
export function deckReadings(container, decks, units) {
  const limited = decks.filter(({ deck, summary }) => summary.axles.length || container.decks?.[deck].max_weight);
  return limited.map(({ deck, summary }) => {
    const { name = `Deck ${deck + 1}`, max_weight: most } = container.decks?.[deck] ?? {};
    const axles = summary.axles.map(({ load }) => weight(load, units)).join(" and ");
    return {
      label: name,
      value: weight(summary.weight, units),
      notes: [
        ...(most ? [`of ${weight(most, units)}`] : []),
        axles ? `axles ${axles}` : counted(summary.pieces, "piece"),
      ],
      share: most ? summary.weight / most : undefined,
      ok: (summary.payload_share ?? 0) <= 1 && summary.axles.every(({ state }) => state === "ok"),
    };
  });
}

/** @param {Summary} summary @param {Units} units @returns {Reading | undefined} */
function floorReading({ floor }, units) {
  if (!floor?.load) return undefined;
  return {
    label: "Floor load",
    value: weight(floor.load, units),
    notes: [`${floor.ok ? "of" : "over"} ${weight(floor.max_load, units)}`, `on ${distance(floor.span, units, 1)}`],
    detail: `The heaviest stretch of the floor begins ${distance(floor.z, units)} from the front wall`,
    share: floor.load / floor.max_load,
    ok: floor.ok,
  };
}

/** @param {Container} container @param {Summary} summary @param {Units} units
 * @param {string} [cargo] What is aboard, in words. @returns {Reading[]} */
export function readingsOf(container, summary, units, cargo = counted(summary.pieces, "piece")) {
  const { payload_share: payloadShare, chargeable_weight: chargeable, volumetric_weight: volumetric } = summary;
  const readings = [
    {
      label: "Volume",
      value: volume(summary.volume_m3, units),
      notes: [`${percent(summary.fill)} full`, cargo],
      share: summary.fill,
    },
    {
      label: "Weight",
      value: weight(summary.weight, units),
      notes: [
        payloadShare === null ? "no payload limit" : `${percent(payloadShare)} of payload`,
        ...(chargeable === null ? [] : [`${weight(chargeable, units)} chargeable`]),
      ],
      detail: volumetric === null ? undefined : `Volumetric weight: ${weight(volumetric, units)}`,
      share: payloadShare ?? undefined,
    },
    hasDoor(container)
      ? {
          label: "Load length",
          value: distance(summary.length, units),
          notes: [`${distance(summary.free_length, units)} free`, `${figure(summary.loading_metres, 1)} LDM`],
          detail: "LDM: loading metres, the floor area taken divided by 2.4 m",
          share: summary.length / container.length,
        }
      : {
          label: "Load height",
          value: distance(summary.height, units),
          notes: [`of ${distance(container.height, units)}`],
          share: summary.height / container.height,
        },
    centreReading(summary),
    ...axleReadings(summary, units),
    floorReading(summary, units),
  ];
  return readings.filter((reading) => typeof reading === "object");
}
