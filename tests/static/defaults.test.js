import assert from "node:assert/strict";
import { test } from "node:test";
import { convertedTo, readIn } from "../../static/job/conversion.js";
import {
  hasDefaults,
  withBalanceFollowing,
  withDefaults,
  withEquipment,
  withUsualBalance,
} from "../../static/job/defaults.js";
import { edited, newDraft, openDraft, sameQuestion } from "../../static/job/draft.js";
import { withLimitsOf, withStandardLimits } from "../../static/job/equipment.js";
import { likelyHandling, withHandling } from "../../static/job/handling.js";
import { ambiguousNumbers, findProblems, settled } from "../../static/job/problems.js";
import { tripOf, withTrip, withZones } from "../../static/job/trip.js";

const METRIC = { length: "mm", weight: "kg" };
const IMPERIAL = { length: "in", weight: "lb" };
const size = { length: 12000, width: 2400, height: 2600 };
const sea = { id: "40", kind: "sea", ...size };
const axles = [
  { position: 1600, max_load: 9000 },
  { position: 9300, max_load: 19000 },
];
const truck = { id: "T", kind: "road", ...size, axles };
const pallet = { id: "EUR", kind: "pallet", length: 1200, width: 800, height: 1600 };
const DOCK_RULES = { reach: 800, level_tolerance: 10, forklift: { side: 20, lift: 50, reach: 400 } };
const STACKING_RULES = { light_on_heavy: 3, stack_strength: 1.5, stagger: true };
const saved = openDraft({ containers: [sea], items: [], rules: { light_on_heavy: 3 }, options: { compact: "stable" } });

test("a new load gets its trip and its balance from its equipment, and the rules of the dock", () => {
  assert.deepEqual(newDraft([sea]), {
    units: METRIC,
    containers: [{ ...sea, balance: { length: 0.05, width: 0.05 } }],
    items: [],
    rules: { ...STACKING_RULES, ...DOCK_RULES },
    transport: { modes: ["road", "sea_c"], friction: 0.45 },
    options: { time_limit: 4.5 },
  });
  const onRoad = newDraft([truck]);
  assert.deepEqual([onRoad.transport.modes, onRoad.containers[0].balance], [["road"], { width: 0.05 }]);
  const onPallet = newDraft([pallet]);
  assert.deepEqual([onPallet.transport, onPallet.containers, onPallet.rules], [undefined, [pallet], STACKING_RULES]);
});

test("in any other equipment, and in any units, a load has the defaults that it would have begun with", () => {
  for (const units of [METRIC, IMPERIAL, { length: "m", weight: "t" }]) {
    for (const from of [sea, truck, pallet]) {
      for (const to of [sea, truck, pallet]) {
        const [before, wanted] = [from, to].map((type) => convertedTo(newDraft([type]), units));
        const type = withLimitsOf(
          convertedTo({ ...saved, containers: [to] }, units).containers[0],
          before.containers[0],
          from,
        );
        assert.deepEqual(withEquipment(before, [type]), wanted, `${from.id} to ${to.id} in ${units.length}`);
      }
    }
  }
  assert.deepEqual(withEquipment(newDraft([truck]), [truck, sea]).transport.modes, ["road", "sea_c"]);
});

test("the usual balance limit follows a type's axles and kind, and another stays", () => {
  const usual = withUsualBalance(sea);
  assert.deepEqual(withBalanceFollowing(usual, "axles", axles).balance, { width: 0.05 });
  assert.equal(withBalanceFollowing(usual, "kind", "carton").balance, undefined);
  assert.deepEqual(withBalanceFollowing({ ...sea, balance: { length: 0.1 } }, "axles", axles).balance, { length: 0.1 });
});

test("what the planner chose stays when the equipment changes", () => {
  const chosen = edited(withTrip(newDraft([sea]), ["road", "sea_b"]), "rules.reach", 500);
  assert.deepEqual(withEquipment(chosen, [truck]).transport.modes, ["road", "sea_b"]);
  assert.equal(withEquipment(chosen, [pallet]).rules.reach, 500);
  assert.deepEqual(withLimitsOf(truck, { ...sea, balance: { length: 0.1 } }, sea).balance, { length: 0.1 });
  assert.equal(withEquipment(withTrip(chosen, undefined), [truck]).transport, undefined);
});

