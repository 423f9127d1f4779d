import assert from "node:assert/strict";
import { test } from "node:test";
import { axleFault, balanceOf } from "../../static/plan/balance.js";
import { colouring, itemColour, legendOf } from "../../static/plan/colours.js";
import { axisOf } from "../../static/plan/cylinders.js";
import { percent } from "../../static/plan/figures.js";
import { goalOf, plotLines, plotPath } from "../../static/plan/plot.js";
import { readingsOf } from "../../static/plan/summary.js";
import { labelsOf, verdictOf } from "../../static/plan/verdict.js";

const highCube = { id: "40HC", name: "40 ft high cube", length: 12000, width: 2000, height: 2500 };
const short = { id: "20DV", name: "20 ft standard", length: 6000, width: 2000, height: 2500 };
const pallet = { id: "EUR", name: "EUR pallet", kind: "pallet", length: 1200, width: 800, height: 1600 };

const loaded = (container, pieces, fill, free_length = 0) => ({
  container,
  placements: Array(pieces).fill({}),
  summary: { fill, free_length },
});

function line(containers, left = 0, job = {}) {
  const unplaced = left ? [{ item: "A", quantity: left }] : [];
  const { tone, answer, detail } = verdictOf(
    { containers: [highCube, short, pallet], items: [], ...job },
    { containers, unplaced },
  );
  return `${tone} | ${answer}: ${detail}`;
}

test("the answer says what fits, in what, and what is to spare", () => {
  assert.equal(
    line([loaded("40HC", 730, 0.82, 1210)]),
    "good | All 730 pieces fit in one 40 ft high cube: 82% full, 1.2 m of floor free",
  );
  assert.equal(line([loaded("20DV", 1, 0.001, 20)]), "good | The piece fits in one 20 ft standard: under 1% full");
  assert.equal(line([loaded("EUR", 2, 0.5, 600)]), "good | Both pieces fit on one EUR pallet: 50% full");
  assert.equal(
    line([loaded("20DV", 700, 0.91, 500)], 530),
    "warn | 700 of 1,230 pieces fit in one 20 ft standard: 91% full, 530 left over",
  );
  assert.equal(line([], 3), "bad | Nothing can be loaded: 3 pieces left over");
});

test("several containers are counted, and their fill is weighted by size", () => {
  assert.equal(
    line([loaded("40HC", 5, 0.9), loaded("40HC", 5, 0.9), loaded("20DV", 1, 0.4, 3000)]),
    "good | All 11 pieces fit in 2 × 40 ft high cube and one 20 ft standard: 80% full, 3 m of floor free in the last",
  );
});

test("as many as fit are not called all, and inches give feet", () => {
  const job = { items: [{ quantity: "max" }], units: { length: "in" } };
  assert.equal(
    line([loaded("20DV", 11, 0.6, 30)], 0, job),
    "good | 11 pieces fit in one 20 ft standard: 60% full, 2.5 ft of floor free",
  );
});

test("only a full container is 100% full", () => {
  assert.deepEqual([0, 0.998, 1].map(percent), ["0%", "99%", "100%"]);
});

test("balance is judged by the job's limit, or else by 5%", () => {
  const at = (z, container = highCube) =>
    balanceOf(container, { centre_of_gravity: { x: 1000, y: 500, z }, axles: [] }).ok;
  assert.deepEqual(
    [5399, 5400, 6600, 6601].map((z) => at(z)),
    [false, true, true, false],
  );
  assert.ok(at(5000, { ...highCube, balance: { length: 0.1 } }));
  assert.equal(balanceOf(highCube, { centre_of_gravity: null }), undefined);
});

test("an axle may be over or under its limits", () => {
  assert.deepEqual(
    [99, 100, 900, 901].map((load) => axleFault({ load, min_load: 100, max_load: 900 })),
    ["under", undefined, undefined, "over"],
  );
});

test("the summary says in words what it shows in red", () => {
  const summary = {
    pieces: 12,
    fill: 0.2,
    volume_m3: 12,
    weight: 12000,
    payload_share: 0.5,
    length: 4800,
    loading_metres: 4.8,
    free_length: 7200,
    volumetric_weight: 3996,
    chargeable_weight: 12000,
    centre_of_gravity: { x: 1020, y: 500, z: 2400 },
    axles: [
      { load: 10784, min_load: 0, max_load: 9280 },
      { load: 1216, min_load: 0, max_load: 19000 },
    ],
  };
  const readings = readingsOf(highCube, summary, { length: "mm", weight: "kg" });
  assert.deepEqual(
    readings.map(({ label, value, notes, ok }) => [label, value, notes.join(", "), ok]),
    [
      ["Volume", "12 m³", "20% full, 12 pieces", undefined],
      ["Weight", "12,000 kg", "50% of payload, 12,000 kg chargeable", undefined],
      ["Load length", "4.8 m", "7.2 m free, 4.8 LDM", undefined],
      ["Centre of gravity", "30% forward", "1% sideways, limit 5% sideways", false],
      ["Front axle", "10,784 kg", "over 9,280 kg", false],
      ["Rear axle", "1,216 kg", "of 19,000 kg", true],
    ],
  );
});

