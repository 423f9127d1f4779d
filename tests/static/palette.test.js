import assert from "node:assert/strict";
import { test } from "node:test";
import { itemColour } from "../../static/plan/colours.js";

/** Linear RGB as it is seen with one kind of cone missing, by the model of Machado, Oliveira and Fernandes (2009). */
const SIGHTS = {
  normal: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
const TO_XYZ = [0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505];

const times = (matrix, vector) =>
  [0, 3, 6].map((row) => vector.reduce((sum, value, column) => sum + value * matrix[row + column], 0));

function cielab(colour, sight) {
  const linear = [1, 3, 5]
    .map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  const seen = times(sight, linear).map((value) => Math.min(1, Math.max(0, value)));
  const white = times(TO_XYZ, [1, 1, 1]);
  const [x, y, z] = times(TO_XYZ, seen).map((value, axis) => Math.cbrt(value / white[axis]));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

for (const [name, sight] of Object.entries(SIGHTS)) {
  test(`the first twelve items' colours stay apart with ${name} sight`, () => {
    const colours = Array.from({ length: 12 }, (_, row) => cielab(itemColour({ id: `I${row}` }, row), sight));
    colours.forEach((colour, row) => {
      for (const [earlier, other] of colours.slice(0, row).entries()) {
        const distance = Math.hypot(...colour.map((value, axis) => value - other[axis]));
        assert.ok(distance >= (row < 7 ? 23 : 14), `${earlier} and ${row} are ${distance} apart`);
      }
    });
  });
}
