import assert from "node:assert/strict";
import { test } from "node:test";
import { edited, newDraft, sameQuestion, withFreight } from "../../static/job/draft.js";
import { rangeIn, rangeText } from "../../static/job/quantities.js";
import { articleOf } from "../../static/library/articles.js";
import { fillingJob, oneMoreJob, withMore } from "../../static/what-if/filling.js";

const items = [
  { id: "T", set: "S", min_quantity: 1, quantity: 3, multiple: 2 },
  { id: "C", set: "S", per_set: 3, quantity: "max" },
  { id: "L", min_quantity: 0, quantity: 9 },
];
const job = { containers: [{ id: "van" }], items };
const placements = [..."TTCCCCCCL"].map((item) => ({ item }));
const plan = { containers: [{ container: "van", placements }], unplaced: [] };

test("a range is read as it is written", () => {
  for (const text of ["20–40", "0+"]) {
    const { least, most } = rangeIn(text);
    assert.equal(rangeText({ min_quantity: least, quantity: most }), text);
  }
  assert.deepEqual(rangeIn(" 5 - MAX"), { least: 5, most: "max" });
  assert.deepEqual(["40", "-5", "20-", "a-b", "max"].map(rangeIn), Array(5).fill(undefined));
});

test("a row that joins a set without a quantity takes as many as fit", () => {
  const draft = { ...newDraft([]), items: [{ id: "A" }, { id: "B", quantity: 4 }] };
  const both = edited(edited(draft, "items[0].set", "S"), "items[1].set", "S");
  assert.deepEqual(
    both.items.map(({ quantity }) => quantity),
    ["max", 4],
  );
});

test("filling up grows a whole set and holds the other rows at what is loaded", () => {
  const question = fillingJob(job, plan, "C");
  assert.deepEqual(question.items, [
    { id: "T", set: "S", quantity: "max", multiple: 2 },
    { id: "C", set: "S", per_set: 3, quantity: "max" },
    { id: "L", quantity: 1 },
  ]);
  assert.deepEqual(
    oneMoreJob(question, plan).items.map(({ quantity }) => quantity),
    [4, 12, 1],
  );
  assert.deepEqual(
    withMore(job, "C", 8, new Map([["T", 2]])).items.map(({ quantity }) => quantity),
    [4, "max", 9],
  );
});

test("only a priced load asks for freight, and that does not outdate its plan", () => {
  const [free, priced] = [newDraft([{ id: "van" }]), newDraft([{ id: "van", cost: 90 }])];
  assert.equal(withFreight(free), free);
  assert.equal(withFreight(priced).options.freight, true);
  assert.ok(sameQuestion(priced, withFreight(priced)));
});

test("an article keeps no range or set", () => {
  assert.deepEqual(articleOf({ ...items[0], code: "T1", length: 5 }), { code: "T1", item: { length: 5 } });
});
