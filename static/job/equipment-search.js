/** How lists of equipment are grouped, described and searched. */
/** @import { Container, Typed } from "../types.js" */
import { isFlat, opensAt } from "../plan/holds.js";
import { nameOf } from "./draft.js";

/** @typedef {Container<Typed>} Type */

/** In the order of the lists. @type {Record<string, string>} */
const HEADINGS = {
  sea: "Sea containers",
  "open sea": "Open tops and flat racks",
  road: "Trucks and trailers",
  "open road": "Flatbeds",
  van: "Vans",
  air: "Air containers and pallets (ULD)",
  pallet: "Pallets",
  carton: "Parcel cartons",
};
export const GROUP_TITLES = ["Your own", ...Object.values(HEADINGS), "Other"];

/** The heading of a built-in type. @param {Type} type */
export function groupOf(type) {
  return (opensAt(type, "top") && HEADINGS[`open ${type.kind}`]) || (HEADINGS[type.kind ?? ""] ?? "Other");
}

/** What sets it apart from a closed box, in a few words each. @param {Type} type @returns {string[]} */
export function traitsOf(type) {
  const traits = [
    isFlat(type) ? "flat, out of gauge" : opensAt(type, "top") ? "open top" : opensAt(type, "sides") && "side loading",
    type.overhang && !isFlat(type) && "out of gauge",
    type.decks && type.decks.length > 1 && `${type.decks.length} ${type.decks.some(({ y }) => y) ? "decks" : "bodies"}`,
    type.slopes?.length && "contoured",
    type.axles?.[1]?.slide && "sliding axles",
  ];
  return traits.filter((trait) => typeof trait === "string");
}

/** Digits and letters part, so that "40ft" and "40 ft" are the same words. @param {string} text */
const wordsOf = (text) => text.toLowerCase().match(/\d+(?:\.\d+)?|\p{L}+/gu) ?? [];

/** Whether each word of the query begins a word of the type's name, code, traits or group. Typed together, as in
 * "flatrack", words of the name are found too. @param {Type} type @param {string} group @param {string} query */
export function matches(type, group, query) {
  // Open tops and flat racks share a heading, which must not make one a match for the other.
  const heading = group === HEADINGS["open sea"] ? HEADINGS.sea : group;
  const own = wordsOf([nameOf(type), type.id, heading, ...traitsOf(type)].join(" "));
  return wordsOf(query).every((word) =>
    own.some((_, first) =>
      own
        .slice(first, first + 2)
        .join("")
        .startsWith(word),
    ),
  );
}
