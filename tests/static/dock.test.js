import assert from "node:assert/strict";
import { test } from "node:test";
import { firstOpenPlace, nextRequest, recordOf, withChange, without } from "../../static/dock/changes.js";

const PLACE = { planned_at: "first", container: 1 };
const change = (field, value, at, place = PLACE) => ({ ...place, field, value, at });
const loading = (...containers) => ({ planned_at: "first", container_count: 3, containers });

test("an undo that is made while its tick is on its way is still sent", () => {
  const sent = [change(1, true, 1), change(2, true, 2)];

  assert.deepEqual(without(withChange(sent, change(1, false, 3)), sent), [change(1, false, 3)]);
});

test("a request holds one mark, or as many ticks of one container as the server takes", () => {
  const ticks = Array.from({ length: 250 }, (_, index) => change(index + 1, true, index));
  const others = [change("seal", "7", 0), change(1, true, 0, { ...PLACE, planned_at: "second" })];

  assert.deepEqual(nextRequest([ticks[0], ...others, ...ticks.slice(1)]).changes, ticks.slice(0, 200));
  assert.deepEqual(nextRequest([...others, ...ticks]).body, { ...PLACE, seal: "7", at: "1970-01-01T00:00:00.000Z" });
});

test("waiting changes lie on top of the server's word, and neither counts for another plan", () => {
  const known = loading({ container: 1, steps: [1, 2], number: "N", seal: "old" });
  const queue = [change(2, false, 1), change(3, true, 2), change("seal", "new", 3)];

  assert.deepEqual(recordOf(PLACE, known, queue), { steps: new Set([1, 3]), number: "N", seal: "new" });
  assert.deepEqual(recordOf({ ...PLACE, planned_at: "second" }, known, queue), {
    steps: new Set(),
    number: "",
    seal: "",
  });
});

test("a second phone starts at the first step without a tick", () => {
  const ticked = (container, ...steps) => ({ container, steps, step_count: 3 });
  const [first, second, third] = [1, 2, 3].map((container) => ticked(container, 1, 2, 3));

  assert.deepEqual(firstOpenPlace(loading()), [0, 0]);
  assert.deepEqual(firstOpenPlace(loading(first, ticked(2, 1, 3), third)), [1, 1]);
  assert.deepEqual(firstOpenPlace(loading(first, second, third)), [2, 3]);
});
