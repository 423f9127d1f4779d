import assert from "node:assert/strict";
import { test } from "node:test";
import { carryOf, nudge, putBack, takeOut, turn } from "../../static/editor/commands.js";
import { edited, newDraft } from "../../static/job/draft.js";
import { solidsOf } from "../../static/plan/solids.js";
import { corners, cornersIn, piece, setUp } from "./editing.js";

const CHAIR = { id: "A", nesting: 80 };
const ROUND = { items: [{ id: "A", shape: "cylinder" }], rules: { stagger: true } };
const nest = (count) => Array.from({ length: count }, (_, tier) => piece("A", 0, 20 * tier, 0));

test("a piece that is let go over its own kind sinks into the nest, and only if it is in line", () => {
  const { rules, selecting } = setUp([...nest(2), piece("A", 0, 0, 500)], { items: [CHAIR] });
  const carry = carryOf(rules, selecting(2));
  assert.deepEqual(carry.landing({ x: 0, y: 0, z: -500 }), { by: { x: 0, y: 40, z: -500 }, footing: "firm" });
  assert.equal(carry.landing({ x: 0, y: 0, z: -499 }).by.y, 120);
});

test("a nest closes up when a piece is taken out, and takes it back on top", () => {
  const { rules, selecting } = setUp(nest(4), { items: [CHAIR] });
  const fewer = takeOut(rules, selecting(1));
  assert.deepEqual(cornersIn(fewer), ["A 0 0 0", "A 0 20 0", "A 0 40 0"]);
  const narrow = setUp(nest(3), { items: [CHAIR], container: { width: 100 }, tray: [["A", 1]] });
  assert.equal(cornersIn(putBack(narrow.rules, narrow.layout, "A", 1, 0)).at(-1), "A 0 60 0");
});

test("a drum slides on until its circle meets another, and a hole among staggered drums is found again", () => {
  const drums = [piece("A", 0, 0, 0), piece("A", 60, 0, 500)];
  const { rules, selecting } = setUp(drums, ROUND);
  assert.deepEqual(cornersIn(nudge(rules, selecting(1), "z", -1)), ["A 0 0 0", "A 60 0 80"]);
  const zigzag = [0, 1, 2, 3, 4].flatMap((row) =>
    [0, 1].map((tier) => piece("A", 60 * (row % 2), 100 * tier, 80 * row)),
  );
  const container = { width: 160, height: 200, length: 420 };
  const holed = setUp(zigzag.toSpliced(5, 1), { ...ROUND, container, tray: [["A", 1]] });
  assert.deepEqual(corners(putBack(holed.rules, holed.layout, "A", 1, 0).selected), ["A 0 100 160"]);
});

test("a pipe lands firmly in a groove, and not on the shoulder of one pipe", () => {
  const pipe = (x, z) => ({ ...piece("A", x, 0, z, [100, 100, 250]), axis: "z" });
  const items = [{ id: "A", shape: "cylinder", width: 100, length: 100, height: 250, rotation: "any" }];
  const { rules, selecting } = setUp([pipe(20, 0), pipe(140, 0), pipe(80, 500)], { ...ROUND, items });
  const carry = carryOf(rules, selecting(2));
  assert.deepEqual(carry.landing({ x: 0, y: 0, z: -500 }), { by: { x: 0, y: 80, z: -500 }, footing: "firm" });
  assert.equal(carry.landing({ x: 10, y: 0, z: -500 }).footing, "floats");
  assert.equal(turn(rules, selecting(2), "turn").selected[0].axis, "x");
});

test("a nest is drawn as its lowest piece and a block of rims", () => {
  const solids = solidsOf({ loaded: { placements: nest(5) } }, { items: new Map([["A", CHAIR]]) });
  assert.deepEqual(
    solids.map(({ y, height, high }) => [y, height, high]),
    [
      [0, 100, 1],
      [100, 20, 4],
    ],
  );
});

test("a row that nests bears a nest of its own kind, until the planner says otherwise", () => {
  const chairs = { ...newDraft([]), items: [{ id: "A", length: 560, width: 540, height: 820, weight: 3 }] };
  const nesting = edited(chairs, "items[0].nesting", 740);
  const maxLoad = (draft, ...change) => edited(draft, ...change).items[0].max_load;
  assert.equal(nesting.items[0].max_load, 1.5 * 3 * 27);
  assert.equal(maxLoad(nesting, "items[0].weight", 4), 1.5 * 4 * 27);
  assert.equal(maxLoad(nesting, "items[0].nesting", undefined), undefined);
  for (const own of [30, undefined])
    assert.equal(maxLoad(edited(nesting, "items[0].max_load", own), "items[0].weight", 4), own);
});
