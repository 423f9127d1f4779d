/** The items' names, written once into one texture from which the pieces' shader prints them on every face. */
/** @import { Item } from "../types.js" */
import { CanvasTexture } from "three";

/** The texture is this many pixels square, with plates twice as wide as high. */
const SIDE = 2048;
const FEWEST_COLUMNS = 8;
/** With more, a plate would be too coarse to read. */
const MOST_COLUMNS = 32;
const LONGEST_LINE = 18;

/** @param {string} text */
function shortened(text) {
  const letters = [...text];
  return letters.length > LONGEST_LINE ? `${letters.slice(0, LONGEST_LINE - 1).join("")}…` : text;
}

/** White on black, as a stencil. `plates` numbers them by item id, in reading order.
 * @param {Item[]} items @param {number} needed The first so many get a plate, and the others one if there is room. */
export function namePlates(items, needed) {
  const columns = Math.min(MOST_COLUMNS, Math.max(FEWEST_COLUMNS, Math.ceil(Math.sqrt(needed / 2))));
  const [width, height] = [SIDE / columns, SIDE / columns / 2];
  const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillRect(0, 0, SIDE, SIDE);
  Object.assign(pen, { fillStyle: "#fff", textAlign: "center", textBaseline: "middle" });
  const { fontFamily } = getComputedStyle(document.body);
  const plated = items.slice(0, 2 * columns * columns);
  plated.forEach(({ id, name }, plate) => {
    /** @param {string} text @param {number} size @param {number} level Both as shares of the plate's height. */
    const write = (text, size, level) => {
      pen.font = `650 ${size * height}px ${fontFamily}`;
      const [x, y] = [((plate % columns) + 0.5) * width, (Math.floor(plate / columns) + level) * height];
      pen.fillText(shortened(text), x, y, width * 0.92);
    };
    const isNamed = name && name !== id;
    write(id, id.length > 4 ? 0.36 : 0.62, isNamed ? 0.36 : 0.54);
    if (isNamed) write(name, 0.23, 0.8);
  });
  const texture = Object.assign(new CanvasTexture(canvas), { flipY: false, anisotropy: 4 });
  return { texture, columns, plates: new Map(plated.map(({ id }, plate) => [id, plate])) };
}
