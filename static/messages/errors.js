/** The server's errors in the reader's language. Where one cannot be worded, its English stands.
 * @import { Fact } from "./index.js"
 * @import { Run } from "../types.js" */
import { sentence, worded } from "./index.js";
import { LANGUAGE } from "./locale.js";

/** @typedef {Fact & {field: string | null, message: string, fact?: Fact}} ServerError */

/** Errors that come with a code alone, most of them from the framework. Their own English says more than these do.
 * @type {Map<string | undefined, string>} */
const BY_CODE = new Map([
  ["required", "field_required"],
  ["null", "field_required"],
  ["blank", "text_empty"],
  ["empty", "list_empty"],
  ["invalid", "error_invalid"],
  ["invalid_choice", "error_invalid"],
  ["not_found", "error_not_found"],
  ["forbidden", "error_forbidden"],
  ["permission_denied", "error_forbidden"],
  ["not_authenticated", "error_forbidden"],
  ["too_large", "error_too_large"],
  ["disk_full", "error_disk_full"],
  ["no_database", "error_no_database"],
  ["internal_server_error", "error_failed"],
]);

/** Without the name of its field. @param {ServerError} error */
export function wordedError({ fact, ...error }) {
  if (fact) return worded({ ...fact, message: error.message });
  const code = BY_CODE.get(error.code);
  const needsField = error.code === "invalid" && !error.field;
  return code && !needsField && LANGUAGE !== "en" ? sentence(code) : worded(error);
}

/** @param {{field: string, message: string}} problem */
export function withField({ field, message }) {
  return field ? sentence("error_in_field", { field: sentence("error_field", { field }), problem: message }) : message;
}

/** Empty for a run that has not failed. @param {Pick<Run, "error" | "error_fact" | "job">} run */
export function whyFailed({ error, error_fact, job }) {
  return worded({ ...error_fact, message: error ?? "" }, { length: "mm", weight: "kg", ...job?.units });
}
