import assert from "node:assert/strict";
import { test } from "node:test";
import { convertedTo, readIn } from "../../static/job/conversion.js";
import { newDraft } from "../../static/job/draft.js";
import { findProblems, locate } from "../../static/job/problems.js";
import { piecesIn, pinning, unpacked } from "../../static/pallets/builds.js";
import { assigned, isCartonFor, typesOnOffer, withoutType, withType } from "../../static/pallets/types.js";
import { bestOf, figuresOf, MIX, typesToCompareWith, variantsOf } from "../../static/what-if/comparison.js";
import { fillableItems, fillingJob, offerOf, withMore } from "../../static/what-if/filling.js";

const box = (item, x, y, z, width, height, length) => ({ item, x, y, z, width, height, length });
const build = (id, cartons) => ({
  id,
  pallet: "EUR",
  item: { id, width: 8, height: 4, length: 12 },
  deck: { x: 0, y: 0, z: 0, width: 8, height: 1, length: 12 },
  placements: Array.from({ length: cartons }, (_, place) => box("A", 0, 1, 5 * place, 2, 3, 5)),
});
const type = (id, length, more) => ({ id, length, width: 10, height: 10, ...more });
const [EUR] = typesOnOffer(newDraft([]));
const CARTON = { id: "A", length: 600, width: 400, height: 300 };

test("a turned pallet turns its cartons, and does not mirror them", () => {
  assert.deepEqual(unpacked(build("P1", 1), box("P1", 20, 0, 30, 8, 4, 12)).cartons, [box("A", 20, 1, 30, 2, 3, 5)]);
  assert.deepEqual(unpacked(build("P1", 1), box("P1", 20, 0, 30, 12, 4, 8)).cartons, [box("A", 20, 1, 36, 5, 3, 2)]);
});

test("pallets count as their cartons, and only pinned ones bring their builds", () => {
  const containers = [{ container: "van", placements: [{ item: "P1" }, { item: "P1" }, { item: "B" }] }];
  const plan = { containers, unplaced: [{ item: "P2", quantity: 3 }], pallets: [build("P1", 2), build("P2", 1)] };

  const { placed, left } = piecesIn(plan);
  assert.deepEqual([Object.fromEntries(placed), Object.fromEntries(left)], [{ A: 4, B: 1 }, { A: 3 }]);
  assert.deepEqual(
    pinning(containers, plan).pinned_pallets.map(({ id }) => id),
    ["P1"],
  );
});

test("only cartons go on a first pallet, and removing it leaves no trace", () => {
  const loose = { ...newDraft([]), items: [CARTON, { id: "B", length: 1200, width: 800, height: 900 }, { id: "C" }] };

  const palletised = assigned(withType(loose, EUR), "EUR", (item) => isCartonFor(item, EUR));

  assert.deepEqual(
    palletised.items.map(({ pallet }) => pallet),
    ["EUR", undefined, undefined],
  );
  assert.equal(typesOnOffer(palletised)[0].id, "EUR 2");
  assert.deepEqual(withoutType(palletised, "EUR"), loose);
});

test("pallets keep their real size in other units, and what fitted exactly still fits", () => {
  const draft = withType({ ...newDraft([]), items: [{ ...CARTON, height: 414 }] }, EUR);

  const { items, pallets } = convertedTo(draft, { length: "in", weight: "lb" });

  assert.ok(2 * items[0].length <= pallets[0].length && 2 * items[0].width <= pallets[0].width);
  assert.ok(4 * items[0].height + pallets[0].deck_height <= pallets[0].max_height);
  assert.equal(readIn(draft, { length: "cm", weight: "kg" }).pallets[0].deck_height, 14.4);
});

test("a mistake in a pallet is named by its type and field", () => {
  const draft = withType({ ...newDraft([]), items: [CARTON] }, { ...EUR, max_height: "tall" });

  const [{ field, message }] = findProblems(draft, { finished: false });

  assert.deepEqual([locate(field, draft).label, message], ["EUR pallet, height limit", "must be a number"]);
});

