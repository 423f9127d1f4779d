import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { layoutOf, planOf } from "../../static/editor/layout.js";
import { pinsOf } from "../../static/editor/pins.js";
import { mayStand } from "../../static/editor/turning.js";
import { assertSound } from "./editing.js";
import { Bench, gestures } from "./gestures.js";

const measure = (least, most) => fc.integer({ min: least * 10, max: most * 10 }).map((tenths) => tenths / 10);
const items = fc.record({
  width: measure(1, 4),
  height: measure(1, 3),
  length: measure(1, 5),
  quantity: fc.integer({ min: 1, max: 12 }),
  rotation: fc.constantFrom("upright", "any", "fixed", ["height", "width"]),
  gap: fc.constantFrom(0, 0, 0.1),
  weight: fc.constantFrom(0, 5, 40),
  handling: fc.constantFrom("hand", "forklift", "crane"),
});
const jobs = fc.record({
  items: fc
    .array(items, { minLength: 1, maxLength: 4 })
    .map((all) => all.map((item, id) => ({ ...item, id: `I${id}` }))),
  containers: fc.constant([
    { id: "C", width: 6.3, height: 6, length: 12, count: 2 },
    { id: "V", width: 5, height: 4, length: 9, obstacles: [{ x: 0, y: 0, z: 4, width: 1, height: 1.1, length: 2 }] },
  ]),
  rules: fc.record({
    min_support: fc.constantFrom(0, 0.75, 1),
    stack_strength: fc.constantFrom(undefined, 1),
    reach: fc.constantFrom(undefined, 0, 2),
    forklift: fc.constantFrom(undefined, { side: 0.2, lift: 0.2, reach: 1 }),
    zones: fc.constantFrom(undefined, { by: "item", overlap: 2 }),
  }),
});

function counts({ containers, unplaced }) {
  const found = {};
  for (const { item } of containers.flatMap(({ placements }) => placements)) found[item] = (found[item] ?? 0) + 1;
  for (const { item, quantity } of unplaced) found[item] = (found[item] ?? 0) + quantity;
  return found;
}

test("no sequence of edits loses, doubles, bends or overlaps a piece, and undo and redo retrace it", () => {
  const made = new Map();
  const property = fc.property(jobs, gestures(40), (job, sequence) => {
    const unplaced = job.items.map(({ id, quantity }) => ({ item: id, quantity, reason: "not planned" }));
    const bench = new Bench(job, layoutOf({ containers: [], unplaced }));
    const start = bench.scene.layout;
    const loading = job.items.map((_, index) => ({ kind: "putBack", first: index, second: 0, count: 8 }));
    for (const gesture of [...loading, ...sequence]) {
      const pinnedBefore = pinsOf(bench.scene.layout).flatMap(({ placements }) => placements);
      if (bench.make(gesture)) made.set(gesture.kind, (made.get(gesture.kind) ?? 0) + 1);
      const plan = planOf(bench.scene.layout, bench.rules);
      assert.deepEqual(counts(plan), counts({ containers: [], unplaced }));
      assert.ok(plan.containers.filter(({ container }) => container === "C").length <= 2);
      for (const loaded of plan.containers) {
        assertSound(
          loaded,
          job.containers.find(({ id }) => id === loaded.container),
        );
        assert.ok(loaded.placements.every((piece) => mayStand(bench.rules.items.get(piece.item), piece)));
      }
      if (!["pin", "unpin", "undo", "redo"].includes(gesture.kind)) {
        const pinned = pinsOf(bench.scene.layout).flatMap(({ placements }) => placements);
        assert.deepEqual(pinned.map(JSON.stringify).sort(), pinnedBefore.map(JSON.stringify).sort());
      }
    }
    const last = bench.scene.layout;
    let steps = 0;
    while (bench.make({ kind: "undo" })) steps++;
    assert.equal(bench.scene.layout, start);
    while (steps--) bench.make({ kind: "redo" });
    assert.equal(bench.scene.layout, last);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
  // Edits that were all refused would prove nothing.
  assert.equal([...made.values()].filter((count) => count >= 10).length, 11, JSON.stringify([...made]));
});
