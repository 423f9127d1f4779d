import assert from "node:assert/strict";
import { test } from "node:test";
import {
  carryOf,
  move,
  nudge,
  pin,
  pinAboard,
  pinAllAboard,
  putBack,
  Refusal,
  takeOut,
  transfer,
  turn,
  unpin,
} from "../../static/editor/commands.js";
import { Drag } from "../../static/editor/drag.js";
import { NO_HISTORY, recorded, redone, undone } from "../../static/editor/history.js";
import { capsOf, headingOf, keyName } from "../../static/editor/keys.js";
import { layoutOf, planOf } from "../../static/editor/layout.js";
import { inLoadingOrder } from "../../static/editor/order.js";
import { convertedPins } from "../../static/editor/pin-units.js";
import { pinsOf, readPins, withPins } from "../../static/editor/pins.js";
import { rulesBrokenAt } from "../../static/editor/rule-names.js";
import { withBlocks, withItems } from "../../static/editor/selection.js";
import { convertedTo } from "../../static/job/conversion.js";
import { assertSound, corners, cornersIn, piece, setUp } from "./editing.js";

const TALL = [100, 200, 100];
const along = (z, x = 0) => ({ x, y: 0, z });
const refuses = (edit, words) => assert.throws(edit, (error) => error instanceof Refusal && words.test(error.message));

/** Holds the selection by the middle of its first top, and gives the place for a pointer that looks at a spot. */
function dragging({ rules }, scene, direction = { x: 0, y: -1, z: 0 }) {
  const [{ x, y, z, width, height, length }] = scene.selected;
  const drag = new Drag(carryOf(rules, scene), { x: x + width / 2, y: y + height, z: z + length / 2 });
  return (spot, reach = 20) => {
    const [ox, oy, oz] = ["x", "y", "z"].map((axis, index) => spot[index] - 5000 * direction[axis]);
    const { by, footing } = drag.towards({ origin: { x: ox, y: oy, z: oz }, direction }, { reach, grid: 10 });
    return [x + by.x, y + by.y, z + by.z, footing];
  };
}

test("a drag snaps to walls and neighbours, and elsewhere to the grid", () => {
  const load = setUp([piece("A", 0, 0, 0), piece("B", 105, 0, 503)], {
    container: { clearance: { walls: 0, door: 25 } },
  });
  const towards = dragging(load, load.selecting(0));
  assert.deepEqual(towards([124, 100, 297]), [70, 0, 250, "firm"]);
  assert.deepEqual(towards([238, 100, 297]), [200, 0, 250, "firm"]);
  assert.deepEqual(towards([164, 100, 465]), [105, 0, 403, "firm"]);
  assert.deepEqual(towards([164, 100, 440], 0), [110, 0, 390, "firm"]);
  assert.deepEqual(towards([-900, 100, 9000]), [0, 0, 875, "firm"]);
});

test("a drag lands on what is below, floats over an edge, and collides where the roof is too low", () => {
  const load = setUp([piece("A", 0, 0, 0, TALL), piece("B", 0, 0, 300), piece("D", 0, 0, 700, TALL)]);
  const towards = dragging(load, load.selecting(0));
  assert.deepEqual(towards([50, 0, 360]), [0, 100, 300, "firm"]);
  assert.deepEqual(towards([50, 0, 390]), [0, 100, 340, "floats"]);
  assert.deepEqual(towards([50, 0, 550]), [0, 0, 500, "firm"]);
  assert.deepEqual(towards([50, 0, 750]), [0, 0, 700, "collides"]);
});

test("seen at a slant, a piece stays under the pointer as it goes onto a stack", () => {
  const load = setUp([piece("A", 0, 0, 0), piece("B", 200, 0, 500, TALL)]);
  const towards = dragging(load, load.selecting(0), { x: 0, y: -0.6, z: -0.8 });
  assert.deepEqual(towards([250, 100, 550]), [200, 200, 500, "firm"]);
  assert.deepEqual(towards([250, 300, 556]), [200, 200, 500, "firm"]);
  assert.deepEqual(towards([50, 100, 850]), [0, 0, 800, "firm"]);
});

test("seen from the side, the pointer's height chooses between under a shelf and on it", () => {
  const shelf = [piece("L", 200, 0, 500), piece("S", 0, 100, 500, [300, 20, 100])];
  const load = setUp([piece("A", 0, 0, 0), ...shelf], { rules: { min_support: 0 } });
  const towards = dragging(load, load.selecting(0), { x: 1, y: 0, z: 0 });
  assert.deepEqual(towards([0, 100, 550]), [0, 0, 500, "firm"]);
  assert.deepEqual(towards([0, 270, 550]), [0, 120, 500, "firm"]);
});