test("each type is tried alone and without pins, and the mix is priced only if all are", () => {
  const draft = { ...newDraft([]), items: [CARTON], pinned: [{}], options: { time_limit: 9 } };
  const costsIn = (types) =>
    variantsOf(draft, types).map(({ id, job }) => [id, ...job.containers.map(({ cost }) => cost)]);

  assert.deepEqual(costsIn([type("S", 1, { cost: 5 }), type("L", 2, { cost: 7 })]), [
    ["S", 5],
    ["L", 7],
    [MIX, 5, 7],
  ]);
  assert.deepEqual(costsIn([type("S", 1, { cost: 5 }), type("L", 2)]).at(-1), [MIX, undefined, undefined]);
  const [{ job }, ...others] = variantsOf(draft, [type("S", 1)]);
  assert.deepEqual([job.pinned, job.options.time_limit, others], [undefined, 4.5, []]);
});

test("a lone type meets others of its kind, or else of about its size", () => {
  const catalogue = [type("a", 90, { kind: "sea" }), type("b", 9, { kind: "road" }), type("c", 30, { kind: "sea" })];

  assert.deepEqual(typesToCompareWith(catalogue[0], catalogue), [catalogue[2]]);
  assert.deepEqual(
    typesToCompareWith(type("own", 10), catalogue).map(({ id }) => id),
    ["b", "c", "a"],
  );
});

test("the best leaves least behind, and then is the cheapest, the fewest and the smallest", () => {
  const figures = (container, count, left = 0) => {
    const loaded = {
      container: container.id,
      placements: [{ item: "A" }],
      summary: { weight: 30, fill: 0.5, loading_metres: 2 },
    };
    return figuresOf(
      { containers: [container], items: [] },
      { containers: Array(count).fill(loaded), unplaced: [{ item: "A", quantity: left }] },
    );
  };
  const [small, large] = [
    figures(type("S", 5, { cost: 3, max_weight: 120 }), 2),
    figures(type("L", 10, { cost: 7 }), 1),
  ];
  const [short, unpriced] = [figures(type("S", 5, { cost: 3 }), 1, 1), figures(type("XL", 20), 1)];

  assert.deepEqual([small.payload, small.loadingMetres, small.cost, large.payload], [0.25, 4, 6, undefined]);
  assert.equal(bestOf([short, large, small]), small);
  assert.equal(bestOf([small, unpriced, large]), large);
  assert.equal(bestOf([figures(type("S", 5), 0, 2)]), undefined);
});

test("filling up asks only for more of one item, and keeps what was left over", () => {
  const items = [
    { id: "A", quantity: 2 },
    { id: "B", quantity: 4, group: "g" },
    { id: "C", quantity: 0, group: "g" },
  ];
  const job = { containers: [type("van", 40), type("truck", 90)], items };
  const first = box("P1", 0, 0, 0, 8, 4, 12);
  const plan = {
    containers: [{ container: "van", placements: [first] }],
    unplaced: [{ item: "B", quantity: 4 }],
    pallets: [build("P1", 2)],
  };
  const filled = {
    containers: [{ container: "van", placements: [{ ...first, z: 12, item: "P2" }, first] }],
    unplaced: [],
    pallets: [build("P1", 2), build("P2", 1)],
  };

  const [asked, offer] = [fillingJob(job, plan, "A"), offerOf(plan, filled)];

  assert.deepEqual(fillableItems(job, plan), [items[0]]);
  assert.deepEqual(
    asked.items.map(({ quantity }) => quantity),
    ["max", 0, 0],
  );
  assert.deepEqual(asked.containers, [type("van", 40, { count: 1 })]);
  assert.deepEqual([offer.pieces, offer.pallets, offer.ghosts.get(0)], [1, 1, [box("A", 0, 1, 12, 2, 3, 5)]]);
  assert.deepEqual(offer.plan.unplaced, plan.unplaced);
  assert.deepEqual(
    withMore(job, "A", 1).items.map(({ quantity }) => quantity),
    [3, 4, 0],
  );
  assert.equal(withMore(asked, "A", 1).items[0].quantity, "max");
});
