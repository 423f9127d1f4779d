import assert from "node:assert/strict";
import { test } from "node:test";
import { colouring, legendOf } from "../../static/plan/colours.js";
import { blockNumbers, facesInSight, projectionOf, seamsOf } from "../../static/plan/flat.js";
import { framesByBlock, framesByStep, framesByStop, framesByWall, looksAt } from "../../static/plan/frames.js";
import { boundsOf, measuresOf } from "../../static/plan/measures.js";
import { cargoInWords, standingAlone } from "../../static/plan/pallets.js";
import { drawable, isDrawn, looksOf } from "../../static/plan/picture.js";
import { piecesIn, solidsOf } from "../../static/plan/solids.js";

const MM = { length: "mm", weight: "kg" };
const CUBE = { width: 100, height: 100, length: 100 };
const container = { id: "Van", width: 200, height: 300, length: 400 };
const cube = (item, x, y, z) => ({ item, x, y, z, ...CUBE });
/** Two walls of two A, then a B with a C on it. */
const placements = [
  ...[0, 100].flatMap((z) => [cube("A", 0, 0, z), cube("A", 100, 0, z)]),
  cube("B", 0, 0, 200),
  cube("C", 0, 100, 200),
];
const job = {
  containers: [container],
  items: [
    { id: "A", ...CUBE },
    { id: "B", ...CUBE, stop: 10 },
    { id: "C", ...CUBE, stop: 2, shape: "cylinder" },
  ],
};
const cargo = { items: new Map(job.items.map((item) => [item.id, item])) };
const shown = { container, loaded: { placements } };
const line = (item, pieces, ...arrangement) => ({ item, pieces, arrangement });
const wall = (number, ...blocks) => ({ title: `Wall ${number}`, span: `at ${number}`, blocks });
const steps = {
  steps: [
    { title: "Walls 1 to 2", lines: [line("A", 2, "2 across")], walls: [wall(1, [0, 1]), wall(2, [2, 3])] },
    { title: "Wall 3", lines: [line("B", 1), line("C", 1)], walls: [wall(3, [4], [5])] },
  ],
};
const told = (frames) => frames.map(({ title, detail, pieces }) => `${title} | ${detail} | ${pieces}`);
const hidden = (looks) => looks.flatMap((look, piece) => (look === "hidden" ? piece : []));

test("the slider goes by single walls or by blocks, and the dock by the sheet's steps", () => {
  assert.deepEqual(told(framesByWall(steps)), [
    "Wall 1 | at 1: 2 × A | 0,1",
    "Wall 2 | at 2: 2 × A | 2,3",
    "Wall 3 | at 3: 1 × B, 1 × C | 4,5",
  ]);
  assert.deepEqual(told(framesByBlock(steps)).slice(1), [
    "Wall 2, block 1 | 2 × A, 2 across | 2,3",
    "Wall 3, block 1 | 1 × B | 4",
    "Wall 3, block 2 | 1 × C | 5",
  ]);
  assert.deepEqual(framesByStep(steps)[0].pieces, [0, 1, 2, 3]);
  assert.equal(looksAt(framesByWall(steps), 1, false).join(), "faint,faint,plain,plain,hidden,hidden");
});

test("unloading goes by rising stop, and pieces with none come last", () => {
  const frames = framesByStop(placements, cargo.items);
  assert.deepEqual(told(frames), [
    "Stop 2 | unload 1 piece, leave 5 aboard | 5",
    "Stop 10 | unload 1 piece, leave 4 aboard | 4",
    "Last stop | unload 4 pieces | 0,1,2,3",
  ]);
  assert.equal(looksAt(frames, 1, true).join(), "faint,faint,faint,faint,plain,hidden");
});

test("a cut takes away the pieces whose middles are on the viewer's side of it", () => {
  const cutAway = (axis, kept) => hidden(looksOf(container, placements, { cut: { axis, kept } }));
  assert.deepEqual(cutAway("z", 0.4), [4, 5]);
  assert.deepEqual(cutAway("z", 0.35), [2, 3, 4, 5]);
  assert.deepEqual(cutAway("y", 0.4), [5]);
  assert.deepEqual(cutAway("x", 0.5), [0, 2, 4, 5]);
  for (const axis of "xyz") assert.deepEqual([cutAway(axis, 1).length, cutAway(axis, 0).length], [0, 6]);
});

test("a fault shows on a faint piece, and never brings back one that is not aboard", () => {
  assert.equal(looksOf(container, placements, {}), undefined);
  const reasons = {
    stepLooks: looksAt(framesByWall(steps), 1, false),
    faulty: new Set([0, 5]),
    lifted: new Set([placements[3]]),
  };
  assert.equal(looksOf(container, placements, reasons).join(), "faulty,faint,plain,hidden,hidden,hidden");
});

