import assert from "node:assert/strict";
import { test } from "node:test";
import { newDraft } from "../../static/job/draft.js";
import { splitCells } from "../../static/paste/cells.js";
import { pasteInto } from "../../static/paste/paste.js";
import { readTable } from "../../static/paste/table.js";

const crate = { id: "A", name: "Crate", length: 1200, width: 800, height: 950 };

function paste(text, { items = [], row = items.length, key = "name" } = {}) {
  const before = { ...newDraft([{ id: "C", length: 5898, width: 2352, height: 2393 }]), items };
  const { draft, headline, notes } = pasteInto(before, readTable(text.replaceAll("|", "\t"), key), row);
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

test("semicolons and commas separate only whole tables", () => {
  assert.deepEqual(splitCells("a;1,5;2;3"), [["a", "1,5", "2", "3"]]);
  assert.deepEqual(splitCells('"a, b",1,2,3'), [["a, b", "1", "2", "3"]]);
  assert.deepEqual(splitCells("1,5\n2,5"), [["1,5"], ["2,5"]]);
});

test("without a header, columns follow the grid, and the note says so", () => {
  const { items, notes } = paste("Crate|1200|800|950|4|12,5|no|x\r\n");
  assert.deepEqual(items, [{ ...crate, quantity: 4, weight: 12.5, rotation: "any", no_top: true }]);
  assert.match(notes[0], /read as: name, length, width, height, quantity, weight, keep upright, do not stack/);
});

test("rows of numbers alone start at the length", () => {
  assert.deepEqual(paste("1200|800|950|4").items, [{ id: "A", length: 1200, width: 800, height: 950, quantity: 4 }]);
});

test("a header orders the columns, and prefers cartons and gross weight", () => {
  const { items, notes } = paste(
    "Qty|Ctns|H|W|L|Net weight|Gross weight|Description|Stackable\n480|4|950|800|1200|9|10|Crate|no",
  );
  assert.deepEqual(items, [{ ...crate, quantity: 4, weight: 10, no_top: true }]);
  assert.deepEqual(notes, ["Not used: “Qty” and “Net weight”.", "“Gross weight” is taken for one piece."]);
});

test("a weight for the whole row is divided, unless the list also has one for each", () => {
  const { items, notes } = paste("Name|L|W|H|Qty (pcs)|Total kg\nCrate|1200|800|950|4|90");
  assert.deepEqual(items, [{ ...crate, quantity: 4, weight: 22.5 }]);
  assert.deepEqual(notes, ["“Total kg” is divided by the quantity."]);
  assert.deepEqual(paste("L|Total weight|Unit weight\n5|90|3").notes, ["Not used: “Total weight”."]);
  assert.equal(paste("L|Qty|Total weight\n5|4|1,200").items[0].weight, "1,200 in all");
});

test("articles per carton are not taken for the number of cartons", () => {
  const { items, notes } = paste("Name|L|W|H|Qty/ctn|Weight/ctn\nCrate|1200|800|950|24|9");
  assert.deepEqual(items, [{ ...crate, weight: 9 }]);
  assert.deepEqual(notes, ["Not used: “Qty/ctn”."]);
});

test("every line and column that is left out is named", () => {
  const { items, notes } = paste(
    "Packing list 17\n\nName|L|W|H|Price|Floor only\nCrate|1200|800|950|5|maybe|extra\n\nTotal||||5",
  );
  assert.deepEqual(items, [crate]);
  assert.deepEqual(notes, [
    "Not used: “Price” and column 7.",
    "Skipped above the header: line 1.",
    "Skipped as a total: line 6.",
    "Neither yes nor no, so not used: “maybe” (Floor only, line 4).",
  ]);
});

test("cargo that is merely called Total stays", () => {
  assert.equal(paste("Total oil drum|585|585|880").items[0].name, "Total oil drum");
});

test("an empty grid takes the header's units, and the equipment follows", () => {
  const { units, items, containers, notes } = paste("Länge (cm)|Breite (cm)|Höhe in m|Gewicht lbs\n120|80|0,95|40");
  assert.deepEqual(units, { length: "cm", weight: "lb" });
  assert.deepEqual(items, [{ id: "A", length: 120, width: 80, height: 95, weight: 40 }]);
  assert.equal(containers[0].length, 589.8);
  assert.match(notes.join(), /Units set to (cm and lb|lb and cm)/);
});

test("a grid with cargo keeps its units, and the paste is converted", () => {
  const { units, items, notes } = paste("L (in)|W (in)|H\n48|40|95 cm", { items: [crate] });
  assert.equal(units.length, "mm");
  assert.deepEqual(items, [crate, { id: "B", length: 1219.2, width: 1016, height: 950 }]);
  assert.deepEqual(notes, ["Converted from in."]);
});

test("an ambiguous number stays text, unless the list settles it, which the note says", () => {
  assert.equal(paste("Crate|1,200|800|950").items[0].length, "1,200");
  const { items, notes } = paste("Crate|1.200|800|950|1|12,5");
  assert.equal(items[0].length, 1200);
  assert.match(notes.join(), /Read “1.200” as 1200/);
});

test("an ambiguous number in another unit cannot be settled into the wrong one", () => {
  assert.equal(paste("L (cm)|W (cm)\n1,200|80", { items: [crate] }).items[1].length, "1,200 cm");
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