test("gaps and obstacles are kept, and an obstacle bears nothing", () => {
  const container = { obstacles: [{ x: 0, y: 0, z: 700, width: 100, height: 50, length: 200 }] };
  const load = setUp([piece("A", 0, 0, 0), piece("B", 0, 0, 400)], { container, items: [{ id: "B", gap: 15 }] });
  const towards = dragging(load, load.selecting(0));
  assert.deepEqual(towards([50, 0, 345]), [0, 0, 285, "firm"]);
  assert.deepEqual(towards([50, 0, 800]), [0, 50, 750, "floats"]);
  refuses(() => move(load.rules, load.selecting(0), along(290)), /no room/);
  assert.deepEqual(cornersIn(nudge(load.rules, load.selecting(0), "z", 1)), ["A 0 0 285", "B 0 0 400"]);
});

test("a move into another piece or through a wall is refused", () => {
  const { rules, selecting } = setUp([piece("A", 0, 0, 0), piece("B", 0, 0, 100)]);
  refuses(() => move(rules, selecting(0), along(0.000001)), /no room for A/);
  refuses(() => move(rules, selecting(0, 1), along(801)), /no room for 2 pieces/);
  assert.deepEqual(cornersIn(move(rules, selecting(0, 1), along(800))), ["A 0 0 800", "B 0 0 900"]);
});

test("what loses all its support sinks, unless pieces may float", () => {
  const stack = [piece("A", 0, 0, 0), piece("B", 0, 100, 0), piece("D", 0, 200, 0)];
  const load = setUp(stack);
  assert.deepEqual(cornersIn(takeOut(load.rules, load.selecting(0))), ["B 0 0 0", "D 0 100 0"]);
  assert.deepEqual(cornersIn(move(load.rules, load.selecting(0), along(10))), ["A 0 0 10", "B 0 100 0", "D 0 200 0"]);
  const floating = setUp(stack, { rules: { min_support: 0 } });
  assert.deepEqual(cornersIn(takeOut(floating.rules, floating.selecting(0))), ["B 0 100 0", "D 0 200 0"]);
});

test("a nudge stops at a neighbour, and a far one then hops onto it", () => {
  const { rules, selecting } = setUp([piece("A", 0, 0, 0), piece("B", 0, 0, 114)]);
  const first = nudge(rules, selecting(0), "z", 1, 10);
  const second = nudge(rules, first, "z", 1, 10);
  assert.deepEqual(
    [first, second].flatMap(({ selected }) => corners(selected)),
    ["A 0 0 10", "A 0 0 14"],
  );
  refuses(() => nudge(rules, second, "z", 1, 10), /no further/);
  refuses(() => nudge(rules, second, "x", -1), /no further/);
  const hopped = nudge(rules, second, "z", 1);
  assert.deepEqual(cornersIn(hopped), ["B 0 0 114", "A 0 100 114"]);
  assert.deepEqual(corners(nudge(rules, hopped, "x", 1).selected), ["A 200 0 114"]);
});

test("decimals stay exact", () => {
  const tenth = [0.1, 0.1, 0.1];
  const container = { width: 0.1, height: 0.1, length: 0.3 };
  const { rules, layout } = setUp([piece("A", 0, 0, 0, tenth)], { container, tray: [["A", 3]] });
  assert.deepEqual(cornersIn(putBack(rules, layout, "A", 3, 0)), ["A 0 0 0", "A 0 0 0.1", "A 0 0 0.2"]);
});

test("turning keeps a corner, finds room, and obeys the item's rotation", () => {
  const long = [100, 50, 200];
  const placements = [piece("A", 200, 0, 0, long), piece("A", 200, 50, 0, long), piece("F", 0, 0, 500, long)];
  const { rules, selecting } = setUp(placements, { items: [{ id: "F", rotation: "fixed" }] });
  assert.deepEqual(turn(rules, selecting(0, 1), "turn").selected, [
    piece("A", 100, 0, 0, [200, 50, 100]),
    piece("A", 100, 50, 0, [200, 50, 100]),
  ]);
  refuses(() => turn(rules, selecting(2), "turn"), /allow no turning/);
  refuses(() => turn(rules, selecting(1), "tip"), /allow no tipping/);
  const onSide = setUp([placements[0]], { items: [{ id: "A", rotation: ["height", "width"] }] });
  assert.deepEqual(turn(onSide.rules, onSide.selecting(0), "tip").selected, [piece("A", 200, 0, 0, [50, 100, 200])]);
  const hemmedIn = setUp([piece("B", 0, 0, 0, long), piece("A", 100, 0, 0, long), piece("B", 200, 0, 0, long)]);
  assert.deepEqual(turn(hemmedIn.rules, hemmedIn.selecting(1), "turn").selected, [
    piece("A", 100, 0, 200, [200, 50, 100]),
  ]);
  const narrow = setUp([piece("A", 0, 0, 0, long)], { container: { width: 150 } });
  refuses(() => turn(narrow.rules, narrow.selecting(0), "turn"), /no room to turn/);
});