test("the legend counts pieces by item, stop or weight", () => {
  const items = [
    { id: "A", name: "Tiles", stop: 2, weight: 90 },
    { id: "B", weight: 5 },
    { id: "C", stop: 2, weight: 5 },
  ];
  const placements = ["C", "A", "A", "B"].map((item) => ({ item }));
  const legend = (mode) =>
    legendOf(colouring({ items }, mode), placements).map(({ label, pieces }) => `${label}: ${pieces}`);
  assert.deepEqual(legend("item"), ["Tiles: 2", "B: 1", "C: 1"]);
  assert.deepEqual(legend("stop"), ["Stop 2: 3", "No stop: 1"]);
  assert.deepEqual(legend("weight"), ["5 kg: 2", "90 kg: 2"]);
});

test("on axles, the centre of gravity belongs wherever they bear it", () => {
  const axles = [
    { position: 2000, load: 6000, min_load: 0, max_load: 7500 },
    { position: 10000, load: 4000, min_load: 0, max_load: 9000 },
  ];
  const summary = { weight: 10000, centre_of_gravity: { x: 1000, y: 500, z: 5200 }, axles };
  const { length, ok } = balanceOf(highCube, summary);
  assert.deepEqual([length.from, length.to, ok], [4000, 9200, true]);
  assert.equal(balanceOf({ ...highCube, balance: { length: 0.05 } }, summary).ok, false);
});

test("many items get distinct colours, and a colour that is none is not used", () => {
  const colours = Array.from({ length: 100 }, (_, row) => itemColour({ id: `P${row}`, color: "url(x)" }, row));
  assert.equal(new Set(colours).size, 100);
  for (const colour of colours) assert.match(colour, /^#[0-9a-f]{6}$/);
});

test("a cylinder's axis follows its height", () => {
  const roll = { length: 400, width: 400, height: 1500 };
  assert.equal(axisOf(roll, roll), "height");
  assert.equal(axisOf(roll, { length: 1500, width: 400, height: 400 }), "length");
  assert.equal(axisOf(roll, { length: 400, width: 1500, height: 400 }), "width");
});

test("the plot draws a figure only where the search reported it", () => {
  const trace = [
    { seconds: 0, fill: 0.5 },
    { seconds: 1, fill: 0.7, cost: 9 },
    { seconds: 2, fill: 0.9, cost: 5 },
  ];
  assert.equal(plotPath(trace, "fill", 4), "M0 1H0.25V0.5H0.5V0");
  assert.equal(plotPath(trace, "cost", 4), "M0.25 0H0.5V1");
  assert.equal(plotPath(trace, "temperature", 4), "");
});

test("once everything fits, the plot follows the load's length in place of a flat fill", () => {
  const plan = { containers: [{ summary: { length: 9, height: 2 } }], unplaced: [] };
  const job = { containers: [highCube] };
  assert.deepEqual(goalOf({ job, plan }), { length: 9 });
  assert.deepEqual(goalOf({ job: { ...job, options: { compact: "height" } }, plan }), { height: 2 });
  assert.equal(goalOf({ job, plan: { ...plan, unplaced: [{}] } }), undefined);
  const trace = [
    { seconds: 0, fill: 0.8, length: 9, cost: null },
    { seconds: 1, fill: 0.8, length: 8, cost: null },
  ];
  assert.deepEqual(plotLines(trace, 1), [{ name: "length", path: "M0 0H1V1" }]);
});

test("the plot follows the price of a mix", () => {
  const job = { containers: [highCube, short].map((type) => ({ ...type, cost: type.length / 10 })) };
  const containers = ["40HC", "20DV"].map((container) => ({ container, placements: [], summary: {} }));
  assert.deepEqual(goalOf({ job, plan: { containers, unplaced: [] } }), { price: 1800 });
});

test("alternatives never share a name", () => {
  const plans = [{}, { label: "another way" }, { label: "another way" }];
  assert.deepEqual(labelsOf(plans), ["Best overall", "Another way", "Another way 2"]);
});
