/** @import { Field } from "../types.js" */
import { computed } from "@preact/signals";
import { textOfValue } from "../job/entry.js";
import { COLUMNS, DEEPER_FIELDS } from "../job/item-fields.js";
import { rangeText } from "../job/quantities.js";
import { sentence } from "../messages/index.js";
import { draft, isCatalog } from "./load.js";
import { typingAt } from "./problems.js";

/** @type {Field[]} */
const ARTICLE_COLUMNS = [
  { key: "code", label: sentence("grid_code"), kind: "text", required: true },
  ...COLUMNS.filter(({ key }) => key !== "quantity"),
];
const COLUMNS_WITH_STOP = [...COLUMNS, ...DEEPER_FIELDS.filter(({ key }) => key === "stop")];
const COLUMNS_WITH_ORDER = [...COLUMNS, ...DEEPER_FIELDS.filter(({ key }) => key === "order")];

/** The grid's typed columns, in order. Stops get one as soon as a row has a stop, and keep it while the last is retyped. */
export const columns = computed(() => {
  if (isCatalog.value) return ARTICLE_COLUMNS;
  if (draft.value.options?.by_order) return COLUMNS_WITH_ORDER;
  const hasStops = draft.value.items.some((item) => "stop" in item) || typingAt.value.endsWith(".stop");
  return hasStops ? COLUMNS_WITH_STOP : COLUMNS;
});

/** A cell with more is no figure, and is not given the room. */
const MOST_CHARACTERS = 10;
/** A heading's letters are narrower than the digits under it. */
const DIGITS_PER_LETTER = 0.74;

/** The longest text in each column of figures, in characters, so that the grid can make room for it. */
export const columnCharacters = computed(() => {
  const figures = columns.value.filter(({ kind }) => kind === "number");
  return figures.map((field) => {
    const values = new Set(
      draft.value.items.map(
        (/** @type {Record<string, unknown>} */ item) =>
          (field.key === "quantity" && rangeText(item)) || item[field.key],
      ),
    );
    const longest = [...values].reduce(
      (/** @type {number} */ most, value) => Math.max(most, textOfValue(field, value).length),
      Math.min(field.label.length, MOST_CHARACTERS) * DIGITS_PER_LETTER,
    );
    return { key: field.key, characters: Math.min(longest, MOST_CHARACTERS) };
  });
});
