/** How lists of equipment are grouped, described and searched. */
/** @import { Container, Typed } from "../types.js" */

import { sentence } from "../messages/index.js";
import { isFlat, opensAt } from "../plan/holds.js";
import { nameOf } from "./draft.js";

/** @typedef {Container<Typed>} Type */

/** In the order of the lists. @type {Record<string, string>} */
const HEADINGS = {
  sea: sentence("equipment_group_sea_containers"),
  "open sea": sentence("equipment_group_open_tops_and_flat"),
  road: sentence("equipment_group_trucks_and_trailers"),
  "open road": sentence("equipment_group_flatbeds"),
  van: sentence("equipment_group_vans"),
  air: sentence("equipment_group_air_containers_and_pallets"),
  pallet: sentence("equipment_group_pallets"),
  carton: sentence("equipment_group_parcel_cartons"),
};
export const GROUP_TITLES = [
  sentence("equipment_group_your_own"),
  ...Object.values(HEADINGS),
  sentence("equipment_group_other"),
];

/** The heading of a built-in type. @param {Type} type */
export function groupOf(type) {
  return (
    (opensAt(type, "top") && HEADINGS[`open ${type.kind}`]) ||
    (HEADINGS[type.kind ?? ""] ?? sentence("equipment_group_other"))
  );
}

/** What sets it apart from a closed box, in a few words each. @param {Type} type @returns {string[]} */
export function traitsOf(type) {
  const traits = [
    isFlat(type)
      ? sentence("equipment_trait_flat")
      : opensAt(type, "top")
        ? sentence("equipment_trait_open_top")
        : opensAt(type, "sides") && sentence("equipment_trait_side_loading"),
    type.overhang && !isFlat(type) && sentence("equipment_trait_out_of_gauge"),
    type.decks &&
      type.decks.length > 1 &&
      sentence(type.decks.some(({ y }) => y) ? "equipment_trait_decks" : "equipment_trait_bodies", {
        count: type.decks.length,
      }),
    type.slopes?.length && sentence("equipment_trait_contoured"),
    type.axles?.[1]?.slide && sentence("equipment_trait_sliding_axles"),
  ];
  return traits.filter((trait) => typeof trait === "string");
}

/** Digits and letters part, so that "40ft" and "40 ft" are the same words. @param {string} text */
const wordsOf = (text) =>
  text
    .toLowerCase()
    .replaceAll(/(?<=\d),(?=\d)/g, ".")
    .match(/\d+(?:\.\d+)?|\p{sc=Han}|[^\P{L}\p{sc=Han}]+/gu) ?? [];

/** Whether each word of the query begins a word of the type's name, code, traits or group. Typed together, as in
 * "flatrack", words of the name are found too. @param {Type} type @param {string} group @param {string} query */
export function matches(type, group, query) {
  // Open tops and flat racks share a heading, which must not make one a match for the other.
  const heading = group === HEADINGS["open sea"] ? HEADINGS.sea : group;
  const own = wordsOf([nameOf(type), type.name, type.id, heading, ...traitsOf(type)].join(" "));
  return wordsOf(query).every((word) =>
    own.some((_, first) =>
      own
        .slice(first, first + 2)
        .join("")
        .startsWith(word),
    ),
  );
}
