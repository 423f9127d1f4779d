/** Selecting and dragging in the 3D view. A press on a piece is the editor's; any other turns the camera as ever. */
/** @import { Vector } from "../../editor/boxes.js" */
/** @import { Carry, Place } from "../../editor/carry.js" */
/** @import { Viewer } from "../../viewer/viewer.js" */
import { batch } from "@preact/signals";
import { shifted } from "../../editor/boxes.js";
import { carryOf, move } from "../../editor/commands.js";
import { Drag } from "../../editor/drag.js";
import { ruleNames } from "../../editor/rule-names.js";
import { measuredBox } from "../../state/display.js";
import {
  carrying,
  isEditing,
  perform,
  pieces,
  rules,
  scene,
  select,
  selected,
  unlessRefused,
} from "../../state/editing.js";
import { lifted } from "../../state/run.js";
import { loaded } from "../../state/view.js";
import { selectBlock, selectItem, step, takeOut, wouldBreak } from "./actions.js";
import { Ghost } from "./marks.js";

/** In pixels: how far a click may slip, and from how far a face draws a piece to it. */
const SLIP = 4;
const SNAP_REACH = 9;

/** @param {PointerEvent} from @param {PointerEvent} to */
const isDrag = (from, to) => Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > SLIP;

/** The selected pieces on their way to a new place. */
class DragGesture {
  #viewer;
  #carry;
  #drag;
  #ghost;
  #reach;
  #tray = document.querySelector(".tray")?.getBoundingClientRect();
  /** None while the pointer is over the tray. @type {Place | undefined} */
  #place;

  /** @param {Viewer} viewer @param {Carry} carry @param {Vector} grip */
  constructor(viewer, carry, grip) {
    const { lens, canvas } = viewer;
    const far = Math.hypot(lens.position.x - grip.x, lens.position.y - grip.y, lens.position.z - grip.z);
    const held = new Set(selected.value);
    this.#viewer = viewer;
    this.#carry = carry;
    this.#drag = new Drag(carry, grip);
    this.#ghost = new Ghost(viewer, carry.pieces);
    this.#reach = (SNAP_REACH * 2 * far * Math.tan((lens.fov * Math.PI) / 360)) / canvas.clientHeight;
    lifted.value = new Set(loaded.value?.placements.filter((_, index) => held.has(pieces.value[index])));
  }

  /** @param {PointerEvent} event */
  follow(event) {
    const { clientX: x, clientY: y, altKey } = event;
    const tray = this.#tray;
    const isOverTray = tray && x >= tray.left && x <= tray.right && y >= tray.top && y <= tray.bottom;
    const snapping = altKey ? { reach: 0, grid: step.value / 10 } : { reach: this.#reach, grid: step.value };
    const place = isOverTray ? undefined : this.#drag.towards(this.#viewer.rayAt(event), snapping);
    this.#place = place;
    const broken = place?.footing === "firm" ? this.#carry.rulesBroken(place.by) : [];
    this.#ghost.moveTo(place, place?.footing === "firm" && !broken.length);
    batch(() => {
      wouldBreak.value = ruleNames(broken);
      carrying.value = place?.footing ?? "tray";
      measuredBox.value = place && shifted(this.#carry.box, place.by);
    });
  }

  drop() {
    const by = this.#place?.by;
    if (!by) takeOut();
    else if (by.x || by.y || by.z) perform((known, now) => move(known, now, by));
  }

  end() {
    this.#ghost.remove();
    lifted.value = new Set();
    carrying.value = undefined;
  }
}

/** Follows a press on a selected piece until it ends, as a click or as a drag.
 * @param {Viewer} viewer @param {PointerEvent} press @param {Vector} grip @param {() => void} onClick */
function followPress(viewer, press, grip, onClick) {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const start = scene.value;
  /** `null` once the pieces have refused to be picked up. @type {DragGesture | null | undefined} */
  let gesture;
  const finish = (/** @type {boolean} */ isMeant) => {
    listening.abort();
    batch(() => {
      // A plan that arrived during the drag has other pieces.
      if (isMeant && scene.value.layout === start.layout) gesture === undefined ? onClick() : gesture?.drop();
      gesture?.end();
    });
  };
  /** @param {"pointermove" | "pointerup" | "pointercancel"} type @param {(event: PointerEvent) => void} handle */
  const on = (type, handle) =>
    addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), options);
  on("pointermove", (event) => {
    if (gesture === undefined && isDrag(press, event))
      gesture = unlessRefused(() => new DragGesture(viewer, carryOf(rules.value, start), grip)) ?? null;
    gesture?.follow(event);
  });
  on("pointerup", () => finish(true));
  on("pointercancel", () => finish(false));
  addEventListener("keydown", (event) => event.key === "Escape" && finish(false), options);
  viewer.canvas.setPointerCapture(press.pointerId);
}

/** @param {Viewer} viewer @param {PointerEvent} press */
function onPress(viewer, press) {
  if (!isEditing.value || press.button !== 0 || !press.isPrimary || press.target !== viewer.canvas) return;
  const hit = viewer.pick(press);
  const piece = hit?.piece === undefined ? undefined : pieces.value[hit.piece];
  if (!hit || !piece) {
    addEventListener("pointerup", (event) => isDrag(press, event) || select([]), { once: true });
    return;
  }
  press.stopPropagation();
  viewer.canvas.focus({ preventScroll: true });
  const isSelected = selected.value.includes(piece);
  if (press.shiftKey || press.ctrlKey || press.metaKey) {
    select(isSelected ? selected.value.filter((other) => other !== piece) : [...selected.value, piece]);
    return;
  }
  if (!isSelected) select([piece]);
  followPress(viewer, press, hit.point, () => select([piece]));
}

/** @param {Viewer} viewer */
export function listenToPointer(viewer) {
  // The canvas's own listeners, which turn the camera, come after its parent's in the capture phase.
  viewer.canvas.parentElement?.addEventListener("pointerdown", (press) => onPress(viewer, press), { capture: true });
  viewer.canvas.addEventListener("click", ({ detail: clicks, shiftKey }) => {
    if (shiftKey || !selected.value.length) return;
    if (clicks === 2) selectBlock();
    else if (clicks > 2) selectItem();
  });
}
