import assert from "node:assert/strict";
import { test } from "node:test";
import { membersOf, securingAfterStop, securingAtDeparture, securingWhileLoading } from "../../static/plan/securing.js";

const placements = [0, 100, 200].map((z) => ({ item: "P", x: 0, y: 0, z, width: 100, height: 100, length: 100 }));
const means = (kind, material, pieces, after, until, rest) => ({ kind, material, pieces, after, until, ...rest });
const strap = (after, z) => ({
  after,
  points: [
    [0, 0, z],
    [50, 100, z],
    [130, 0, z],
  ],
});
const box = (x, z, width, length, directions) => ({ x, y: 0, z, width, height: 100, length, directions });
const fence = (z) => means("brace", "fence", [z / 100 - 1], 2, 2, box(0, z, 130, 20, ["backward"]));
const loaded = {
  placements,
  securing: [
    means("bedding", "timber", [0], -1, -1, {
      ...box(0, 0, 100, 150, []),
      params: { beams: { params: { count: 3 } } },
    }),
    means("dunnage", "bags", [0, 1, 2], 0, 2, box(100, 0, 30, 300, ["right"])),
    means("lashing", "top_over", [1, 2], 1, 2, { paths: [strap(1, 150), strap(2, 250)], directions: ["left"] }),
    fence(300),
  ],
  securing_report: { stops: [{ stop: 1, securing: [fence(200)] }] },
};
const described = (fittings) =>
  fittings.map(({ mark, box, straps, isNew }) => `${mark}${isNew ? "!" : ""} ${box?.length ?? straps.length}`);

test("a means goes in with its piece, and one along the load grows with it", () => {
  const at = (...looks) => described(securingWhileLoading(loaded, looks));
  assert.deepEqual(at("plain", "hidden", "hidden"), ["S1! 150", "S2! 100"]);
  assert.deepEqual(at("faint", "plain", "hidden"), ["S1 150", "S2! 200", "S3! 1"]);
  assert.deepEqual(at("faint", "faint", "plain"), ["S1 150", "S2! 300", "S3! 2", "S4! 20"]);
});

test("after a stop, what held the unloaded cargo is gone and the new brace is in", () => {
  const fittings = securingAfterStop(loaded, 1, (piece) => piece < 2);
  assert.deepEqual(described(fittings), ["S1 150", "S2 200", "S3 1", "! 20"]);
  assert.equal(fittings.at(-1).box.z, 200);
});

test("every material is drawn within its box, and bedding with its number of beams", () => {
  const [bedding, , lashing, brace] = securingAtDeparture(loaded);
  assert.equal(membersOf(bedding, 5).length, 3);
  assert.deepEqual(membersOf(lashing, 5), []);
  for (const material of ["bags", "boards", "pallets", "bars", "fence", "shoring", "chocks", "net"]) {
    for (const direction of ["forward", "backward", "left", "right"]) {
      const members = membersOf({ ...brace, means: { ...brace.means, material, directions: [direction] } }, 5);
      assert.ok(members.length > 0);
      for (const member of members) {
        for (const [axis, extent] of Object.entries({ x: "width", y: "height", z: "length" })) {
          assert.ok(member[extent] > 0 && member[axis] > brace.box[axis] - 1e-9, material);
          assert.ok(member[axis] + member[extent] < brace.box[axis] + brace.box[extent] + 1e-9, material);
        }
      }
    }
  }
});
