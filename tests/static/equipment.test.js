import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { Carry } from "../../static/editor/carry.js";
import { ContainerSpace } from "../../static/editor/container-space.js";
import { findPlaces } from "../../static/editor/placing.js";
import { rulesBrokenBy } from "../../static/editor/quick-rules.js";
import { rulesOf } from "../../static/editor/rules.js";
import { containerIn } from "../../static/job/conversion.js";
import { groupOf, matches } from "../../static/job/equipment-search.js";
import { likelyHandling } from "../../static/job/handling.js";

const BUILT_IN = JSON.parse(readFileSync(new URL("../../engine/equipment.json", import.meta.url)));
const METRIC = { length: "mm", weight: "kg" };
const PALLET = { id: "pallet", width: 800, height: 1200, length: 1200, no_top: true, floor_only: true };
const CRATE = { id: "crate", width: 3000, height: 2900, length: 5000 };
const CARTON = { id: "carton", width: 400, height: 300, length: 400 };
const PAINT = { ...CARTON, id: "paint", hazard_class: "3" };

const at = ({ id, width, height, length }, x = 0, y = 0, z = 0) => ({ item: id, x, y, z, width, height, length });

function spaceIn(code, ...pieces) {
  const items = new Map([PALLET, CRATE, CARTON, PAINT].map((item) => [item.id, item]));
  return new ContainerSpace(rulesOf({ containers: BUILT_IN }, items), code, pieces);
}

test("a piece lands on an upper deck, free of the pieces under that deck", () => {
  const space = spaceIn("DOUBLEDECK", at(PALLET));
  const carry = new Carry(space, [at(PALLET, 0, 0, 2000)]);
  const place = carry.landing({ x: 0, y: 1450, z: -2000 });
  assert.deepEqual(place, { by: { x: 0, y: 1400, z: -2000 }, footing: "firm" });
  assert.deepEqual(carry.rulesBroken(place.by), []);
});

test("nothing stands between two bodies", () => {
  const carry = new Carry(spaceIn("ROADTRAIN"), [at(PALLET)]);
  assert.deepEqual(
    [6500, 6501, 8699, 8700].map((z) => carry.standsAt({ x: 0, y: 0, z })),
    [true, false, false, true],
  );
});

test("only a piece that is too wide sticks out, and it keeps the floor covered", () => {
  const space = spaceIn("20FR");
  assert.equal(findPlaces(space, CRATE, 1)[0].x, -400);
  assert.equal(space.withinWalls(at(CRATE, -400), { x: -9000, y: 0, z: 0 }).x, -400);
  assert.equal(space.withinWalls(at(CARTON), { x: -9000, y: 0, z: 0 }).x, 0);
});

test("a piece lands on a wing's filler, and cannot cut into its slope", () => {
  const carry = new Carry(spaceIn("AKE"), [at(CARTON)]);
  assert.deepEqual(carry.landing({ x: 1550, y: 0, z: 0 }), { by: { x: 1550, y: 500, z: 0 }, footing: "firm" });
  assert.deepEqual(
    [1100, 1101].map((x) => carry.collides({ x, y: 0, z: 0 })),
    [false, true],
  );
});

test("cargo before dangerous goods is warned of", () => {
  assert.deepEqual(rulesBrokenBy(spaceIn("20DV", at(PAINT)), at(CARTON, 0, 0, 400)), ["hazard_access"]);
  assert.deepEqual(rulesBrokenBy(spaceIn("20DV", at(CARTON)), at(PAINT, 0, 0, 400)), []);
});

test("a search finds types by name, code and trait", () => {
  const found = (query) => BUILT_IN.filter((type) => matches(type, groupOf(type), query)).map(({ id }) => id);
  assert.deepEqual(["40ft flatrack", "20 open top", "ld3", "sliding"].map(found), [
    ["40FR", "40HCFR"],
    ["20OT"],
    ["AKE"],
    ["US53SLIDE", "US53RF"],
  ]);
});

test("decks and their axles change units with their container", () => {
  const train = containerIn(
    BUILT_IN.find(({ id }) => id === "ROADTRAIN"),
    METRIC,
    { length: "m", weight: "t" },
  );
  const { z, max_weight: payload, axles } = train.decks[1];
  assert.deepEqual([z, payload, axles[1]], [8.7, 13, { position: 6.4, max_load: 7 }]);
});

test("a crate of unknown weight is not taken to be carried", () => {
  assert.deepEqual(
    [CRATE, CARTON].map((item) => likelyHandling(item, METRIC)),
    ["forklift", undefined],
  );
});
