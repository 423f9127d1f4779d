/** What the editor's buttons and keys do. */
/** @import { Target } from "../../editor/commands.js" */
import { computed, signal } from "@preact/signals";
import * as commands from "../../editor/commands.js";
import { headingOf } from "../../editor/keys.js";
import { spareTypes } from "../../editor/layout.js";
import { withBlocks, withItems } from "../../editor/selection.js";
import { isImperial, ratio } from "../../job/units.js";
import { layout, perform, pieces, rules, select, selected } from "../../state/editing.js";
import { loadedSoFar } from "../../state/stepping.js";
import { containerIndex, loaded, planUnits } from "../../state/view.js";
import { viewer } from "../stage/view.js";

/** What a nudge moves, and a drag snaps to, in the plan's unit: 10 mm, or half an inch. */
export const step = computed(() => {
  const { length } = planUnits.value;
  return isImperial(planUnits.value) ? ratio("in", length) / 2 : 10 * ratio("mm", length);
});

/** During a drag: the quick rules that the pieces would break if let go now, in words. */
export const wouldBreak = signal("");

export const isAllPinned = computed(() => selected.value.length > 0 && selected.value.every(({ pinned }) => pinned));

export function selectBlock() {
  select(withBlocks(pieces.value, selected.value, (item) => rules.value.items.get(item)?.gap ?? 0));
}

export const selectItem = () => select(withItems(pieces.value, selected.value));
export const selectAll = () => select(pieces.value);

/** Goes through the pieces in loading order. With none selected, it starts from the last. @param {1 | -1} sense */
export function selectNext(sense) {
  const at = pieces.value.indexOf(selected.value[0]);
  const next = pieces.value.at(at < 0 ? -1 : (at + sense) % pieces.value.length);
  select(next ? [next] : []);
}

/** @param {"turn" | "tip"} how */
export const turn = (how) => perform((known, scene) => commands.turn(known, scene, how));
export const takeOut = () => perform(commands.takeOut);
export const togglePin = () => perform(isAllPinned.value ? commands.unpin : commands.pin);

/** @param {Target} target */
export const transfer = (target) => perform((known, scene) => commands.transfer(known, scene, target));

/** @param {string} arrow The key. @param {boolean} isFar Whether to go as far as there is room. */
export function nudge(arrow, isFar) {
  const [x, , z] = viewer.value?.lens.matrixWorld.elements ?? [0, 0, 1];
  const { axis, sense } = headingOf(arrow, { x, z });
  perform((known, scene) => commands.nudge(known, scene, axis, sense, isFar ? undefined : step.value));
}

/** Into the container on show, or if none is left, a new one. @param {string} item @param {number} count */
export function putBack(item, count) {
  const here = layout.value.containers.length
    ? containerIndex.value
    : { type: spareTypes(layout.value, rules.value)[0].id };
  perform((known, scene) => commands.putBack(known, scene.layout, item, count, here));
}

export function pinLoadedSoFar() {
  const aboard = new Set(loadedSoFar.value);
  const chosen = pieces.value.filter((_, index) => loaded.value && aboard.has(loaded.value.placements[index]));
  if (chosen.length) perform((known, scene) => commands.pinAboard(known, scene, chosen));
}
