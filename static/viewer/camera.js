/** @import { Signal } from "@preact/signals" */
/** @import { Size } from "../types.js" */
import CameraControls from "camera-controls";
import * as THREE from "three";

CameraControls.install({ THREE });

/** Angles in radians. The flat views use a long lens, which draws them all but to scale. The door is on the right. */
const PRESETS = {
  "3D": { azimuth: -1.02, polar: 1.18, fov: 20 },
  Side: { azimuth: -Math.PI / 2, polar: Math.PI / 2, fov: 1 },
  Top: { azimuth: -Math.PI / 2, polar: 0.0001, fov: 1 },
  Door: { azimuth: 0, polar: Math.PI / 2, fov: 6 },
};
/** @typedef {keyof typeof PRESETS} Preset */

/** Containers side by side hide each other from any but a high viewpoint. */
const SIDE_BY_SIDE_PRESETS = { "3D": { azimuth: -1.38, polar: 0.9, fov: 12 }, Top: PRESETS.Top };

/** Pixels kept free around the container, for labels and tools. */
const MARGIN = { side: 32, top: 56, bottom: 28 };
const KEY_TURN = Math.PI / 16;

/** @param {number} fov In degrees. */
const halfHeightAtOne = (fov) => Math.tan(THREE.MathUtils.degToRad(fov / 2));

export class Camera {
  lens = new THREE.PerspectiveCamera(PRESETS["3D"].fov);
  #controls;
  #preset;
  #onChange;
  #size = new THREE.Vector3(1, 1, 1);
  /** @type {Partial<typeof PRESETS>} */
  #presets = PRESETS;
  #lowered = 0;
  #usable = new THREE.Vector2(1, 1);

  /** @param {HTMLElement} canvas @param {Signal<Preset | undefined>} preset Cleared once the planner moves the view.
   * @param {() => void} onChange */
  constructor(canvas, preset, onChange) {
    this.#preset = preset;
    this.#onChange = onChange;
    this.#controls = new CameraControls(this.lens, canvas);
    Object.assign(this.#controls, {
      smoothTime: 0.14,
      draggingSmoothTime: 0.05,
      dollyToCursor: true,
      maxPolarAngle: Math.PI / 2,
    });
    this.#controls.addEventListener("control", () => this.#onMoved());
    canvas.addEventListener("keydown", (event) => this.#onKey(event));
  }

  close() {
    this.#controls.dispose();
  }

  /** Keeps the planner's view for as long as the scene's size is the same. @param {Size} size @param {boolean} isSideBySide */
  frame({ width, height, length }, isSideBySide) {
    if (this.#size.equals(new THREE.Vector3(width, height, length))) return;
    this.#size.set(width, height, length);
    this.#presets = isSideBySide ? SIDE_BY_SIDE_PRESETS : PRESETS;
    const preset = this.#preset.peek();
    this.turnTo(preset && preset in this.#presets ? preset : "3D", false);
  }

  /** @param {number} width @param {number} height */
  resize(width, height) {
    this.lens.aspect = width / height;
    this.#usable.set(
      Math.max(0.5, 1 - (2 * MARGIN.side) / width),
      Math.max(0.5, 1 - (MARGIN.top + MARGIN.bottom) / height),
    );
    this.#lowered = (MARGIN.top - MARGIN.bottom) / height;
    const preset = this.#preset.peek();
    if (preset) this.turnTo(preset, false);
  }

  /** @param {Preset} preset @param {boolean} glide */
  turnTo(preset, glide) {
    const { azimuth, polar, fov } = this.#presets[preset] ?? PRESETS[preset];
    const smooth = glide && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    // Stepping back as the lens narrows keeps the load the same size on screen.
    const sameSize = (this.#controls.distance * halfHeightAtOne(this.lens.fov)) / halfHeightAtOne(fov);
    this.lens.fov = fov;
    const { distance, target } = this.#fit(new THREE.Spherical(1, polar, azimuth));
    Object.assign(this.#controls, { minDistance: distance / 20, maxDistance: distance * 4 });
    this.#controls.dollyTo(sameSize, false);
    this.#controls.normalizeRotations();
    this.#controls.moveTo(target.x, target.y, target.z, smooth);
    this.#controls.rotateTo(azimuth, polar, smooth);
    this.#controls.dollyTo(distance, smooth);
    this.#preset.value = preset;
    this.#onChange();
  }

  /** Moves on by this much time, and says whether anything moved. @param {number} seconds */
  advance(seconds) {
    const moved = this.#controls.update(Math.max(seconds, 1 / 120));
    const reach = this.#size.length();
    const distance = this.lens.position.distanceTo(this.#size.clone().multiplyScalar(0.5));
    this.lens.near = Math.max(distance - reach, reach / 100);
    this.lens.far = distance + reach;
    this.lens.updateProjectionMatrix();
    return moved;
  }

  /** The nearest view from this direction that shows the whole container. @param {THREE.Spherical} direction */
  #fit(direction) {
    const back = new THREE.Vector3().setFromSpherical(direction);
    const right = new THREE.Vector3(0, 1, 0).cross(back).normalize();
    const up = back.clone().cross(right);
    const corners = Array.from({ length: 8 }, (_, bits) =>
      new THREE.Vector3(bits & 1, (bits >> 1) & 1, bits >> 2).subScalar(0.5).multiply(this.#size),
    );
    const target = this.#size.clone().multiplyScalar(0.5);
    // Two opposite sides of the view, each pushed in until it touches a corner, meet where the camera belongs.
    const touch = (/** @type {THREE.Vector3} */ axis, /** @type {number} */ slope) => {
      const [ahead, behind] = [1, -1].map((side) =>
        Math.max(...corners.map((corner) => (side * corner.dot(axis)) / slope + corner.dot(back))),
      );
      target.addScaledVector(axis, ((ahead - behind) * slope) / 2);
      return (ahead + behind) / 2;
    };
    const slope = halfHeightAtOne(this.lens.fov);
    const distance = Math.max(
      touch(right, slope * this.lens.aspect * this.#usable.x),
      touch(up, slope * this.#usable.y),
    );
    return { distance, target: target.addScaledVector(up, this.#lowered * slope * distance) };
  }

  #onMoved() {
    this.#preset.value = undefined;
    this.#onChange();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const zoom = this.#controls.distance / 6;
    /** @type {Record<string, number[] | undefined>} */
    const moves = {
      ArrowLeft: [KEY_TURN, 0, 0],
      ArrowRight: [-KEY_TURN, 0, 0],
      ArrowUp: [0, -KEY_TURN, 0],
      ArrowDown: [0, KEY_TURN, 0],
      "+": [0, 0, zoom],
      "=": [0, 0, zoom],
      "-": [0, 0, -zoom],
    };
    const move = moves[event.key];
    if (!move || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.#controls.rotate(move[0], move[1], true);
    this.#controls.dolly(move[2], true);
    this.#onMoved();
  }
}
