/** The cases of tests/quick_rules.json, which tests/engine/test_quick_rules.py puts to the checker. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ContainerSpace } from "../../static/editor/container-space.js";
import { inLoadingOrder } from "../../static/editor/order.js";
import { rulesBrokenBy } from "../../static/editor/quick-rules.js";
import { rulesOf } from "../../static/editor/rules.js";

const common = JSON.parse(readFileSync(new URL("../quick_rules.json", import.meta.url)));

for (const {
  name,
  container: ownLimits,
  items: ownItems,
  loaded,
  piece,
  order,
  broken,
  aboard,
  ...job
} of common.cases) {
  test(name, () => {
    const items = new Map(Object.entries(ownItems).map(([id, own]) => [id, { id, ...common.item, ...own }]));
    const placed = ([item, x, y, z]) => {
      const { width, height, length } = items.get(item);
      return { item, x, y, z, width, height, length };
    };
    const container = { ...common.container, ...ownLimits };
    const rules = rulesOf({ ...job, containers: [container] }, items);
    const pieces = loaded.map((one) => ({ ...placed(one), ...(aboard && { pinned: "aboard" }) }));
    const added = placed(piece);
    assert.deepEqual(rulesBrokenBy(new ContainerSpace(rules, container.id, pieces, [added]), added), broken);
    if (!order) return;
    const all = [...pieces, added];
    const inOrder = inLoadingOrder(all, new Set([added]), { rules, width: container.width });
    assert.deepEqual(
      inOrder.map((one) => all.indexOf(one)),
      order,
    );
  });
}
