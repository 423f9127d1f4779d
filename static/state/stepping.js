/** Stepping through the container on show. */
import { batch, computed, effect, signal } from "@preact/signals";
import { framesByBlock, framesByStop, framesByWall, looksAt } from "../plan/frames.js";
import { isLive } from "./run.js";
import { followSteps } from "./steps.js";
import { containerCount, containerIndex, itemsById, loaded, showContainer } from "./view.js";

/** @typedef {"wall" | "block" | "stop"} Pace */

/** Playing takes about this long in all, within these bounds for one frame. */
const PLAY_MS = { whole: 15_000, least: 120, most: 1200 };

/** Set by a page that lists the steps whether or not the slider is open. */
export const needsSteps = signal(false);

const wantsStepping = signal(false);
const chosenPace = signal(/** @type {Pace} */ ("wall"));
const chosenFrame = signal(0);
export const isPlaying = signal(false);

const placements = computed(() => loaded.value?.placements);
export const canStep = computed(() => containerCount.value > 0 && !isLive.value);
export const isStepping = computed(() => wantsStepping.value && canStep.value && Boolean(placements.value));
export const hasStops = computed(() => Boolean(placements.value?.some(({ item }) => itemsById.value.get(item)?.stop)));
export const pace = computed(() => (chosenPace.value === "stop" && !hasStops.value ? "wall" : chosenPace.value));

export const containerSteps = followSteps(
  computed(() => (isStepping.value || needsSteps.value ? placements.value : undefined)),
  () => ({ container: containerIndex.value + 1 }),
);
export const { steps } = containerSteps;

export const frames = computed(() => {
  if (!isStepping.value) return [];
  if (pace.value === "stop") return framesByStop(placements.value ?? [], itemsById.value);
  return steps.value ? { wall: framesByWall, block: framesByBlock }[pace.value](steps.value) : [];
});
export const frameIndex = computed(() => Math.max(0, Math.min(chosenFrame.value, frames.value.length - 1)));
export const stepLooks = computed(() =>
  frames.value.length ? looksAt(frames.value, frameIndex.value, pace.value === "stop") : undefined,
);

/** While unloading by stop, the one on show. */
export const stopOnShow = computed(() => frames.value.at(frameIndex.value)?.stop);

/** The pieces that are aboard at this step of the loading. */
export const loadedSoFar = computed(() => {
  const looks = pace.value === "stop" ? undefined : stepLooks.value;
  return looks && placements.value?.filter((_, piece) => looks[piece] !== "hidden");
});

/** @param {number} index */
export function showFrame(index) {
  batch(() => {
    isPlaying.value = false;
    chosenFrame.value = Math.max(0, index);
  });
}

/** Opens the slider at this wall, counted from 0. @param {number} wall */
export function showWall(wall) {
  batch(() => {
    showContainer(containerIndex.value);
    wantsStepping.value = true;
    chosenPace.value = "wall";
    showFrame(wall);
  });
}

export function toggleStepping() {
  if (!isStepping.value) return showWall(0);
  wantsStepping.value = false;
}

/** @param {number} change */
export function stepBy(change) {
  showFrame(frameIndex.value + change);
}

/** Between walls and blocks, the slider stays at the piece that it had reached. @param {Pace} next */
export function choosePace(next) {
  const reached = [pace.value, next].includes("stop") ? undefined : frames.value[frameIndex.value]?.pieces.at(-1);
  batch(() => {
    chosenPace.value = next;
    showFrame(reached === undefined ? 0 : frames.value.findIndex(({ pieces }) => pieces.includes(reached)));
  });
}

export function togglePlaying() {
  batch(() => {
    if (!isPlaying.value && frameIndex.value === frames.value.length - 1) chosenFrame.value = 0;
    isPlaying.value = !isPlaying.value;
  });
}

effect(() => {
  if (!isPlaying.value) return;
  const [count, next] = [frames.value.length, frameIndex.value + 1];
  if (next >= count) {
    isPlaying.value = false;
    return;
  }
  const advance = () => {
    chosenFrame.value = next;
  };
  const timer = setTimeout(advance, Math.max(PLAY_MS.least, Math.min(PLAY_MS.most, PLAY_MS.whole / count)));
  return () => clearTimeout(timer);
});

// Another container starts from its first step.
containerIndex.subscribe(() => showFrame(0));
