/** The 3D view. The scene is in the job's units, and is rebuilt from the plan whenever that changes. */
/** @import { Signal } from "@preact/signals" */
/** @import { Container, Item, LoadedContainer, Units } from "../types.js" */
/** @import { Band } from "../plan/colours.js" */
/** @import { Preset } from "./camera.js" */
/** @import { Label } from "./labels.js" */
import { Group, Raycaster, Scene, Vector2, WebGLRenderer } from "three";
import { counted } from "../plan/figures.js";
import { drawBalance } from "./balance.js";
import { Camera } from "./camera.js";
import { Labels } from "./labels.js";
import { Pieces } from "./pieces.js";
import { discard } from "./shapes.js";
import { drawShell } from "./shell.js";

/**
 * @typedef {{index: number, x: number, y: number}} Pointed A placement, and the pointer as shares of the view.
 * @typedef {{container?: Container, units: Units, loaded?: LoadedContainer, items: Map<string, Item>,
 *   bands: Map<string, Band>, showsBalance: boolean}} Picture
 */

const LONGEST_TAP = 6; // pixels

export class Viewer {
  #renderer = new WebGLRenderer({ antialias: true, alpha: true });
  #scene = new Scene();
  #pieces = new Pieces();
  #fittings = new Group();
  #camera;
  #labels;
  #pointed;
  #frame = 0;
  #lastFrameTime = 0;

  /**
   * Throws where there is no WebGL.
   * @param {HTMLElement} host @param {{pointed: Signal<Pointed | undefined>, preset: Signal<Preset | undefined>}} reports
   */
  constructor(host, { pointed, preset }) {
    const canvas = this.#renderer.domElement;
    canvas.tabIndex = 0;
    canvas.setAttribute("role", "img");
    host.append(canvas);
    this.#pointed = pointed;
    this.#camera = new Camera(canvas, preset, () => this.#redraw());
    this.#labels = new Labels(host);
    this.#scene.add(this.#pieces.group, this.#fittings);
    this.#listenToPointer(canvas);
    canvas.addEventListener("webglcontextrestored", () => this.#redraw());
    new ResizeObserver(() => this.#resize(host)).observe(host);
  }

  /** @param {Picture} picture */
  show({ container, units, loaded, items, bands, showsBalance }) {
    discard(this.#fittings);
    /** @type {Label[]} */
    const labels = [];
    if (container) {
      const parts = [drawShell(container, units)];
      if (loaded && showsBalance) parts.push(drawBalance(container, loaded.summary, units));
      this.#fittings.add(...parts.flatMap((part) => part.objects));
      labels.push(...parts.flatMap((part) => part.labels));
      this.#camera.frame(container);
    }
    const placements = loaded?.placements ?? [];
    this.#pieces.show(placements, items, bands);
    this.#labels.show(labels);
    this.#point(undefined);
    this.#renderer.domElement.ariaLabel = `3D view of ${counted(placements.length, "piece")}. Arrow keys turn it, plus and minus zoom.`;
    this.#redraw();
  }

  /** @param {Preset} preset */
  turnTo(preset) {
    this.#camera.turnTo(preset, true);
  }

  /** @param {HTMLCanvasElement} canvas */
  #listenToPointer(canvas) {
    const pressedAt = new Vector2();
    canvas.addEventListener("pointerdown", (event) => pressedAt.set(event.clientX, event.clientY));
    canvas.addEventListener("pointermove", (event) => this.#point(event.buttons ? undefined : event));
    canvas.addEventListener("pointerup", (event) => {
      if (pressedAt.distanceTo(new Vector2(event.clientX, event.clientY)) <= LONGEST_TAP) this.#point(event);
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
      const index = this.#pieces.firstHit(caster.ray);
      if (index !== undefined) pointed = { index, x, y };
    }
    if (pointed?.index !== this.#pointed.peek()?.index) {
      this.#pieces.outline(pointed?.index);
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
