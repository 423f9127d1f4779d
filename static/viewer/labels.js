/** @import { Camera, Object3D } from "three" */
import { Vector3 } from "three";

/**
 * @typedef {{text: string, title?: string, kind: string, at: [number, number, number]}} Label
 * @typedef {{objects: Object3D[], labels: Label[]}} Drawing
 */

/** About what a label takes, in pixels. Measuring each would lay the page out in every frame. */
const ROOM = { perLetter: 6, around: 10, line: 16, boxedLine: 21 };

/** Ruler marks and captions come last, and are left out where there is no room. @param {Label} label */
const isOptional = ({ kind }) => /^(ruler|caption)/.test(kind);

/** Measures, broken rules and the marks of securing must all be read, so they step aside instead. @param {Label} label */
const isMovable = ({ kind }) => /\b(measure|broken|means)\b/.test(kind);
/** In pixels: by how much at a time, and how far at most. */
const ASIDE = { step: 5, most: 70 };

/** @param {Label} label */
const rankOf = (label) => (isOptional(label) ? 2 : Number(isMovable(label)));

/** Text pinned to points of the scene. It is HTML, so it stays sharp and costs no draw call. */
export class Labels {
  #layer = Object.assign(document.createElement("div"), { className: "labels" });
  /** @type {{label: Label, element: HTMLElement}[]} */
  #shown = [];

  /** @param {HTMLElement} host */
  constructor(host) {
    host.append(this.#layer);
  }

  /** @param {Label[]} labels */
  show(labels) {
    const inOrder = labels.toSorted((a, b) => rankOf(a) - rankOf(b));
    this.#shown = inOrder.map((label) => {
      const element = Object.assign(document.createElement("span"), { className: label.kind, textContent: label.text });
      if (label.title) element.title = label.title;
      return { label, element };
    });
  }

  /** @param {Camera} camera */
  place(camera) {
    const { clientWidth, clientHeight } = this.#layer;
    /** @type {{left: number, top: number, width: number}[]} */
    const taken = [];
    const visible = this.#shown.filter(({ label, element }) => {
      const point = new Vector3(...label.at).project(camera);
      const [left, width] = [((1 + point.x) * clientWidth) / 2, label.text.length * ROOM.perLetter + ROOM.around];
      let top = ((1 - point.y) * clientHeight) / 2;
      const isCrowded = (/** @type {number} */ line) =>
        taken.some(
          (other) => Math.abs(other.left - left) < (other.width + width) / 2 && Math.abs(other.top - top) < line,
        );
      if (Math.abs(point.z) > 1 || (isOptional(label) && isCrowded(ROOM.line))) return false;
      // Towards the middle, since tools lie along the view's edges.
      const step = top < clientHeight / 2 ? ASIDE.step : -ASIDE.step;
      for (let moved = 0; isMovable(label) && moved < ASIDE.most && isCrowded(ROOM.boxedLine); moved += ASIDE.step)
        top += step;
      taken.push({ left, top, width });
      Object.assign(element.style, { left: `${left.toFixed(1)}px`, top: `${top.toFixed(1)}px` });
      return true;
    });
    this.#layer.replaceChildren(...visible.map(({ element }) => element));
  }

  /** Paints the labels as they stand on the page. @param {CanvasRenderingContext2D} picture In the page's pixels. */
  paint(picture) {
    const origin = this.#layer.getBoundingClientRect();
    /** @param {string} colour @param {() => void} outline */
    const fill = (colour, outline) => {
      picture.fillStyle = colour;
      picture.beginPath();
      outline();
      picture.fill();
    };
    for (const { label, element } of this.#shown.filter((shown) => shown.element.isConnected)) {
      const { x, y, width, height } = element.getBoundingClientRect();
      const [left, top] = [x - origin.x, y - origin.y];
      const { backgroundColor, color, font, left: pinLeft, top: pinTop } = getComputedStyle(element);
      fill(backgroundColor, () => picture.roundRect(left, top, width, height, 4));
      if (label.kind.startsWith("centre"))
        fill(backgroundColor, () => picture.arc(parseFloat(pinLeft), parseFloat(pinTop), 7, 0, 2 * Math.PI));
      Object.assign(picture, { font, fillStyle: color, textAlign: "center", textBaseline: "middle" });
      picture.fillText(label.text, left + width / 2, top + height / 2 + 1);
    }
  }
}
