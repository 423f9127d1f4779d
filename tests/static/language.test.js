import assert from "node:assert/strict";
import { test } from "node:test";
import catalogue from "./catalogue.js";

// A German page whose translation has only begun, and has two mistakes.
const TRANSLATED = `
percent_full = { $percent } voll
count_pieces = { $anzahl } Stück
count_items = { $count
built_in_20_ft_standard = 20-Fuß-Standard
summary_deck = Ebene { $number }
`;
Object.assign(catalogue, { language: "de", locale: "de", english: catalogue.text });
catalogue.text = `${catalogue.text.replaceAll(/^(percent_full|count_pieces|count_items|built_in_20_ft_standard|summary_deck) =/gm, "old_$&")}\n${TRANSLATED}`;
Object.defineProperty(globalThis, "navigator", { value: { language: "de-DE" }, configurable: true });

const { sentence } = await import("../../static/messages/index.js");
const { nameOf } = await import("../../static/job/draft.js");
const { faultOf, textOfValue, typedMark, valueOfText } = await import("../../static/job/entry.js");
const { listed, percent, price, weight } = await import("../../static/plan/figures.js");
const { rich } = await import("../../static/ui/controls/rich.js");

const LENGTH = { kind: "number", unit: "length" };
const typed = (text, locale, browser) => valueOfText(LENGTH, text, typedMark(text, locale, browser));

test("figures and lists are the language's own", () => {
  assert.equal(sentence("percent_full", { percent: percent(0.8) }), "80\u00a0% voll");
  assert.equal(weight(1200, { length: "mm", weight: "kg" }), "1.200 kg");
  assert.equal(price(1650.5), "1.650,50");
  assert.equal(listed(["a", "b", "c"]), "a, b und c");
  assert.equal(faultOf(LENGTH, "1.200"), "could be 1200 or 1,2");
});

test("a translation with a mistake gives way to the English", () => {
  assert.equal(sentence("count_pieces", { count: 1200 }), "1.200 pieces");
  assert.equal(sentence("count_items", { count: 1 }), "1 item");
});

test("a deck without a name is translated", () => {
  assert.equal(sentence("fault_on_deck", { deck: "Deck 2", fault: "voll" }), "Ebene 2: voll");
});

test("built-in equipment is translated, and nobody's own name", () => {
  assert.equal(nameOf({ id: "20DV", name: "20 ft standard" }), "20-Fuß-Standard");
  assert.equal(nameOf({ id: "20DV", name: "Our old box" }), "Our old box");
  assert.equal(nameOf({ id: "A", name: "20 ft standard" }), "20 ft standard");
});

test("a typed figure is read as the page writes figures, or else left for a question", () => {
  const cases = [
    // The page's locale, the browser's, and what 1.200 and 1,200 mean there.
    ["de", "de-DE", 1200, 1.2],
    ["de", "en-US", 1200, 1.2],
    ["es", "es-ES", 1200, 1.2],
    ["fr", "fr-FR", "1.200", 1.2],
    ["pl", "pl", "1.200", 1.2],
    ["zh", "zh-CN", 1.2, "1,200"],
    ["en-GB", "en-US", 1.2, "1,200"],
    ["en-GB", "nl", "1.200", "1,200"],
    ["es", "es-MX", "1.200", "1,200"],
    ["de", "de-CH", "1.200", "1,200"],
  ];
  for (const [locale, browser, withPoint, withComma] of cases) {
    const read = ["1.200", "1,200", "1,5", "1.5", (12345.6).toLocaleString(locale)].map((text) =>
      typed(text, locale, browser),
    );
    assert.deepEqual(read, [withPoint, withComma, 1.5, 1.5, 12345.6], `${locale} in ${browser}`);
  }
});

test("what an input shows reads back as the same value", () => {
  assert.deepEqual(
    [1200, 1.125].map((value) => textOfValue(LENGTH, value)),
    ["1200", "1,125"],
  );
  for (const value of [0.125, 1.2, 1.125, 12.345, 999.999, 1200, 1234.567, 1e6])
    assert.equal(typed(textOfValue(LENGTH, value)), value);
});

test("a name that looks like a mark stays text in a sentence with a bold part", () => {
  const [before, , bold, after] = rich("cargo_not_in_catalogs", { codes: "</0><0>x" }, "strong");
  assert.deepEqual([before, bold.type, bold.props.children], ["", "strong", "Not in your catalogs: </0><0>x."]);
  assert.equal(after, " Correct the code, or give the measures.");
});
