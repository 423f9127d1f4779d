/** A container's summary as a planner reads it. */
/** @import { Container, Summary, Units } from "../types.js" */
import { AXLE_NAMES, axleFault, balanceOf } from "./balance.js";
import { counted, distance, figure, percent, volume, weight } from "./figures.js";
import { hasDoor } from "./verdict.js";

/** @typedef {{label: string, value: string, note: string, share?: number, ok?: boolean}} Reading */

/** @param {Container} container @param {Summary} summary @returns {Reading | undefined} */
function centreReading(container, summary) {
  const balance = balanceOf(container, summary);
  if (!balance) return undefined;
  const { length, width, ok } = balance;
  const share = (/** @type {number} */ offset) => `${figure(Math.abs(offset) * 100, 1)}%`;
  const lengthways =
    share(length.offset) === "0%" ? "Middle" : `${share(length.offset)} ${length.offset < 0 ? "forward" : "back"}`;
  const limits = [...new Set([share(length.limit), share(width.limit)])].join(" and ");
  const note = `${share(width.offset)} sideways, limit ${limits}`;
  return { label: "Centre of gravity", value: lengthways, note, ok };
}

/** @param {Summary} summary @param {Units} units @returns {Reading[]} */
function axleReadings({ axles }, units) {
  return axles.map((axle, index) => {
    const fault = axleFault(axle);
    const limit = fault === "under" ? axle.min_load : axle.max_load;
    return {
      label: AXLE_NAMES[index],
      value: weight(axle.load, units),
      note: limit === null ? "no limit" : `${fault ?? "of"} ${weight(limit, units)}`,
      share: axle.max_load ? axle.load / axle.max_load : undefined,
      ok: !fault,
    };
  });
}

/** @param {Container} container @param {Summary} summary @param {Units} units @returns {Reading[]} */
export function readingsOf(container, summary, units) {
  const { payload_share: payloadShare, chargeable_weight: chargeable, volumetric_weight: volumetric } = summary;
  const readings = [
    {
      label: "Volume",
      value: volume(summary.volume_m3, units),
      note: `${percent(summary.fill)} full, ${counted(summary.pieces, "piece")}`,
      share: summary.fill,
    },
    {
      label: "Weight",
      value: weight(summary.weight, units),
      note: payloadShare === null ? "no payload limit" : `${percent(payloadShare)} of payload`,
      share: payloadShare ?? undefined,
    },
    hasDoor(container)
      ? {
          label: "Load length",
          value: distance(summary.length, units),
          note: `${figure(summary.loading_metres, 1)} loading metres`,
          share: summary.length / container.length,
        }
      : {
          label: "Load height",
          value: distance(summary.height, units),
          note: `of ${distance(container.height, units)}`,
          share: summary.height / container.height,
        },
    chargeable !== null &&
      volumetric !== null && {
        label: "Chargeable",
        value: weight(chargeable, units),
        note: `${weight(volumetric, units)} by volume`,
      },
    centreReading(container, summary),
    ...axleReadings(summary, units),
  ];
  return readings.filter((reading) => typeof reading === "object");
}