test("a load that was saved without the defaults keeps its rules until they are asked for", () => {
  assert.deepEqual(withEquipment(saved, [withLimitsOf(truck, sea, sea)]), { ...saved, containers: [truck] });
  assert.equal(edited(saved, "items[0].weight", 900).items[0].handling, undefined);
  assert.ok(!hasDefaults(saved));
  const { options: _, ...expected } = newDraft([sea]);
  assert.deepEqual(withDefaults(saved), expected);
  assert.ok(hasDefaults(expected));
  const { axles: __, ...withoutAxles } = truck;
  assert.deepEqual(withUsualBalance(withStandardLimits(withoutAxles, truck)), newDraft([truck]).containers[0]);
  assert.equal(withStandardLimits({ ...withoutAxles, length: 6000 }, truck).axles, undefined);
});

test("the rules keep their real size in other units, and the plan stays up to date", () => {
  const metric = withZones(newDraft([sea]), "stop");
  const { reach, forklift, zones } = readIn(metric, IMPERIAL).rules;
  assert.deepEqual([reach, forklift.side, zones], [31.496063, 0.787401, { by: "stop", overlap: 47.244095 }]);
  const reloaded = structuredClone(convertedTo(metric, IMPERIAL));
  assert.ok(sameQuestion(convertedTo(reloaded, METRIC), metric));
});

test("a trip is known by its modes in any order, and another is named by them", () => {
  assert.equal(tripOf(["sea_c", "road"]).secured, "secured for road and ocean");
  assert.equal(tripOf(["rail"]).label, "Rail");
});

test("handling follows from weight, footprint and wording", () => {
  const handling = (length, width, height, weight, name, units = METRIC) =>
    likelyHandling({ id: "A", length, width, height, weight, name }, units) ?? "hand";
  assert.equal(handling(2100, 920, 760, 58, "Sofa"), "hand");
  assert.equal(handling(800, 500, 2100, 320), "forklift");
  assert.equal(handling(800, 1200, 1000), "forklift");
  assert.equal(handling(48, 40, 50, undefined, undefined, IMPERIAL), "forklift");
  assert.equal(handling(1200, 800, 150, 20, "Table top"), "hand");
  assert.equal(handling(30, 30, 30, 160, undefined, IMPERIAL), "hand");
  for (const name of ["Light pallets", "Europalette", "2 PLT", "IBC", "托盘"])
    assert.equal(handling(1000, 900, 900, 40, name), "forklift", name);
  assert.equal(handling(400, 300, 200, 5, "Pallet wrap"), "hand");
  assert.equal(handling(1000, 900, 900, 40, "Skidmore chairs"), "hand");
  assert.equal(handling(585, 585, 880, 215, "Drum"), "hand");
});

test("a row's handling follows its figures until the planner chooses one", () => {
  const typing = (draft, ...weights) =>
    weights.reduce((last, weight) => edited(last, "items[0].weight", weight), draft);
  const handling = (draft) => draft.items[0].handling;
  const heavy = typing(newDraft([truck]), 9, 99, 998);
  assert.equal(handling(heavy), "forklift");
  assert.equal(handling(typing(heavy, 9)), undefined);
  assert.equal(handling(typing(edited(heavy, "items[0].handling", "hand"), 2, 25, 250)), "hand");
  assert.equal(handling(typing(edited(heavy, "items[0].handling", "crane"), 2, 25, 250)), "crane");
  assert.equal(handling(typing(edited(typing(heavy, 20), "items[0].handling", "forklift"), 2, 25)), "forklift");
  assert.equal(handling(withHandling(readIn(heavy, { length: "mm", weight: "g" }), heavy)), undefined);
  assert.equal(withHandling(heavy, heavy), heavy);
});

test("an unanswered 1,200 keeps its meaning through a switch of units", () => {
  const typed = { ...newDraft([sea]), items: [{ id: "A", length: "1,200", width: 254, height: 254, weight: "1,200" }] };
  const switched = structuredClone(convertedTo(typed, IMPERIAL));
  assert.deepEqual([switched.items[0].length, switched.items[0].weight], ["1,200 mm", "1,200 kg"]);
  assert.deepEqual(ambiguousNumbers(switched), ["1,200", "1,200"]);
  assert.equal(findProblems(switched, { finished: true })[0].message, "could be 1200 or 1.2");
  const [answered] = settled(switched, ".").items;
  assert.deepEqual([answered.length, answered.weight], [47.244094, 2645.547146]);
  assert.deepEqual(convertedTo(switched, METRIC).items, typed.items);
});

test("a rule of several figures needs them all", () => {
  const draft = edited(edited(newDraft([sea]), "rules.forklift.lift", undefined), "containers[0].floor.span", 1000);
  const missing = findProblems(draft, { finished: true }).map(({ field }) => field);
  assert.deepEqual(missing, ["containers[0].floor.max_load", "rules.forklift.lift", "items"]);
});
