import assert from "node:assert/strict";
import { test } from "node:test";
import { newDraft } from "../../static/job/draft.js";
import { inCartons } from "../../static/orders/draft.js";
import { addedTo, replacedBy } from "../../static/paste/imported.js";

const SIZE = { length: 300, width: 200, height: 150 };
const CARTON = { id: "S", kind: "carton", ...SIZE };
const load = () => newDraft([{ id: "40HC", kind: "sea", ...SIZE }]);
const list = (/** @type {string} */ order) => ({
  items: [{ id: "A", order, ...SIZE }],
  options: { by_order: true },
  held_orders: [{ order, reason: "row 3" }],
});

test("in cartons a load loses the rules that it had by default, and keeps those that were chosen", () => {
  const parcels = inCartons(load(), [CARTON]);
  assert.deepEqual([parcels.rules, parcels.transport, parcels.options], [undefined, undefined, { time_limit: 4.5 }]);
  const careful = { ...load(), rules: { ...load().rules, light_on_heavy: 2 } };
  assert.deepEqual(inCartons(careful, [CARTON]).rules, { light_on_heavy: 2 });
});

test("holds come and go with their list, and an ordinary list is one load again", () => {
  const monday = replacedBy(load(), list("1001"));
  const held = (/** @type {typeof monday} */ draft) => draft.held_orders?.map(({ order }) => order);
  assert.deepEqual(held(addedTo(monday, list("1002"))), ["1001", "1002"]);
  assert.deepEqual(held(replacedBy(monday, list("1002"))), ["1002"]);
  const plain = replacedBy(monday, { items: [{ id: "A", ...SIZE }] });
  assert.deepEqual([monday.options?.by_order, plain.options?.by_order, held(plain)], [true, undefined, undefined]);
});
