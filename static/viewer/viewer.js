/** The 3D view. The scene is in the job's units, and is rebuilt from the picture whenever that changes. */
/** @import { Signal } from "@preact/signals" */
/** @import { Box } from "../types.js" */
/** @import { Picture, Shown } from "../plan/picture.js" */
/** @import { Preset } from "./camera.js" */
/** @import { Drawing, Label } from "./labels.js" */
import { Group, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from "three";
import { sentence } from "../messages/index.js";
import { sideBySide } from "../plan/side-by-side.js";
import { drawBalances } from "./balance.js";
import { Camera } from "./camera.js";
import { drawCut, drawMeasures } from "./guides.js";
import { Labels } from "./labels.js";
import { paintsOf } from "./paints.js";
import { Pieces } from "./pieces.js";
import { drawSecuring } from "./securing.js";
import { discard, frame, moved } from "./shapes.js";
import { drawCaptions, drawMarks, drawShells, insideOf } from "./shell.js";

/**
 * @typedef {Shown & {corner: {x: number, z: number}}} Positioned A container at its place in the scene.
 * @typedef {{positioned: Positioned, piece?: number, x: number, y: number}} Pointed With the pointer as shares of the view.
 * @typedef {{pointed: Signal<Pointed | undefined>, preset: Signal<Preset | undefined>,
 *   onOpen?: (index: number) => void}} Reports `onOpen` hears of a click on one of several containers.
 * @typedef {{clientX: number, clientY: number}} Pointer
 */

const LONGEST_TAP = 6; // pixels
const SNAPSHOT_SCALE = 2;

/** @param {Pointed} pointed */
function boxOf({ positioned: { container, loaded, corner }, piece }) {
  return moved(loaded && piece !== undefined ? loaded.placements[piece] : insideOf(container), corner);
}

/** The size of a container, with cargo that sticks out above it or at its rear. @param {Shown} shown */
function extentOf({ container: { width, height, length }, loaded }) {
  const { overheight = 0, overlength = 0 } = loaded?.summary?.out_of_gauge ?? {};
  return { width, height: height + overheight, length: length + overlength };
}

export class Viewer {
  #renderer = new WebGLRenderer({ antialias: true, alpha: true });
  canvas = this.#renderer.domElement;
  #scene = new Scene();
  #pieces = new Pieces();
  /** @type {Map<string, {group: Group, labels: Label[]}>} */
  #layers = new Map();
  #camera;
  #labels;
  #pointed;
  #sizeWatch;
  /** @type {Picture | undefined} */
  #picture;
  /** @type {Box | undefined} */
  #measured;
  #paints = paintsOf(false);
  #isSideBySide = false;
  #frame = 0;
  #lastFrameTime = 0;

  /** Throws where there is no WebGL. @param {HTMLElement} host @param {Reports} reports */
  constructor(host, { pointed, preset, onOpen }) {
    const { canvas } = this;
    canvas.tabIndex = 0;
    canvas.setAttribute("role", "img");
    host.append(canvas);
    this.#pointed = pointed;
    this.#camera = new Camera(canvas, preset, () => this.redraw());
    this.#labels = new Labels(host);
    this.#scene.add(this.#pieces.group);
    this.#listenToPointer(canvas, onOpen);
    canvas.addEventListener("webglcontextrestored", () => this.redraw());
    this.#sizeWatch = new ResizeObserver(() => this.#resize(host));
    this.#sizeWatch.observe(host);
  }

  get lens() {
    return this.#camera.lens;
  }

  /** A browser allows only a few WebGL canvases at once. */
  close() {
    cancelAnimationFrame(this.#frame);
    this.#sizeWatch.disconnect();
    this.#camera.close();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  /** @param {Picture} picture */
  show(picture) {
    const { shown, units, cut, showsBalance, isDark } = picture;
    const { corners, size } = sideBySide(shown.map(extentOf));
    const containers = shown.map((one, place) => ({ ...one, corner: corners[place] }));
    const paints = paintsOf(isDark);
    const parts = [drawShells(containers, paints), drawSecuring(containers, paints, Boolean(picture.marksSecuring))];
    [this.#picture, this.#paints, this.#isSideBySide] = [picture, paints, containers.length > 1];
    if (this.#isSideBySide) parts.push(drawCaptions(containers));
    else if (containers.length) {
      const [{ container, loaded }] = containers;
      parts.push(drawMarks(container, units, paints));
      if (loaded && showsBalance) parts.push(...drawBalances(container, loaded, units, paints));
      if (cut) parts.push(drawCut(cut, container, paints));
    }
    if (containers.length) this.#camera.frame(size, this.#isSideBySide);
    this.#pieces.show(containers, picture);
    this.overlay("fittings", {
      objects: parts.flatMap((part) => part.objects),
      labels: parts.flatMap((part) => part.labels),
    });
    this.measure(this.#measured);
    this.#point(undefined);
    const code = containers[0]?.loaded ? "view_3d_of_pieces" : "view_3d_of_empty";
    this.canvas.ariaLabel = sentence(code, { count: this.#pieces.count });
  }

  /** Replaces what the layer of this name holds. A layer outlasts a new picture.
   * @param {string} name @param {Partial<Drawing>} [drawing] */
  overlay(name, { objects = [], labels = [] } = {}) {
    const { group = new Group(), labels: before = [] } = this.#layers.get(name) ?? {};
    if (!objects.length && !group.children.length && !labels.length && !before.length) return;
    discard(group);
    for (const object of objects) group.add(object);
    this.#scene.add(group);
    this.#layers.set(name, { group, labels });
    if (labels.length || before.length) this.#labels.show([...this.#layers.values()].flatMap((layer) => layer.labels));
    this.redraw();
  }

  /** Draws a box's gaps to the container that is shown alone. @param {Box | undefined} box */
  measure(box) {
    this.#measured = box;
    const { shown: [alone] = [], units } = this.#picture ?? {};
    this.overlay("measures", box && alone && units && drawMeasures(box, alone.container, units, this.#paints));
  }

  /** A container shown alone has its corner at the origin. @param {Pointer} pointer */
  rayAt(pointer) {
    const { x, y } = this.#sharesAt(pointer);
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2(2 * x - 1, 1 - 2 * y), this.lens);
    return caster.ray;
  }

  /** The piece that is drawn under the pointer, and the point of it that is hit. @param {Pointer} pointer */
  pick(pointer) {
    const ray = this.rayAt(pointer);
    const { positioned, piece, distance } = this.#pieces.firstHit(ray);
    return positioned && piece !== undefined
      ? { positioned, piece, distance, point: ray.at(distance, new Vector3()) }
      : undefined;
  }

  /** Where a point of the scene is in the window. @param {{x: number, y: number, z: number}} point */
  screenOf(point) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = new Vector3(point.x, point.y, point.z).project(this.lens);
    return { x: left + ((1 + x) * width) / 2, y: top + ((1 - y) * height) / 2 };
  }

  /** The view and its labels on the page's colour, at twice the page's pixels. */
  snapshot() {
    const view = this.canvas;
    const canvas = document.createElement("canvas");
    const picture = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const ratio = this.#renderer.getPixelRatio();
    this.#renderer.setPixelRatio(SNAPSHOT_SCALE);
    // The browser may empty a WebGL canvas as soon as this task ends.
    this.#draw(performance.now());
    Object.assign(canvas, { width: view.width, height: view.height });
    picture.fillStyle = this.#paints.paper;
    picture.fillRect(0, 0, view.width, view.height);
    picture.drawImage(view, 0, 0);
    picture.scale(SNAPSHOT_SCALE, SNAPSHOT_SCALE);
    this.#labels.paint(picture);
    this.#renderer.setPixelRatio(ratio);
    this.#draw(performance.now());
    return canvas;
  }

  /** @param {Preset} preset */
  turnTo(preset) {
    this.#camera.turnTo(preset, true);
  }

  /** @param {HTMLCanvasElement} canvas @param {Reports["onOpen"]} onOpen */
  #listenToPointer(canvas, onOpen) {
    const pressedAt = new Vector2();
    canvas.addEventListener("pointerdown", (event) => pressedAt.set(event.clientX, event.clientY));
    canvas.addEventListener("pointermove", (event) => this.#point(event.buttons ? undefined : event));
    canvas.addEventListener("pointerup", (event) => {
      if (pressedAt.distanceTo(new Vector2(event.clientX, event.clientY)) > LONGEST_TAP) return;
      this.#point(event);
      const pointed = this.#pointed.peek();
      if (pointed && this.#isSideBySide && event.button === 0) onOpen?.(pointed.positioned.index);
    });
    // A finger leaves as soon as it lifts, and its card must outlast that.
    canvas.addEventListener("pointerleave", (event) => event.pointerType === "touch" || this.#point(undefined));
    canvas.addEventListener("wheel", () => this.#point(undefined), { passive: true });
  }

  /** @param {Pointer} pointer */
  #sharesAt({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  /** @param {Pointer | undefined} pointer */
  #point(pointer) {
    /** @type {Pointed | undefined} */
    let pointed;
    if (pointer) {
      const { positioned, piece } = this.#pieces.firstHit(this.rayAt(pointer));
      if (positioned && this.#isSideBySide) pointed = { positioned, ...this.#sharesAt(pointer) };
      else if (positioned && piece !== undefined) pointed = { positioned, piece, ...this.#sharesAt(pointer) };
    }
    const before = this.#pointed.peek();
    if (pointed?.positioned !== before?.positioned || pointed?.piece !== before?.piece) {
      this.overlay("pointed", pointed && { objects: [frame([boxOf(pointed)], this.#paints.ink, { onTop: true })] });
      this.canvas.classList.toggle("opens", Boolean(pointed) && this.#isSideBySide);
    }
    this.#pointed.value = pointed;
  }

  /** @param {HTMLElement} host */
  #resize({ clientWidth: width, clientHeight: height }) {
    if (!width || !height) return;
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(width, height, false);
    this.#camera.resize(width, height);
    // Resizing clears the canvas, and waiting for the next frame would show that as a flicker.
    this.#draw(performance.now());
  }

  /** Draws once in the next frame, however often it is called. */
  redraw() {
    if (this.#frame) return;
    this.#lastFrameTime = performance.now();
    this.#frame = requestAnimationFrame(() => this.#draw(performance.now()));
  }

  /** Asks for another frame only while the camera is moving. @param {number} now */
  #draw(now) {
    cancelAnimationFrame(this.#frame);
    const isMoving = this.#camera.advance((now - this.#lastFrameTime) / 1000);
    this.#frame = 0;
    if (isMoving) this.redraw();
    this.#renderer.render(this.#scene, this.lens);
    this.#labels.place(this.lens);
    this.canvas.dataset.pieces = String(this.#pieces.count);
  }
}