test("a block is like pieces face to face, and an item is all of them", () => {
  const row = [piece("A", 0, 0, 0), piece("A", 100, 0, 0), piece("A", 100, 100, 0), piece("B", 0, 0, 100)];
  const pieces = [...row, piece("A", 50, 0, 200), piece("A", 150, 0, 200)];
  assert.deepEqual(
    withBlocks(pieces, [pieces[2]], () => 0),
    row.slice(0, 3),
  );
  assert.deepEqual(withItems(pieces, [pieces[2]]), pieces.toSpliced(3, 1));
});

test("the loading order follows an edit and otherwise stays", () => {
  const rows = [0, 100, 200].flatMap((z) => [piece("R", 100, 0, z), piece("L", 0, 0, z)]);
  const { rules, selecting } = setUp(rows);
  assert.deepEqual(cornersIn(move(rules, selecting(0), along(300))), [...corners(rows.slice(1)), "R 100 0 300"]);
  const forward = move(rules, selecting(5), { x: 0, y: 100, z: -200 });
  assert.deepEqual(cornersIn(forward), corners([...rows.slice(0, 2), piece("L", 0, 100, 0), ...rows.slice(2, 5)]));
});

test("pieces that wait for each other in a ring are still loaded from the bottom up", () => {
  const ring = [
    piece("A", 0, 0, 200, [200, 100, 100]),
    piece("B", 0, 100, 0, [100, 100, 300]),
    piece("D", 0, 200, 0, [200, 100, 100]),
    piece("E", 100, 0, 100, [100, 300, 100]),
  ];
  const placements = inLoadingOrder(ring.toReversed(), new Set(ring));
  assert.deepEqual(new Set(placements), new Set(ring));
  assertSound({ placements }, { width: 200, height: 300, length: 300 });
});

test("the tray says why pieces are in it, and never lists an item of as many as fit", () => {
  const placements = [piece("A", 0, 0, 0), piece("B", 100, 0, 0), piece("M", 200, 0, 0)];
  const { rules, selecting } = setUp(placements, { tray: [["B", 2]], items: [{ id: "M", quantity: "max" }] });
  const { layout } = takeOut(rules, selecting(0, 1, 2));
  assert.deepEqual(planOf(layout, rules), {
    containers: [],
    unplaced: [
      { item: "B", quantity: 3, reason: "no room left", by_hand: 1 },
      { item: "A", quantity: 1, cause: "by_hand", reason: "taken out by hand", by_hand: 1 },
    ],
  });
  const saved = planOf(layout, rules);
  assert.deepEqual(planOf(layoutOf(saved), rules), saved);
  assert.deepEqual(cornersIn(putBack(rules, layout, "M", 5, { type: "C" })), ["M 0 0 0"]);
});

test("putting back prefers a place that suits the rules, and says what found none", () => {
  const container = { width: 100, height: 200, length: 200 };
  const place = (items) => {
    const { rules, layout } = setUp([piece("A", 0, 0, 0)], { container, items, tray: [["B", 1]] });
    return corners(putBack(rules, layout, "B", 1, 0).selected)[0];
  };
  const cube = { id: "B", width: 100, height: 100, length: 100 };
  assert.equal(place([cube]), "B 0 100 0");
  assert.equal(place([{ ...cube, floor_only: true }]), "B 0 0 100");
  assert.equal(place([cube, { id: "A", no_top: true }]), "B 0 0 100");
  assert.equal(
    place([
      { ...cube, weight: 6 },
      { id: "A", weight: 10, fragile: true },
    ]),
    "B 0 0 100",
  );
  const { rules, layout } = setUp([piece("A", 0, 0, 0)], { container, tray: [["A", 5]] });
  const full = putBack(rules, layout, "A", 5, 0);
  assert.equal(full.label, "Put back 3 × A; no place was found for 2 more");
  refuses(() => putBack(rules, full.layout, "A", 1, 0), /No free place/);
});

