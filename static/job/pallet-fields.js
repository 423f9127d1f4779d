import { PALLET_FIELDS as FORMAT_FIELDS } from "../format/fields.js";

/** The page gives each type its code and name. */
export const PALLET_FIELDS = FORMAT_FIELDS.filter(({ section }) => section);

/** The empty pallet. */
export const DECK_FIELDS = PALLET_FIELDS.filter(({ section }) => section === "Deck");

/** How it may be loaded. */
export const LIMIT_FIELDS = PALLET_FIELDS.filter(({ section }) => section !== "Deck" && section !== "Layer pads");

/** The sheets between its layers. */
export const PAD_FIELDS = PALLET_FIELDS.filter(({ section }) => section === "Layer pads");
