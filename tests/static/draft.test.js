import assert from "node:assert/strict";
import { test } from "node:test";
import { edited, letters, newDraft, openDraft, sameQuestion, withRowCopied } from "../../static/job/draft.js";
import { deeperRules, TICKS } from "../../static/job/item-fields.js";
import { ambiguousNumbers, findProblems, locate, settled } from "../../static/job/problems.js";
import { totalsOf } from "../../static/job/totals.js";

const box = { id: "A", length: 1000, width: 500, height: 400 };
const holding = (...items) => ({ ...newDraft([{ id: "C", length: 5000, width: 2000, height: 2000 }]), items });

test("new rows take the first unused letter", () => {
  assert.deepEqual(edited(holding({ id: "B" }), "items[1].name", "Crate").items, [
    { id: "B" },
    { id: "A", name: "Crate" },
  ]);
  assert.deepEqual(withRowCopied(holding(box), 0).items, [box, { ...box, id: "B" }]);
  assert.deepEqual([25, 26, 701, 702].map(letters), ["Z", "AA", "ZZ", "AAA"]);
});

test("clearing the last value of a rule removes the rule", () => {
  const before = holding(box);
  const set = edited(before, "containers[0].clearance.roof", 0.05);
  assert.deepEqual(set.containers[0].clearance, { roof: 0.05 });
  assert.deepEqual(edited(set, "containers[0].clearance.roof", undefined), before);
});

test("any stored object opens, and keeps the fields that the page does not know", () => {
  assert.deepEqual(openDraft({ items: [7, box], containers: "none", pinned: [] }), {
    items: [box],
    containers: [],
    pinned: [],
    units: { length: "mm", weight: "kg" },
  });
});

test("a plan is out of date after any change but of the search time or blank rows", () => {
  const job = holding(box);
  assert.ok(sameQuestion(job, edited(holding(box, { id: "B" }), "options.time_limit", 9)));
  for (const path of ["items[0].length", "containers[0].count", "rules.light_on_heavy"]) {
    assert.ok(!sameQuestion(job, edited(job, path, 2)), path);
  }
});

test("totals count pieces, weight and volume, and skip mistakes", () => {
  const draft = holding(
    { ...box, quantity: 10, weight: 2.5 },
    box,
    { ...box, quantity: "max" },
    { id: "D", quantity: -4 },
    { id: "E" },
  );
  const { volume, ...counts } = totalsOf(draft);
  assert.deepEqual(counts, { items: 4, pieces: 11, weight: 25, hasMax: true });
  assert.equal(volume.toFixed(6), "2.200000");
});

test("a missing measure is a mistake only once the planner has finished", () => {
  const draft = holding({ id: "A", length: 0, width: 5 });
  const zero = { field: "items[0].length", message: "must be above zero" };
  assert.deepEqual(findProblems(draft, { finished: false }), [zero]);
  assert.deepEqual(findProblems(draft, { finished: true }), [
    zero,
    { field: "items[0].height", message: "is missing" },
  ]);
});

test("fields are named as the page labels them", () => {
  const paths = ["items[3].max_load", "items[0]", "containers[0].axles[1].position", "rules.min_support", "items"];
  assert.deepEqual(
    paths.map((path) => locate(path).label),
    ["Row 4, weight on top", "Row 1", "Equipment, rear position", "Support", "Cargo"],
  );
});

test("one answer settles all ambiguous numbers, and no name", () => {
  const draft = holding({ id: "A", name: "1,500", length: "1,200", width: "abc", weight: "2,500" });
  assert.deepEqual(ambiguousNumbers(draft), ["1,200", "2,500"]);
  assert.deepEqual(settled(draft, ".").items, [{ id: "A", name: "1,500", length: 1200, width: "abc", weight: 2500 }]);
});

test("a row's ticks and its deeper rules show every rotation between them", () => {
  const rotations = [undefined, "upright", "fixed", "any", ["height", "width"]];
  assert.deepEqual(
    rotations.map((rotation) => TICKS[0].isOn({ rotation })),
    [true, true, true, false, false],
  );
  assert.deepEqual(
    rotations.map((rotation) => deeperRules({ rotation }).join()),
    ["", "", "Turning", "", "Turning"],
  );
});
