/** A container's summary as a planner reads it. */
/** @import { Container, LoadedDeck, Summary, Units } from "../types.js" */

import { equipmentName, sentence } from "../messages/index.js";
import { distance, exactPercent, figure, listed, percent, volume, weight } from "./figures.js";
import { hasDoor } from "./verdict.js";

/** @typedef {{label: string, value: string, notes: string[], detail?: string, share?: number, ok?: boolean}} Reading */

const AXLE_NAMES = [sentence("summary_front_axle"), sentence("summary_rear_axle")];

/** @param {string} state "ok", "over" or "under". @param {string} limit */
const against = (state, limit) => sentence("summary_against_limit", { state, limit });

/** @param {Summary} summary @returns {Reading | undefined} */
function centreReading({ balance }) {
  if (!balance) return undefined;
  const { length, width, ok } = balance;
  const share = (/** @type {number} */ offset) => exactPercent(Math.abs(offset));
  const lengthways =
    share(length.offset) === share(0)
      ? sentence("summary_middle")
      : sentence(length.offset < 0 ? "summary_forward" : "summary_back", { percent: share(length.offset) });
  const limits = listed([...new Set([length.limit ?? [], width.limit ?? []].flat().map(share))]);
  const notes = [sentence("summary_sideways", { percent: share(width.offset) })];
  if (limits) notes.push(sentence(length.limit === null ? "summary_limit_sideways" : "summary_limit", { limits }));
  return { label: sentence("summary_centre_of_gravity"), value: lengthways, notes, ok };
}

/** @param {Summary} summary @param {Units} units @returns {Reading[]} */
function axleReadings({ axles, legs = [] }, units) {
  return axles.map(({ load, state, min_load: least, max_load: most }, index) => {
    const overAfter = legs.find((leg) => leg.axles[index]?.state === "over")?.after_stop;
    return {
      label: AXLE_NAMES[index],
      value: weight(load, units),
      notes: [
        against(state, weight(state === "under" ? least : most, units)),
        ...(overAfter === undefined ? [] : [sentence("summary_over_after_stop", { stop: overAfter })]),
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
    const { name = sentence("summary_deck", { number: deck + 1 }), max_weight: most } = container.decks?.[deck] ?? {};
    const axles = listed(summary.axles.map(({ load }) => weight(load, units)));
    return {
      label: equipmentName(name),
      value: weight(summary.weight, units),
      notes: [
        ...(most ? [against("ok", weight(most, units))] : []),
        axles ? sentence("summary_axles", { weights: axles }) : sentence("count_pieces", { count: summary.pieces }),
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
    label: sentence("summary_floor_load"),
    value: weight(floor.load, units),
    notes: [
      against(floor.ok ? "ok" : "over", weight(floor.max_load, units)),
      sentence("summary_on_span", { distance: distance(floor.span, units, 1) }),
    ],
    detail: sentence("summary_heaviest_stretch", { distance: distance(floor.z, units) }),
    share: floor.load / floor.max_load,
    ok: floor.ok,
  };
}

/** @param {Container} container @param {Summary} summary @param {Units} units
 * @param {string} [cargo] What is aboard, in words. @returns {Reading[]} */
export function readingsOf(container, summary, units, cargo = sentence("count_pieces", { count: summary.pieces })) {
  const { payload_share: payloadShare, chargeable_weight: chargeable, volumetric_weight: volumetric } = summary;
  const readings = [
    {
      label: sentence("summary_volume"),
      value: volume(summary.volume_m3, units),
      notes: [sentence("percent_full", { percent: percent(summary.fill) }), cargo],
      share: summary.fill,
    },
    {
      label: sentence("summary_weight"),
      value: weight(summary.weight, units),
      notes: [
        payloadShare === null
          ? sentence("summary_no_payload_limit")
          : sentence("summary_of_payload", { percent: percent(payloadShare) }),
        ...(chargeable === null ? [] : [sentence("summary_chargeable", { weight: weight(chargeable, units) })]),
      ],
      detail: volumetric === null ? undefined : sentence("summary_volumetric", { weight: weight(volumetric, units) }),
      share: payloadShare ?? undefined,
    },
    hasDoor(container)
      ? {
          label: sentence("summary_load_length"),
          value: distance(summary.length, units),
          notes: [
            sentence("summary_free", { distance: distance(summary.free_length, units) }),
            sentence("summary_loading_metres", { metres: figure(summary.loading_metres, 1) }),
          ],
          detail: sentence("summary_loading_metres_about"),
          share: summary.length / container.length,
        }
      : {
          label: sentence("summary_load_height"),
          value: distance(summary.height, units),
          notes: [against("ok", distance(container.height, units))],
          share: summary.height / container.height,
        },
    centreReading(summary),
    ...axleReadings(summary, units),
    floorReading(summary, units),
  ];
  return readings.filter((reading) => typeof reading === "object");
}
