/** Loads to edit, and judges of them that share no code with the editor. */
import assert from "node:assert/strict";
import { rulesOf } from "../../static/editor/rules.js";

export const piece = (item, x, y, z, [width, height, length] = [100, 100, 100]) => ({
  item,
  x,
  y,
  z,
  width,
  height,
  length,
});

/** Each piece's item is made from its first piece, unless `items` says more. */
export function setUp(placements, { container = {}, items = [], rules = {}, tray = [], others = [] } = {}) {
  const known = new Map();
  for (const { item: id, width, height, length } of [...placements, ...others.flat()].reverse())
    known.set(id, { id, width, height, length });
  for (const item of items) known.set(item.id, { ...known.get(item.id), ...item });
  const job = { containers: [{ id: "C", width: 300, height: 300, length: 1000, ...container }], rules };
  const containers = [placements, ...others].map((own) => ({ container: "C", placements: own }));
  const layout = {
    containers,
    tray: tray.map(([item, quantity]) => ({ item, quantity, leftOver: quantity, reason: "no room left" })),
  };
  return {
    rules: rulesOf(job, known),
    layout,
    selecting: (...indexes) => ({ layout, container: 0, selected: indexes.map((index) => placements[index]) }),
  };
}

export const corners = (pieces) => pieces.map(({ item, x, y, z }) => `${item} ${x} ${y} ${z}`);
export const cornersIn = ({ layout }, container = 0) => corners(layout.containers[container].placements);

const AXES = { x: "width", y: "height", z: "length" };
const millionths = (value) => Math.round(value * 1e6);
const from = (box, axis) => millionths(box[axis]);
const to = (box, axis) => millionths(box[axis]) + millionths(box[AXES[axis]]);
const meet = (a, b, axes) => [...axes].every((axis) => from(a, axis) < to(b, axis) && from(b, axis) < to(a, axis));

/** In whole millionths, as the engine judges: inside the walls, apart, and each after what is under it. */
export function assertSound({ placements }, container) {
  assert.ok(placements.length > 0, "a container is empty");
  placements.forEach((one, index) => {
    for (const axis of "xyz") {
      assert.equal(one[axis], Number(one[axis].toFixed(6)));
      assert.ok(from(one, axis) >= 0 && to(one, axis) <= millionths(container[AXES[axis]]), "a piece sticks out");
    }
    assert.ok(!container.obstacles?.some((obstacle) => meet(one, obstacle, "xyz")), "a piece is in an obstacle");
    for (const earlier of placements.slice(0, index)) {
      assert.ok(!meet(one, earlier, "xyz"), "two pieces overlap");
      assert.ok(!(meet(one, earlier, "xz") && one.y < earlier.y), "a piece is loaded after one that is over it");
    }
  });
}
