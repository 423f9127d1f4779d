import assert from "node:assert/strict";
import { test } from "node:test";
import { faultOf, textOfValue, valueOfText } from "../../static/job/entry.js";
import { COLUMNS } from "../../static/job/item-fields.js";
import { STACKING_FIELDS } from "../../static/job/load-fields.js";
import { decimalMarkOf, readings, readNumber } from "../../static/job/numbers.js";

const field = (key) => COLUMNS.find((column) => column.key === key);

test("numbers with one meaning are read however they are spelt", () => {
  const spellings = {
    12.5: 12.5,
    "12,5": 12.5,
    ",5": 0.5,
    "7.": 7,
    "0,200": 0.2,
    "1234,567": 1234.567,
    "1,200.5": 1200.5,
    "1.200,5": 1200.5,
    "1,200,000": 1200000,
    "1.200.000": 1200000,
    "1 200": 1200,
    "1\u202f200,25": 1200.25,
    "1'200": 1200,
    "１２０": 120,
    "−4": -4,
    0.33333333333: 0.333333,
  };
  for (const [text, value] of Object.entries(spellings)) assert.equal(readNumber(text), value, text);
});

test("a number with two meanings is read only with a decimal mark", () => {
  for (const text of ["1,200", "1.200"]) {
    assert.deepEqual(readings(text), [1.2, 1200]);
    assert.equal(readNumber(text), undefined);
  }
  assert.equal(readNumber("1,200", "."), 1200);
  assert.equal(readNumber("1,200", ","), 1.2);
});

test("other text is no number", () => {
  for (const text of [
    "",
    "-",
    ".",
    "NaN",
    "Infinity",
    "1e3",
    "0x10",
    "1,2,3",
    "12 5",
    "1.2.3",
    "12abc",
    "9".repeat(20),
  ]) {
    assert.deepEqual(readings(text), [], text);
  }
});

test("a list shows its decimal mark only if its numbers agree", () => {
  assert.equal(decimalMarkOf(["1.200", "12,5", "40"]), ",");
  assert.equal(decimalMarkOf(["1,200", "1,200,000"]), ".");
  assert.equal(decimalMarkOf(["1,200", "40"]), undefined);
  assert.equal(decimalMarkOf(["12,5", "12.5"]), undefined);
});

test("what is typed wrongly is kept, and its fault named", () => {
  const cases = [
    ["length", "abc", "abc", "must be a number"],
    ["length", "-5", -5, "must be above zero"],
    ["length", "1,200", "1,200", "could be 1200 or 1.2"],
    ["weight", "-1", -1, "must be zero or more"],
    ["quantity", "2.5", 2.5, "must be a whole number"],
    ["quantity", " MAX ", "max", undefined],
    ["name", "007\0\ud800", "007", undefined],
  ];
  for (const [key, text, value, fault] of cases) {
    assert.equal(valueOfText(field(key), text), value);
    assert.equal(faultOf(field(key), value), fault);
  }
});

test("shares are typed as percentages", () => {
  const [support] = STACKING_FIELDS;
  assert.equal(valueOfText(support, "57%"), 0.57);
  assert.equal(textOfValue(support, 0.57), "57");
  assert.equal(faultOf(support, 1.2), "must be at most 100%");
});

test("feet, inches and fractions are typed as on a tape", () => {
  const typed = (text, unit) => valueOfText(field("length"), text, undefined, unit);
  for (const text of [`4' 2"`, "4'2", `4'-2"`, "4 ft 2 in", "4\u2032 2\u2033", '50"', "4' 2''"]) {
    assert.equal(typed(text, "in"), 50, text);
    assert.equal(typed(text, "mm"), 1270, text);
  }
  for (const text of ["47 1/4", "47-1/4", "47¼", '47 1/4"', "3' 11 1/4"]) assert.equal(typed(text, "in"), 47.25, text);
  assert.equal(typed("4'", "ft"), 4);
  assert.equal(typed("1'200", "mm"), 1200);
  for (const text of ["four'", "4' x", "1/3", '"']) assert.equal(typed(text, "in"), text);
  assert.equal(valueOfText(field("weight"), "4'", undefined, "in"), "4'");
});
