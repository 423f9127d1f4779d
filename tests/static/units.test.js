import assert from "node:assert/strict";
import { test } from "node:test";
import { convertedTo, readIn } from "../../static/job/conversion.js";
import { newDraft } from "../../static/job/draft.js";
import { sixPlaces } from "../../static/job/numbers.js";
import { convert, UNITS } from "../../static/job/units.js";

const van = {
  id: "VAN",
  length: 4300,
  width: 1786,
  height: 1940,
  max_weight: 1100,
  count: 2,
  door: { width: 1555, height: 1840 },
  balance: { length: 0.05 },
  axles: [
    { position: -900, max_load: 600 },
    { position: 2990, max_load: 1000, min_load: 50 },
  ],
  obstacles: [{ x: 1568, y: 0, z: 2530, width: 218, height: 310, length: 920 }],
};
const draft = {
  ...newDraft([van]),
  items: [{ id: "A", length: 1200, width: "abc", weight: 10, gap: 50, quantity: 3 }],
};

test("conversion is exact to six places", () => {
  assert.equal(convert(48, "in", "mm"), 1219.2);
  assert.equal(convert(12032, "mm", "in"), 473.700787);
  assert.equal(convert(0.3, "m", "cm"), 30);
  assert.equal(convert(26540, "kg", "lb"), 58510.684384);
  assert.equal(convert(-900, "mm", "ft"), -2.952756);
});

test("choosing units converts the equipment and leaves the cargo's figures", () => {
  const { items, containers } = readIn(draft, { length: "cm", weight: "t" });
  assert.deepEqual(items, draft.items);
  assert.deepEqual(containers[0], {
    id: "VAN",
    length: 430,
    width: 178.6,
    height: 194,
    max_weight: 1.1,
    count: 2,
    door: { width: 155.5, height: 184 },
    balance: { length: 0.05 },
    axles: [
      { position: -90, max_load: 0.6 },
      { position: 299, max_load: 1, min_load: 0.05 },
    ],
    obstacles: [{ x: 156.8, y: 0, z: 253, width: 21.8, height: 31, length: 92 }],
  });
});

test("converting changes measures and weights, not counts or mistakes", () => {
  const [item] = convertedTo(draft, { length: "m", weight: "g" }).items;
  assert.deepEqual(item, { id: "A", length: 1.2, width: "abc", weight: 10000, gap: 0.05, quantity: 3 });
});

test("there and back changes no value, and an obstacle stays against its wall", () => {
  for (const length of UNITS.length) {
    for (const weight of UNITS.weight) {
      const there = convertedTo(draft, { length, weight });
      const [{ width, obstacles }] = there.containers;
      assert.equal(sixPlaces(obstacles[0].x + obstacles[0].width), width);
      assert.deepEqual(convertedTo(there, draft.units), draft);
    }
  }
});
