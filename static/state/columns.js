/** @import { Field } from "../types.js" */
import { computed } from "@preact/signals";
import { COLUMNS } from "../job/item-fields.js";
import { isCatalog } from "./load.js";

/** @type {Field} */
const CODE = { key: "code", label: "Code", kind: "text", required: true };

/** The grid's typed columns, in order. */
export const columns = computed(() =>
  isCatalog.value ? [CODE, ...COLUMNS.filter(({ key }) => key !== "quantity")] : COLUMNS,
);