test("pieces go to another container all or none, and an emptied one is dropped", () => {
  const container = { width: 100, height: 100, length: 300, count: 3 };
  const pair = (item) => [piece(item, 0, 0, 0), piece(item, 0, 0, 100)];
  const { rules, selecting } = setUp(pair("A"), { container, others: [pair("B")] });
  refuses(() => transfer(rules, selecting(0, 1), 1), /only 1 of the 2 pieces/);
  const third = transfer(rules, selecting(1), { type: "C" });
  assert.deepEqual([third.container, cornersIn(third, 2)], [2, ["A 0 0 0"]]);
  refuses(() => transfer(rules, third, { type: "C" }), /No more containers/);
  const joined = transfer(rules, third, 1);
  assert.deepEqual([joined.layout.containers.length, cornersIn(joined, 1).at(-1)], [2, "A 0 0 200"]);
});

test("a pin takes in what is underneath, holds its piece, and comes off with what is on top", () => {
  const placements = [piece("A", 0, 0, 0), piece("B", 0, 100, 0), piece("D", 0, 200, 0), piece("E", 100, 0, 0)];
  const { rules, layout, selecting } = setUp(placements);
  const pinned = pin(rules, selecting(1));
  assert.equal(pinned.label, "Pinned B and 1 piece underneath");
  assert.deepEqual(pinsOf(pinned.layout), [{ container: "C", placements: placements.slice(0, 2) }]);
  assert.deepEqual(planOf(pinned.layout, rules), planOf(layout, rules));
  for (const edit of [takeOut, (...given) => move(...given, along(500))]) refuses(() => edit(rules, pinned), /Unpin/);
  const lowest = pinned.layout.containers[0].placements[0];
  assert.deepEqual(pinsOf(unpin(rules, { ...pinned, selected: [lowest] }).layout), []);
  assert.deepEqual(pinsOf(pinAllAboard(pinned).layout)[0].placements, placements);
});

test("stored pins find their pieces, in any container and in other units", () => {
  const { layout } = setUp([piece("A", 0, 0, 0)], { others: [[piece("A", 0, 0, 0), piece("A", 0, 0, 100)]] });
  const pins = [{ container: "C", placements: [piece("A", 0, 0, 10, [10, 10, 10])] }];
  const flags = ({ containers }) => containers.map(({ placements }) => placements.map(({ pinned }) => Boolean(pinned)));
  assert.deepEqual(flags(withPins(layout, pins, 10)), [[false], [false, true]]);
  assert.deepEqual(flags(withPins(withPins(layout, pins, 10), pins)), [[false], [false, false]]);
  assert.deepEqual(readPins([null, { placements: [{ x: "1" }] }, ...pins]), pins);
});

test("pins convert to other units and back where they still fit together, and otherwise not at all", () => {
  const [small, large, board] = [
    [300, 300, 300],
    [300, 600, 300],
    [600, 50, 300],
  ];
  const item = (id, [width, height, length]) => ({ id, width, height, length });
  const metric = {
    units: { length: "mm", weight: "kg" },
    containers: [{ id: "C", width: 900, height: 900, length: 900 }],
    items: [item("S", small), item("L", large), item("B", board)],
  };
  const imperial = convertedTo(metric, { length: "in", weight: "lb" });
  const steps = [0, 300, 600];
  const cube = steps.flatMap((z) => steps.flatMap((y) => steps.map((x) => piece("S", x, y, z, small))));
  const pins = [{ container: "C", placements: cube }];
  const converted = convertedPins(pins, metric, imperial);
  assertSound(converted[0], imperial.containers[0]);
  assert.deepEqual(
    converted[0].placements.at(-1),
    piece("S", 23.622046, 23.622046, 23.622046, Array(3).fill(11.811023)),
  );
  assert.deepEqual(convertedPins(converted, imperial, metric), pins);
  const bridge = [cube[0], cube[3], piece("L", 300, 0, 0, large), piece("B", 0, 600, 0, board)];
  assert.equal(convertedPins([{ container: "C", placements: bridge }], metric, imperial), undefined);
});

test("a run of nudges is one step of the history, and a new edit ends redo", () => {
  const { rules, selecting } = setUp([piece("A", 0, 0, 0)]);
  let [history, scene] = [NO_HISTORY, selecting(0)];
  const start = scene;
  const make = (after) => {
    [history, scene] = [recorded(history, { before: scene, after }), after];
  };
  for (let count = 0; count < 3; count++) make(nudge(rules, scene, "z", 1, 10));
  make(takeOut(rules, scene));
  const once = undone(history);
  assert.deepEqual([once.label, cornersIn(once.scene)], ["Undone: Took out A", ["A 0 0 30"]]);
  const twice = undone(once.history);
  assert.equal(twice.scene, start);
  assert.equal(undone(twice.history), undefined);
  assert.deepEqual(cornersIn(redone(twice.history).scene), ["A 0 0 30"]);
  assert.equal(redone(recorded(twice.history, { before: start, after: scene })), undefined);
});

