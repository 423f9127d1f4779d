import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { sentence, worded } from "../../static/messages/index.js";

const CASES = JSON.parse(readFileSync(new URL("../messages.json", import.meta.url), "utf-8"));

function unitsOf(text) {
  const [length, weight] = text.split(" ");
  return { length, weight };
}

test("the page words facts as the engine does", () => {
  for (const [code, params, units, shown, expected] of CASES)
    assert.equal(sentence(code, params, { ...unitsOf(units), shown: unitsOf(shown) }), expected);
});

test("a missing code or figure is an error", () => {
  assert.throws(() => sentence("no_such_code"));
  assert.throws(() => sentence("void_across"));
});

test("a fact that cannot be worded keeps its stored sentence", () => {
  assert.equal(worded({ code: "voids", message: "as stored" }), "as stored");
  assert.equal(worded({ reason: "as stored" }), "as stored");
  assert.equal(worded({ code: "no_such_code", params: {}, message: "as stored" }), "as stored");
});
