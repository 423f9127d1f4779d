import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { convertedTo, readIn } from "../../static/job/conversion.js";
import { newDraft } from "../../static/job/draft.js";
import { textOfValue } from "../../static/job/entry.js";
import { sixPlaces } from "../../static/job/numbers.js";
import { convert, UNITS } from "../../static/job/units.js";
import { distance, size, weight } from "../../static/plan/figures.js";

const METRIC = { length: "mm", weight: "kg" };
const IMPERIAL = { length: "in", weight: "lb" };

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
    for (const unit of UNITS.weight) {
      const there = convertedTo(draft, { length, weight: unit });
      const [{ width, obstacles }] = there.containers;
      assert.equal(sixPlaces(obstacles[0].x + obstacles[0].width), width);
      assert.deepEqual(convertedTo(there, draft.units), draft);
    }
  }
});

test("there and back changes no value, also when the load was stored in between", () => {
  const pairs = [
    [METRIC, IMPERIAL],
    [IMPERIAL, METRIC],
    [{ length: "m", weight: "t" }, IMPERIAL],
    [{ length: "ft", weight: "lb" }, METRIC],
  ];
  const items = Array.from({ length: 2000 }, (_, n) => {
    const value = sixPlaces((1 + ((n * 7919) % 20000)) / 10 ** (n % 4));
    return { id: `I${n}`, length: value, weight: value, max_load: value };
  });
  for (const [units, other] of pairs) {
    const typed = { ...draft, units, items };
    assert.deepEqual(convertedTo(structuredClone(convertedTo(typed, other)), units), typed);
  }
});

test("what fitted exactly still fits after a switch", () => {
  for (let length = 101; length < 400; length++) {
    const exact = { ...newDraft([{ id: "C", length: 7 * length }]), items: [{ id: "A", length }] };
    const { containers, items } = convertedTo(exact, IMPERIAL);
    assert.ok(sixPlaces(7 * items[0].length) <= containers[0].length);
  }
});

test("US equipment reads as whole inches and pounds", () => {
  const all = JSON.parse(readFileSync(new URL("../../engine/equipment.json", import.meta.url)));
  const { containers } = convertedTo(newDraft(all.filter(({ id }) => /^(US|GMA)/.test(id))), IMPERIAL);
  const figures = containers.map((type) => [type.length, type.width, type.height, type.max_weight]);
  assert.deepEqual(figures, [
    [630, 99, 110, 45000],
    [630, 99, 110, 45000],
    [618, 97, 103, 43000],
    [570, 99, 108, 45000],
    [576, 102, 102, 48000],
    [576, 102, 122, 44000],
    [311, 96, 102, 10000],
    [48, 40, 65, 2500],
  ]);
});

test("an input shows a long conversion short, and a typed figure whole", () => {
  const texts = [33.464566, 58510.684385, 0.039683, 47.0625].map((value) => textOfValue({ unit: "length" }, value));
  assert.deepEqual(texts, ["33.46", "58511", "0.03968", "47.0625"]);
});

test("a plan's figures and sentences are shown in the page's units", () => {
  const units = { ...METRIC, shown: IMPERIAL };
  assert.equal(size({ length: 1219.2, width: 1016, height: 300 }, units), "48 × 40 × 11.81 in");
  assert.deepEqual([distance(3048, units), weight(1000, units)], ["10 ft", "2,205 lb"]);
});
