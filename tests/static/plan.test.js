import assert from "node:assert/strict";
import { test } from "node:test";
import { colouring, itemColour, legendOf } from "../../static/plan/colours.js";
import { axisOf } from "../../static/plan/cylinders.js";
import { percent } from "../../static/plan/figures.js";
import { goalOf, plotLines, plotPath } from "../../static/plan/plot.js";
import { readingsOf } from "../../static/plan/summary.js";
import { labelsOf, verdictInWords } from "../../static/plan/verdict.js";

const highCube = { id: "40HC", name: "40 ft high cube", length: 12000, width: 2000, height: 2500 };
const short = { id: "20DV", name: "20 ft standard", length: 6000, width: 2000, height: 2500 };

test("the verdict is the plan's own, in the units on show, with the price that the engine leaves out", () => {
  const fact = (code, params) => ({ code, params });
  const where = fact("in_equipment", { equipment: [fact("equipment_used", { count: 1, name: "20 ft standard" })] });
  const params = {
    answer: fact("answer_all_fit", { count: 1200, where }),
    detail: fact("detail_floor_free", { length: 762 }),
  };
  const plan = {
    containers: [{ container: "20DV", placements: [], summary: {} }],
    verdict: { tone: "warn", code: "verdict_off_centre", params },
  };
  const units = { length: "mm", weight: "kg", shown: { length: "in", weight: "lb" } };
  assert.deepEqual(verdictInWords({ containers: [{ ...short, cost: 79.5 }] }, plan, units), {
    tone: "warn",
    answer: "All 1,200 pieces fit in one 20 ft standard",
    detail: "2.5 ft of floor free, total cost 79.50",
  });
});

test("only a full container is 100% full", () => {
  assert.deepEqual([0, 0.998, 1].map(percent), ["0%", "99%", "100%"]);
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
    balance: { length: { offset: -0.3, limit: null }, width: { offset: 0.01, limit: 0.05 }, ok: false },
    axles: [
      { load: 10784, min_load: 0, max_load: 9280, state: "over" },
      { load: 1216, min_load: 0, max_load: 19000, state: "ok" },
    ],
    legs: [{ after_stop: 1, axles: [{ state: "over" }, { state: "ok" }] }],
    floor: { z: 0, span: 1000, load: 2500, max_load: 3000, ok: true },
  };
  const readings = readingsOf(highCube, summary, { length: "mm", weight: "kg" });
  assert.deepEqual(
    readings.map(({ label, value, notes, ok }) => [label, value, notes.join(", "), ok]),
    [
      ["Volume", "12 m³", "20% full, 12 pieces", undefined],
      ["Weight", "12,000 kg", "50% of payload, 12,000 kg chargeable", undefined],
      ["Load length", "4.8 m", "7.2 m free, 4.8 LDM", undefined],
      ["Centre of gravity", "30% forward", "1% sideways, limit 5% sideways", false],
      ["Front axle", "10,784 kg", "over 9,280 kg, over after stop 1", false],
      ["Rear axle", "1,216 kg", "of 19,000 kg", true],
      ["Floor load", "2,500 kg", "of 3,000 kg, on 1 m", true],
    ],
  );
});

test("the legend counts pieces by item, stop, consignment or weight", () => {
  const items = [
    { id: "A", name: "Tiles", stop: 2, weight: 90 },
    { id: "B", weight: 5, group: "Alfa" },
    { id: "C", stop: 2, weight: 5 },
  ];
  const placements = ["C", "A", "A", "B"].map((item) => ({ item }));
  const legend = (mode) =>
    legendOf(colouring({ items }, mode), placements).map(({ label, pieces }) => `${label}: ${pieces}`);
  assert.deepEqual(legend("item"), ["Tiles: 2", "B: 1", "C: 1"]);
  assert.deepEqual(legend("stop"), ["Stop 2: 3", "No stop: 1"]);
  assert.deepEqual(legend("group"), ["Alfa: 1", "No consignment: 3"]);
  assert.deepEqual(legend("weight"), ["5 kg: 2", "90 kg: 2"]);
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
  assert.equal(goalOf({ job: { ...job, transport: { modes: ["road"] } }, plan }), undefined);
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
