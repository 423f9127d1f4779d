import assert from "node:assert/strict";
import { test } from "node:test";
import { customType, isEdited } from "../../static/job/equipment.js";
import { findProblems, locate } from "../../static/job/problems.js";
import { blocksOf } from "../../static/plan/blocks.js";
import { price } from "../../static/plan/figures.js";
import { mixOf, tallyOf, warnedOf } from "../../static/plan/mix.js";
import { sideBySide } from "../../static/plan/side-by-side.js";
import { proofsOf } from "../../static/plan/verdict.js";

const large = { id: "L", name: "large", length: 4, width: 1, height: 1, cost: 30 };
const small = { id: "S", name: "small", length: 2, width: 1, height: 1, cost: 19.5 };
const job = { units: { length: "m" }, containers: [small, large], items: [] };
const loaded = (container, fill, ...codes) => ({
  container,
  placements: [{}, {}],
  summary: { fill, weight: 10, free_length: 1 },
  warnings: codes.map((code) => ({ code })),
});
const containers = [loaded("L", 1, "voids"), loaded("L", 0.5), loaded("S", 0.5, "voids", "off_centre")];
const plan = { containers, unplaced: [] };

test("the mix counts and prices each type", () => {
  assert.deepEqual(mixOf(job, containers), [
    { type: large, count: 2, pieces: 4, weight: 20, fill: 0.75, cost: 60 },
    { type: small, count: 1, pieces: 2, weight: 10, fill: 0.5, cost: 19.5 },
  ]);
  assert.deepEqual(tallyOf(job, containers), { count: 3, pieces: 6, weight: 30, fill: 0.7, cost: 79.5 });
  assert.deepEqual(Object.fromEntries(warnedOf(containers)), { voids: [1, 3], off_centre: [3] });
});

test("a price shows cents only where it has them", () => {
  assert.deepEqual([8400, 0.1 * 3 * 10, 12.5, 0.035, 0].map(price), ["8,400", "3", "12.50", "0.035", "0"]);
});

test("a bound is claimed only for a plan that meets it", () => {
  const [fewest, cheapest] = ["No fewer containers are possible.", "No cheaper mix is possible."];
  assert.deepEqual(proofsOf(job, plan, { containers: 3, reached: true }), [fewest]);
  assert.deepEqual(proofsOf(job, plan, { containers: 3, cost: 79.5, reached: true }), [fewest, cheapest]);
  assert.deepEqual(proofsOf(job, plan, { containers: 2, cost: 79.5, reached: true }), [cheapest]);
  assert.deepEqual(proofsOf(job, plan, { containers: 2, cost: 60, reached: true }), []);
  assert.deepEqual(proofsOf(job, plan, { containers: 3, reached: false }), []);
  assert.deepEqual(proofsOf(job, { containers: [containers[0]] }, { containers: 1, reached: true }), []);
});

test("a missing price is named by its type, and a load needs a type", () => {
  const items = [{ id: "A", length: 1, width: 1, height: 1 }];
  const draft = { items, containers: [small, { ...large, cost: undefined }] };
  const fields = (own, finished) => findProblems(own, { finished }).map(({ field }) => locate(field, own).label);
  assert.deepEqual(fields(draft, false), []);
  assert.deepEqual(fields(draft, true), ["large, price each"]);
  assert.deepEqual(fields({ items, containers: [] }, true), ["Equipment"]);
});

test("custom types get ids of their own, and a price is no edit", () => {
  const first = customType([], large);
  assert.deepEqual(first, { id: "CUSTOM", name: "custom container", length: 4, width: 1, height: 1 });
  assert.equal(customType([first]).id, "CUSTOM 2");
  const { cost: _, ...standard } = large;
  assert.equal(isEdited({ ...large, count: 2, balance: { length: 0.05 } }, standard), false);
  assert.equal(isEdited({ ...large, max_weight: 5 }, standard), true);
});

test("containers side by side keep clear of each other and inside the yard", () => {
  for (const count of [1, 2, 7, 200]) {
    const types = Array.from({ length: count }, (_, index) => (index % 3 ? small : large));
    const { corners, size } = sideBySide(types);
    corners.forEach(({ x, z }, index) => {
      assert.ok(x >= 0 && z >= 0 && x + types[index].width <= size.width && z + types[index].length <= size.length);
      for (const other of corners.slice(index + 1)) assert.ok(Math.abs(other.x - x) > 1 || Math.abs(other.z - z) > 4);
    });
  }
  assert.deepEqual(sideBySide([large]), { corners: [{ x: 0, z: 0 }], size: { width: 1, height: 1, length: 4 } });
});

const tenths = (count) => Number((count / 10).toFixed(6));
const piece = (item, x, y, z) => ({
  item,
  x: tenths(x),
  y: tenths(2 * y),
  z: tenths(3 * z),
  width: 0.1,
  height: 0.2,
  length: 0.3,
});
const cells = (across, high, deep) =>
  Array.from({ length: across * high * deep }, (_, n) => [
    n % across,
    Math.floor(n / across) % high,
    Math.floor(n / across / high),
  ]);

test("a solid block of one item is one shape", () => {
  const blocks = blocksOf(cells(4, 3, 5).map((cell) => piece("A", ...cell)));
  assert.deepEqual(blocks, [{ ...piece("A", 0, 0, 0), across: 4, high: 3, deep: 5 }]);
});

test("blocks cover exactly the pieces, whatever the holes and items", () => {
  let seed = 7;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const sorted = (pieces) => pieces.map((one) => JSON.stringify(one)).sort();
  for (let round = 0; round < 50; round++) {
    const pieces = cells(4, 4, 4).flatMap((cell) => (random(6) ? [piece(random(5) ? "A" : "B", ...cell)] : []));
    const drawn = blocksOf(pieces).flatMap(({ item, x, y, z, across, high, deep }) =>
      cells(across, high, deep).map(([i, j, k]) => piece(item, x / 0.1 + i, y / 0.2 + j, z / 0.3 + k)),
    );
    assert.deepEqual(sorted(drawn), sorted(pieces));
  }
});
