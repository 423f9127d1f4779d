import assert from "node:assert/strict";
import { test } from "node:test";
import { newDraft } from "../../static/job/draft.js";
import { splitCells } from "../../static/paste/cells.js";
import { addedTo, replacedBy } from "../../static/paste/imported.js";
import { blockOf, pasteInto } from "../../static/paste/paste.js";

const crate = { id: "A", name: "Crate", length: 1200, width: 800, height: 950 };
const draftWith = (items) => ({ ...newDraft([{ id: "C", length: 5898, width: 2352, height: 2393 }]), items });

function paste(text, { items = [], row = items.length, key = "name" } = {}) {
  const { draft, headline, notes } = pasteInto(draftWith(items), blockOf(text.replaceAll("|", "\t"), key), row);
  return { ...draft, headline, notes };
}

test("cells split at tabs and any line end, and quotes hold what would split them", () => {
  assert.deepEqual(splitCells('a\t"two\r\nlines"\r\n"say ""hi"""\t"x\ty"\rb\t\n'), [
    ["a", "two lines"],
    ['say "hi"', "x y"],
    ["b", ""],
  ]);
});

test("a quote that is no quoting stays", () => {
  assert.deepEqual(splitCells('48" pallet\t1\n"Euro" box\t2'), [
    ['48" pallet', "1"],
    ['"Euro" box', "2"],
  ]);
});

test("without a header, columns follow the grid, and the note says so", () => {
  const { items, notes } = paste("Crate|1200|800|950|4|12,5|no|x\r\n");
  assert.deepEqual(items, [{ ...crate, quantity: 4, weight: 12.5, rotation: "any", no_top: true }]);
  assert.match(notes[0], /read as: name, length, width, height, quantity, weight, keep upright, nothing on top/);
});

test("rows of numbers alone start at the length", () => {
  assert.deepEqual(paste("1200|800|950|4").items, [{ id: "A", length: 1200, width: 800, height: 950, quantity: 4 }]);
});

test("what takes understanding is left to the server", () => {
  for (const list of [
    "Name|L|W|H\nCrate|1200|800|950",
    "Crate|120x80x95|4",
    "Crate|120 cm|80 cm|95 cm",
    "Crate|1200|800|950|4|12|maybe",
    "Crate|1200|800|950|4|12|no|no|no|more",
    "Crate;1200;800;950",
    "Hello,\n12 plt 120x80x150 cm 450 kg each",
    '{\n"items": []}',
  ]) {
    assert.equal(blockOf(list.replaceAll("|", "\t"), "name"), undefined, list);
  }
});

test("a column of names, and a slip among figures, stay cells", () => {
  assert.equal(paste("Crate\nDrum, blue").items[1].name, "Drum, blue");
  assert.equal(paste("Crate|1200|abc|950").items[0].width, "abc");
});

test("an ambiguous number stays text, unless the list settles it, which the note says", () => {
  assert.equal(paste("Crate|1,200|800|950").items[0].length, "1,200");
  const { items, notes } = paste("Crate|1.200|800|950|1|12,5");
  assert.equal(items[0].length, 1200);
  assert.match(notes.join(), /Read “1.200” as 1200/);
});

test("a pasted column changes only its own cells, and an empty line keeps its place", () => {
  const items = ["A", "B", "C"].map((id) => ({ ...crate, id, weight: 1 }));
  const pasted = paste("5\n\n7\n", { items, row: 0, key: "weight" });
  assert.deepEqual(pasted.items, [
    { ...crate, weight: 5 },
    { ...crate, id: "B" },
    { ...crate, id: "C", weight: 7 },
  ]);
  assert.equal(pasted.headline, "Pasted 3 rows over 3 existing rows.");
});

test("ten thousand rows all arrive, and one more is refused whole", () => {
  const { items } = paste("Box|1|2|3\r\n".repeat(10_000));
  assert.equal(new Set(items.map((item) => item.id)).size, 10_000);
  const refused = paste("Box|1|2|3\r\n".repeat(10_000), { items: [crate] });
  assert.deepEqual(refused.items, [crate]);
  assert.match(refused.notes[0], /at most 10,000 rows/);
});

const read = {
  units: { length: "in", weight: "lb" },
  items: [{ id: "A", length: 48, width: 40, height: 10, class: "food" }],
  rules: { separate: [["food", "toxic"]] },
};

test("cargo that replaces the load's brings its units, and the equipment keeps its size", () => {
  const { units, items, containers, rules } = replacedBy(draftWith([crate]), read);
  assert.deepEqual({ units, items }, { units: read.units, items: read.items });
  assert.equal(Math.round(containers[0].length), 232);
  assert.deepEqual([rules.light_on_heavy, rules.reach, rules.separate], [3, 31.496063, [["food", "toxic"]]]);
});

test("cargo that is added is converted, and gets ids of its own", () => {
  const { units, items } = addedTo(draftWith([crate]), read);
  assert.equal(units.length, "mm");
  assert.deepEqual(items, [crate, { id: "B", name: "A", length: 1219.2, width: 1016, height: 254, class: "food" }]);
});

test("a whole job brings its equipment", () => {
  const containers = [{ id: "Van", length: 120, width: 60, height: 60 }];
  assert.deepEqual(replacedBy(draftWith([crate]), { ...read, containers }).containers, containers);
});

test("imported items bring their pallet types, in the load's units", () => {
  const pallet = { id: "P", length: 120, width: 80, deck_height: 15, max_height: 180 };
  const items = [{ id: "A", length: 40, width: 30, height: 20, pallet: "P" }];
  const read = { units: { length: "cm", weight: "kg" }, items, pallets: [pallet] };
  const added = addedTo(newDraft([]), read);
  assert.deepEqual(added.pallets, [{ id: "P", length: 1200, width: 800, deck_height: 150, max_height: 1800 }]);
  assert.deepEqual(addedTo(added, read).pallets, added.pallets);
  assert.deepEqual(replacedBy(newDraft([]), read).pallets, [pallet]);
});
