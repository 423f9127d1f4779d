import assert from "node:assert/strict";
import { test } from "node:test";
import { countMissing, pinsInPlace } from "../../static/editor/pin-transfer.js";
import { bestOf, lackingPrice } from "../../static/what-if/comparison.js";
import { fillingJob, oneMoreJob } from "../../static/what-if/filling.js";

const cube = (x, y, item = "A") => ({ item, x, y, z: 0, width: 10, height: 10, length: 10 });
const van = (...placements) => ({ container: "van", placements });
const layout = (...containers) => ({ containers, tray: [] });

test("pins that all stand in a plan are kept as they are, also in other units", () => {
  const pins = [van(cube(0, 0), cube(0, 10))];
  const inMillimetres = pins[0].placements.map((pin) => ({
    ...pin,
    y: pin.y * 10,
    width: 100,
    height: 100,
    length: 100,
  }));
  assert.equal(pinsInPlace(pins, layout(van(cube(10, 0)), van(cube(0, 0), cube(0, 10)))), pins);
  assert.equal(pinsInPlace(pins, layout(van(...inMillimetres)), 10), pins);
});

test("a pin goes with its piece or with what that stands on, and the others stay aboard", () => {
  const pins = [{ ...van(cube(0, 0), cube(10, 0), cube(10, 10), cube(20, 0)), aboard: true }];
  const kept = pinsInPlace(pins, layout(van(cube(0, 0), cube(10, 0, "B"), cube(10, 10), cube(30, 0))));
  assert.deepEqual(kept, [{ ...van(cube(0, 0)), aboard: true }]);
  assert.deepEqual([countMissing(pins, kept), countMissing(kept, pins)], [3, 0]);
});

test("pins in the same place of two containers are counted apart", () => {
  assert.equal(countMissing([van(cube(0, 0)), van(cube(0, 0))], [van(cube(0, 0))]), 1);
});

test("for as many as fit, the best equipment takes most, or costs least for what it takes", () => {
  const row = (room, cost) => ({
    room,
    cost,
    cargoVolume: 0.9 * room,
    count: 1,
    left: 0,
    isOpenEnded: true,
    isUnsafe: false,
  });
  assert.equal(bestOf([row(33), row(76), row(67)]).room, 76);
  assert.equal(bestOf([row(33, 900), row(76, 2000), row(67, 1400)]).room, 67);
  assert.equal(bestOf([row(33), { ...row(76), isUnsafe: true }]).room, 33);
});

test("only a partly priced set of types lacks prices", () => {
  const [priced, free] = [{ id: "A", cost: 0 }, { id: "B" }];
  assert.deepEqual([[priced], [free], [priced, free]].map(lackingPrice), [[], [], [free]]);
});

test("filling up loads after what is aboard, and asks for the reason with one piece more", () => {
  const plan = { containers: [van(cube(0, 0), cube(10, 0))], unplaced: [] };
  const job = {
    containers: [{ id: "van" }],
    items: [
      { id: "A", quantity: 2 },
      { id: "B", quantity: 0 },
    ],
  };
  const filling = fillingJob(job, plan, "A", [{ ...van(cube(0, 0)), aboard: true }]);
  assert.equal(filling.pinned[0].aboard, true);
  assert.deepEqual(
    oneMoreJob(filling, plan).items.map(({ quantity }) => quantity),
    [3, 0],
  );
});
