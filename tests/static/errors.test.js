import assert from "node:assert/strict";
import { test } from "node:test";
import { whyFailed, withField, wordedError } from "../../static/messages/errors.js";

test("an error is worded from its fact, and keeps its message where that is unknown", () => {
  const error = { field: "name", message: "as sent", code: "max_length", params: {} };
  const message = wordedError({ ...error, fact: { code: "text_too_long", params: { most: 200 } } });
  assert.equal(withField({ field: "name", message }), "name must be at most 200 characters long");
  assert.equal(wordedError({ ...error, fact: { code: "of_a_later_release", params: {} } }), "as sent");
  assert.equal(wordedError(error), "as sent");
});

test("a run's failure is worded in its job's units, and an old one as it was stored", () => {
  const job = { units: { length: "in", weight: "lb" } };
  const error_fact = { code: "void_across", params: { length: 12 } };
  assert.match(whyFailed({ job, error: "as stored", error_fact }), /12 in/);
  assert.equal(whyFailed({ job, error: "as stored" }), "as stored");
});
