/** The 3D view. The scene is in the job's units, and is rebuilt from the plan whenever that changes. */
/** @import { Signal } from "@preact/signals" */
/** @import { Container, Item, LoadedContainer, Units } from "../types.js" */
/** @import { Band } from "../plan/colours.js" */
/** @import { Preset } from "./camera.js" */
import { Group, Raycaster, Scene, Vector2, WebGLRenderer } from "three";
import { counted } from "../plan/figures.js";
import { yardOf } from "../plan/yard.js";
import { drawBalance } from "./balance.js";
import { Camera } from "./camera.js";
import { Labels } from "./labels.js";
import { Pieces } from "./pieces.js";
import { discard, moved } from "./shapes.js";
import { drawCaptions, drawMarks, drawShells, insideOf } from "./shell.js";

/**
 * @typedef {{index: number, container: Container, loaded?: LoadedContainer}} Shown `index` is its place in the plan.
 * @typedef {Shown & {corner: {x: number, z: number}}} Bay A container at its place in the scene.
 * @typedef {{bay: Bay, piece?: number, x: number, y: number}} Pointed With the pointer as shares of the view.
 * @typedef {{shown: Shown[], units: Units, items: Map<string, Item>, bands: Map<string, Band>,
 *   showsBalance: boolean}} Picture
 * @typedef {{pointed: Signal<Pointed | undefined>, preset: Signal<Preset | undefined>,
 *   onOpen: (index: number) => void}} Reports `onOpen` hears of a click on one of several containers.
 */

const LONGEST_TAP = 6; // pixels
const SNAPSHOT_SCALE = 2;

/** @param {Pointed} pointed */
function boxOf({ bay: { container, loaded, corner }, piece }) {
  return moved(loaded && piece !== undefined ? loaded.placements[piece] : insideOf(container), corner);
}

export class Viewer {
  #renderer = new WebGLRenderer({ antialias: true, alpha: true });
  #scene = new Scene();
  #pieces = new Pieces();
  #fittings = new Group();
  #camera;
  #labels;
  #pointed;
  #isYard = false;
  #frame = 0;
  #lastFrameTime = 0;

  /** Throws where there is no WebGL. @param {HTMLElement} host @param {Reports} reports */
  constructor(host, { pointed, preset, onOpen }) {
    const canvas = this.#renderer.domElement;
    canvas.tabIndex = 0;
    canvas.setAttribute("role", "img");
    host.append(canvas);
    this.#pointed = pointed;
    this.#camera = new Camera(canvas, preset, () => this.#redraw());
    this.#labels = new Labels(host);
    this.#scene.add(this.#pieces.group, this.#fittings);
    this.#listenToPointer(canvas, onOpen);
    canvas.addEventListener("webglcontextrestored", () => this.#redraw());
    new ResizeObserver(() => this.#resize(host)).observe(host);
  }

  /** @param {Picture} picture */
  show({ shown, units, items, bands, showsBalance }) {
    const { corners, size } = yardOf(shown.map(({ container }) => container));
    const bays = shown.map((one, place) => ({ ...one, corner: corners[place] }));
    const parts = [drawShells(bays)];
    this.#isYard = bays.length > 1;
    if (this.#isYard) parts.push(drawCaptions(bays));
    else if (bays.length) {
      const [{ container, loaded }] = bays;
      parts.push(drawMarks(container, units));
      if (loaded && showsBalance) parts.push(drawBalance(container, loaded.summary, units));
    }
    if (bays.length) this.#camera.frame(size, this.#isYard);
    discard(this.#fittings);
    this.#fittings.add(...parts.flatMap((part) => part.objects));
    this.#pieces.show(bays, items, bands);
    this.#labels.show(parts.flatMap((part) => part.labels));
    this.#point(undefined);
    this.#renderer.domElement.ariaLabel = `3D view of ${counted(this.#pieces.count, "piece")}. Arrow keys turn it, plus and minus zoom.`;
    this.#redraw();
  }

  /** The view and its labels on white, at twice the page's pixels. */
  snapshot() {
    const view = this.#renderer.domElement;
    const canvas = document.createElement("canvas");
    const picture = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const ratio = this.#renderer.getPixelRatio();
    this.#renderer.setPixelRatio(SNAPSHOT_SCALE);
    // The browser may empty a WebGL canvas as soon as this task ends.
    this.#draw(performance.now());
    Object.assign(canvas, { width: view.width, height: view.height });
    picture.fillStyle = "#ffffff";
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
      if (pointed && this.#isYard && event.button === 0) onOpen(pointed.bay.index);
    });
    // A finger leaves as soon as it lifts, and its card must outlast that.
    canvas.addEventListener("pointerleave", (event) => event.pointerType === "touch" || this.#point(undefined));
    canvas.addEventListener("wheel", () => this.#point(undefined), { passive: true });
  }

  /** @param {PointerEvent | undefined} event */
  #point(event) {
    const { left, top, width, height } = this.#renderer.domElement.getBoundingClientRect();
    /** @type {Pointed | undefined} */
    let pointed;
    if (event) {
      const [x, y] = [(event.clientX - left) / width, (event.clientY - top) / height];
      const caster = new Raycaster();
      caster.setFromCamera(new Vector2(2 * x - 1, 1 - 2 * y), this.#camera.lens);
      const { bay, index } = this.#pieces.firstHit(caster.ray);
      if (bay && this.#isYard) pointed = { bay, x, y };
      else if (bay && index !== undefined) pointed = { bay, piece: index, x, y };
    }
    const before = this.#pointed.peek();
    if (pointed?.bay !== before?.bay || pointed?.piece !== before?.piece) {
      this.#pieces.outline(pointed && boxOf(pointed));
      this.#renderer.domElement.classList.toggle("opens", Boolean(pointed) && this.#isYard);
      this.#redraw();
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

  #redraw() {
    if (this.#frame) return;
    this.#lastFrameTime = performance.now();
    this.#frame = requestAnimationFrame(() => this.#draw(performance.now()));
  }

  /** Asks for another frame only while the camera is moving. @param {number} now */
  #draw(now) {
    cancelAnimationFrame(this.#frame);
    const isMoving = this.#camera.advance((now - this.#lastFrameTime) / 1000);
    this.#frame = 0;
    if (isMoving) this.#redraw();
    this.#renderer.render(this.#scene, this.#camera.lens);
    this.#labels.place(this.#camera.lens);
    this.#renderer.domElement.dataset.pieces = String(this.#pieces.count);
  }
}
