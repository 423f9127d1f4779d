import assert from "node:assert/strict";
import { test } from "node:test";
import { unusedCode, wishesOf } from "../../static/job/equipment.js";
import { isLoopback } from "../../static/library/addresses.js";
import { articleFromLoad, filledFrom, proposedArticles } from "../../static/library/articles.js";
import { verdictOfOutcome } from "../../static/library/wording.js";
import { blockOf, possibleCodes } from "../../static/paste/paste.js";

const LOAD = { units: { length: "mm", weight: "kg" }, items: [] };
const ITEM = { name: "Pump", ref: "blue label", length: 48, width: 40, height: 10, no_top: true };
const PUMP = { code: "P-1", units: { length: "in", weight: "lb" }, item: ITEM };
const IN_MM = { name: "Pump", ref: "P-1 · blue label", length: 1219.2, width: 1016, height: 254, no_top: true };

test("a code fills its row in the load's units, and what was typed beside it stays", () => {
  const typed = { id: "C", name: "p-1", quantity: 7, weight: 30, stop: 2 };
  assert.deepEqual(filledFrom(typed, PUMP, LOAD), { ...IN_MM, id: "C", quantity: 7, weight: 30, stop: 2 });
});

test("another article's weight and rules do not linger in a row", () => {
  const row = {
    id: "A",
    name: "p",
    length: 1,
    width: 1,
    height: 1,
    weight: 900,
    fragile: true,
    quantity: 3,
    group: "x",
  };
  assert.deepEqual(filledFrom(row, PUMP, LOAD), { ...IN_MM, id: "A", quantity: 3, group: "x" });
});

test("a filled row goes back into a catalog as the article that it was", () => {
  const row = filledFrom({ id: "A", name: "P-1", quantity: 2, stop: 1, pallet: "EUR" }, PUMP, {
    ...LOAD,
    units: PUMP.units,
  });
  const [{ code, item }] = proposedArticles({ items: [row, { id: "B" }] });
  assert.deepEqual(articleFromLoad(item, code), { code: "P-1", item: ITEM });
});

test("a row that is swapped to another article goes into a catalog under that article's code", () => {
  const imported = { id: "K-22", name: "Kettle", length: 1, width: 1, height: 1 };
  const cleared = { id: "B", name: "p-1", ref: "K-22" };
  for (const row of [imported, cleared]) {
    const swapped = filledFrom(row, PUMP, { ...LOAD, items: [{ id: "A" }, row] });
    assert.deepEqual([swapped.id, proposedArticles({ items: [swapped] })[0].code], ["B", "P-1"]);
  }
});

test("only an address that means this computer is loopback", () => {
  const own = ["127.0.0.1:8000", "127.8.9.1", "localhost", "packweb.localhost:81", "[::1]:8000", "0.0.0.0"];
  const others = ["192.168.1.7:8000", "dock-pc:8000", "localhost.example.com", "127.0.0.1.example.com"];
  assert.deepEqual(
    [...own, ...others].filter((host) => isLoopback(`http://${host}/s/x/`)),
    own,
  );
});

test("a reference that rows share is not proposed as their code", () => {
  const items = [
    { id: "A", name: "Lamp", ref: "PO 7" },
    { id: "B", name: "Shade", ref: "PO 7" },
    { id: "K-22", name: "Kettle", ref: "PO 7" },
  ];
  assert.deepEqual(
    proposedArticles({ items }).map(({ code }) => code),
    ["Lamp", "Shade", "K-22"],
  );
});

test("only a paste that is too narrow for measures may be codes", () => {
  const codes = (text) => possibleCodes(blockOf(text, "name"));
  assert.deepEqual(codes("P-1\t12\n4711\t3"), ["P-1", "4711"]);
  assert.ok(codes("12 x P-1\nP-2; 4").includes("P-1") && codes("12 x P-1\nP-2; 4").includes("P-2"));
  assert.deepEqual(codes("P-1\t600\t400\t300"), []);
  assert.deepEqual(codes("600\t400\t300"), []);
});

test("a saved load's verdict never calls a faulty or partial plan good", () => {
  const whole = { placed: 30, unplaced: 0, containers: [{ name: "van", count: 2 }], fill: 0.5, faults: 0 };
  assert.deepEqual(verdictOfOutcome({ ...whole, tone: "good" }), {
    tone: "good",
    answer: "All 30 pieces fit",
    detail: "2 × van, 50% full",
  });
  assert.equal(verdictOfOutcome(whole).tone, "");
  const unsecured = verdictOfOutcome({ ...whole, tone: "bad", verdict: "verdict_unsecured" });
  assert.deepEqual([unsecured.tone, unsecured.detail], ["bad", "2 × van, 50% full, not secured"]);
  assert.equal(verdictOfOutcome({ ...whole, unplaced: 2 }).answer, "30 of 32 pieces fit");
  assert.equal(verdictOfOutcome({ ...whole, faults: 1 }).tone, "bad");
  assert.equal(verdictOfOutcome({ ...whole, placed: 0, unplaced: 30, containers: [] }).answer, "Nothing fits");
});

test("a container's own clearance is no wish of the load, and its copy gets a free code", () => {
  const own = { id: "OWN", clearance: { roof: 50 } };
  assert.deepEqual(wishesOf({ ...own, balance: { length: 0.05 } }, own), { balance: { length: 0.05 } });
  assert.equal(unusedCode("OWN", [{ spec: own }, { spec: { id: "OWN-2" } }]), "OWN-3");
});