test("blocks are split where looks differ, and what is hidden is neither drawn nor picked", () => {
  const drawn = (one, more) => solidsOf(one, { ...cargo, ...more }).map((s) => `${piecesIn([s])} ${s.item} ${s.look}`);
  assert.deepEqual(drawn(shown), ["4 A plain", "1 B plain", "1 C plain"]);
  const stepped = { ...shown, looks: looksAt(framesByWall(steps), 1, false), ghosts: [cube("B", 100, 0, 200)] };
  assert.deepEqual(drawn(stepped), ["2 A faint", "2 A plain", "0 B ghost"]);
  const hiddenItems = new Set(["A"]);
  assert.deepEqual(drawn(shown, { hiddenItems }), ["1 B plain", "1 C plain"]);
  const picked = [isDrawn(shown, 0, { hiddenItems }), isDrawn(shown, 4, { hiddenItems }), isDrawn(stepped, 4, {})];
  assert.deepEqual(picked, [false, true, false]);
});

test("measures run to each side that the box does not touch, in the units on show", () => {
  const texts = (box, units, kind) => measuresOf(box, { ...container, kind }, units).map(({ text }) => text);
  assert.deepEqual(texts(placements[5], MM), [
    "100 mm to right",
    "100 mm to floor",
    "100 mm to roof",
    "200 mm to front",
    "100 mm to door",
  ]);
  const inches = { ...MM, shown: { length: "in", weight: "lb" } };
  assert.deepEqual(texts(boundsOf(placements), inches, "pallet"), ["3.94 in to top", "3.94 in to back"]);
  const { from, to } = measuresOf(placements[5], container, MM).at(-1);
  assert.deepEqual([from.join(), to.join()], ["50,150,300", "50,150,400"]);
});

test("a flat view paints from far to near, with the door on the right and the left wall below", () => {
  const faces = (side) => projectionOf(container, side).facesOf(solidsOf(shown, cargo));
  const where = ({ solid, x, y, width, height, isDisc }) => [solid.item, x, y, width, height, isDisc].join();
  assert.equal(where(faces("Top").at(-1)), "C,200,100,100,100,true");
  assert.deepEqual(faces("Door").map(where), [
    "A,0,200,200,100,false",
    "B,0,200,100,100,false",
    "C,0,100,100,100,false",
  ]);
  assert.equal(where(faces("Above").at(-1)), "C,0,200,100,100,true");
  assert.equal(
    facesInSight(faces("Top"))
      .map(({ solid }) => solid.item)
      .join(),
    "A,C",
  );
  assert.equal(seamsOf(faces("Top")[0]), "M100 0v200M0 100h200");
});

test("block numbers that would cover each other share a label", () => {
  const numbers = (side) => blockNumbers(wall(3, [4], [5]), placements, container, side).map(({ text }) => text);
  assert.deepEqual([numbers("Door"), numbers("Above")], [["1", "2"], ["1, 2"]]);
});

test("a container is drawn as far as it has been typed", () => {
  assert.equal(drawable({ ...container, width: "2,0x" }), undefined);
  const arch = { x: 0, y: 0, z: 0, ...CUBE };
  assert.deepEqual(drawable({ ...container, obstacles: [arch, { ...arch, z: "" }, {}, null] }).obstacles, [arch]);
});

const build = {
  id: "P1",
  item: { id: "P1", width: 100, height: 120, length: 200, quantity: 3 },
  deck: { x: 5, y: 0, z: 0, width: 90, height: 20, length: 200 },
  placements: [cube("A", 0, 20, 0), cube("B", 0, 20, 100)],
};
const turnedPallet = { item: "P1", x: 0, y: 0, z: 300, width: 200, height: 120, length: 100 };

test("a loaded pallet is drawn, listed and counted as its cartons", () => {
  const builds = new Map([["P1", build]]);
  const loaded = { container: "Van", placements: [turnedPallet], summary: { fill: 0.1, free_length: 0 } };
  const solids = solidsOf({ container, loaded }, { ...cargo, builds });
  assert.deepEqual(
    solids.map(({ item, x, y, z }) => [item, x, y, z].join()),
    [",0,0,305", "A,0,20,300", "B,100,20,300"],
  );
  assert.equal(piecesIn(solids), 2);
  const legend = legendOf(colouring(job, "item", MM, [build]), loaded.placements, builds);
  assert.deepEqual(
    legend.map(({ label, pieces }) => `${pieces} ${label}`),
    ["1 A", "1 B"],
  );
  assert.equal(cargoInWords([turnedPallet, ...placements], builds), "1 pallet, 6 loose");
  assert.deepEqual(standingAlone(build).loaded.placements[0], cube("A", -5, 0, 0));
});
