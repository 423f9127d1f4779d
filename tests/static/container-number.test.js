import assert from "node:assert/strict";
import { test } from "node:test";
import { numberProblem } from "../../static/papers/container-number.js";

const codeOf = (typed, kind) => numberProblem(typed, kind)?.code;

test("a sea container's number is checked however it is spaced", () => {
  // The remainder of the last is 10, which counts as 0.
  for (const typed of ["CSQU3054383", " csqu 305438-3", "MSKU 907032 [3]", "", "CSQU0000070"]) {
    assert.equal(codeOf(typed, "sea"), undefined, typed);
  }
  assert.equal(codeOf("CSQU3054384", "sea"), "container_number_check_digit");
  assert.equal(codeOf("CSQU305438", "sea"), "container_number_form");
});

test("other equipment takes any mark but a wrong ISO number", () => {
  assert.equal(codeOf("AKE 12345 LH", "air"), undefined);
  assert.equal(codeOf("CSQU3054384", "road"), "container_number_check_digit");
});
