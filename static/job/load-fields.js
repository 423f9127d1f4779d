/** Where the page shows the fields that hold for a whole load. One that names a section needs no mention here. */
import { LOAD_FIELDS } from "../format/fields.js";
import { sentence } from "../messages/index.js";
import { fieldAt, sectionsOf } from "./fields.js";

export { LOAD_FIELDS };

export const EFFORTS = [
  { label: sentence("plan_bar_quick"), value: 1.5 },
  { label: sentence("plan_bar_standard"), value: 4.5 },
  { label: sentence("plan_bar_thorough"), value: 9 },
];

export const [TRANSPORT, FRICTION, QUOTE, ZONES, ZONE_OVERLAP, METHOD, COMPACT] = [
  "transport.modes",
  "transport.friction",
  "options.quote",
  "rules.zones.by",
  "rules.zones.overlap",
  "options.method",
  "options.compact",
].map((key) => fieldAt(LOAD_FIELDS, key));

/** The zones are one choice beside the trip, and not a section of their own. */
export const LOAD_SECTIONS = sectionsOf(
  LOAD_FIELDS.filter((field) => field !== ZONES && field !== ZONE_OVERLAP),
  ["Stacking"],
);

export const STACKING_FIELDS = LOAD_SECTIONS[0].fields;