test("keys have one name on any keyboard, and arrows follow the screen", () => {
  assert.equal(keyName({ key: "z", metaKey: true, shiftKey: true }), "Mod+Shift+Z");
  assert.equal(keyName({ key: "?", shiftKey: true }), "?");
  assert.equal(keyName({ key: "[", ctrlKey: true, altKey: true }), "[");
  assert.equal(keyName({ key: "ArrowLeft", altKey: true }), "Alt+ArrowLeft");
  assert.deepEqual([capsOf("Mod+Enter", false), capsOf("+", true)], [["Ctrl", "Enter"], ["+"]]);
  const ways = (right) =>
    ["Right", "Left", "Up", "Down"].map((way) => Object.values(headingOf(`Arrow${way}`, right)).join(""));
  assert.deepEqual(ways({ x: 1, z: 0 }), ["x1", "x-1", "z-1", "z1"]);
  assert.deepEqual(ways({ x: 0.52, z: 0.85 }), ["z1", "z-1", "x1", "x-1"]);
});

test("broken rules are named once at the piece that each is about", () => {
  const fault = (rule, container, ...pieces) => ({ rule, container, pieces });
  const faults = [
    fault("no_top", 0, 3, 5),
    fault("no_top", 0, 3, 6),
    fault("a_new_rule", 0, 3),
    fault("axles", 0),
    fault("gap", 1, 2),
  ];
  assert.deepEqual([...rulesBrokenAt(faults, 0)], [[3, "Nothing may go on top · A new rule"]]);
});

test("pins up to a step are aboard, replace the others, and stay so when stored or converted", () => {
  const placements = [piece("A", 0, 0, 0), piece("A", 0, 0, 100), piece("A", 0, 0, 200)];
  const { rules, selecting, layout } = setUp(placements);
  const pinned = pin(rules, selecting(2));
  assert.equal(pinsOf(pinned.layout)[0].aboard, undefined);
  const loading = pinAboard(rules, pinned, [placements[0]]);
  assert.equal(loading.label, "Pinned A as already aboard, and unpinned 1 piece of later steps");
  const pins = [{ container: "C", placements: [placements[0]], aboard: true }];
  assert.deepEqual(pinsOf(loading.layout), pins);
  assert.deepEqual(pinsOf(withPins(layout, pins)), pins);
  assert.equal(pinsOf(pinAllAboard(pinned).layout)[0].aboard, true);
  const job = { units: { length: "mm", weight: "kg" }, containers: rules.containers, items: [...rules.items.values()] };
  assert.equal(convertedPins(pins, job, convertedTo(job, { length: "cm", weight: "kg" }))[0].aboard, true);
});

test("a piece is put back before the door side of what is aboard, and is loaded after it", () => {
  const wide = [300, 300, 100];
  const { rules, selecting } = setUp([piece("A", 0, 0, 200, wide)], { tray: [["A", 1]] });
  const loading = pinAllAboard(selecting());
  assert.deepEqual(cornersIn(putBack(rules, loading.layout, "A", 1, 0)), ["A 0 0 200", "A 0 0 300"]);
});

test("a moved carton waits for one deep in its lane that it would put out of reach", () => {
  const placements = [piece("A", 0, 0, 0), piece("D", 100, 0, 500), piece("B", 0, 100, 0), piece("C", 200, 0, 800)];
  const order = (own) => {
    const { rules, selecting } = setUp(placements, { rules: own });
    return cornersIn(move(rules, selecting(3), { x: -200, y: 0, z: -500 })).map(([item]) => item);
  };
  assert.deepEqual(order({}), ["A", "C", "D", "B"]);
  assert.deepEqual(order({ reach: 150 }), ["A", "D", "B", "C"]);
});

test("a pallet that is put back into the middle of its row goes in before the one that has the side room", () => {
  const { rules, layout } = setUp([piece("P", 0, 0, 0), piece("P", 200, 0, 0)], {
    container: { width: 330 },
    items: [{ id: "P", handling: "forklift" }],
    rules: { forklift: { side: 20, lift: 50, reach: 40 } },
    tray: [["P", 1]],
  });
  assert.deepEqual(cornersIn(putBack(rules, layout, "P", 1, 0)), ["P 0 0 0", "P 100 0 0", "P 200 0 0"]);
});
