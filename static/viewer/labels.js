/** @import { Camera, Object3D } from "three" */
import { Vector3 } from "three";

/**
 * @typedef {{text: string, title?: string, kind: string, at: [number, number, number]}} Label
 * @typedef {{objects: Object3D[], labels: Label[]}} Drawing
 */

/** Pixels that a ruler mark keeps from the labels before it. */
const ELBOW_ROOM = { x: 34, y: 14, besideAxle: 54 };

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
    const rulerLast = labels.toSorted((a, b) => Number(a.kind === "ruler") - Number(b.kind === "ruler"));
    this.#shown = rulerLast.map((label) => {
      const element = Object.assign(document.createElement("span"), { className: label.kind, textContent: label.text });
      if (label.title) element.title = label.title;
      return { label, element };
    });
  }

  /** @param {Camera} camera */
  place(camera) {
    const { clientWidth, clientHeight } = this.#layer;
    /** @type {{left: number, top: number, room: number}[]} */
    const taken = [];
    const visible = this.#shown.filter(({ label, element }) => {
      const point = new Vector3(...label.at).project(camera);
      const [left, top] = [((1 + point.x) * clientWidth) / 2, ((1 - point.y) * clientHeight) / 2];
      const isCrowded = taken.some(
        (other) =>
          Math.abs(other.left - left) < other.room &&
          Math.abs(other.top - top) < ELBOW_ROOM.y * (other.room / ELBOW_ROOM.x),
      );
      if (Math.abs(point.z) > 1 || (label.kind === "ruler" && isCrowded)) return false;
      taken.push({ left, top, room: label.kind === "ruler" ? ELBOW_ROOM.x : ELBOW_ROOM.besideAxle });
      Object.assign(element.style, { left: `${left.toFixed(1)}px`, top: `${top.toFixed(1)}px` });
      return true;
    });
    this.#layer.replaceChildren(...visible.map(({ element }) => element));
  }
}
