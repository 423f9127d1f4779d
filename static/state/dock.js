/** Dock mode: the sheet's steps one at a time. The address says that it is open, and the browser keeps the place. */

import { batch, computed, effect, signal } from "@preact/signals";
import { firstOpenPlace } from "../dock/changes.js";
import { token } from "./connection.js";
import { enter, isRecording, loading, place, record } from "./recording.js";
import { recall, remember } from "./remembered.js";
import { shared, wasReplaced } from "./shared.js";
import { steps } from "./stepping.js";
import { containerCount, containerIndex, isSideBySide, showContainer } from "./view.js";

export const DOCK_ADDRESS = "#dock";
/** Stands for a container's last screen while its steps are still unknown. */
const END = Number.MAX_SAFE_INTEGER;
/** A glove often taps twice, and the second tap must not tick off a step that nobody has seen. */
const TICK_PAUSE_MS = 600;

const wantsDock = signal(location.hash === DOCK_ADDRESS);
addEventListener("hashchange", () => {
  wantsDock.value = location.hash === DOCK_ADDRESS;
});
export const isDockOpen = computed(() => wantsDock.value && containerCount.value > 0);

const chosenStep = signal(0);
/** One past the last step is the screen that says the container is loaded. */
export const stepIndex = computed(() => Math.min(chosenStep.value, steps.value?.steps.length ?? END));
export const isContainerDone = computed(() => stepIndex.value === steps.value?.steps.length);
export const isAtStart = computed(() => containerIndex.value === 0 && stepIndex.value === 0);
export const isAllDone = computed(() => isContainerDone.value && containerIndex.value === containerCount.value - 1);

export const isTicked = computed(() => record.value.steps.has(stepIndex.value + 1));
/** Whether the step on show is there to be ticked off. */
export const awaitsTick = computed(() => isRecording.value && !isContainerDone.value && !isTicked.value);
export const hasJustTicked = signal(false);

/** Whether the page stands at the start only because it does not know yet how far others have come. */
const seeksOpenStep = signal(false);

const placeKey = `dock:${token}`;
const plannedAt = computed(() => shared.value?.planned_at);

/** @param {number} container @param {number} step */
export function goTo(container, step) {
  batch(() => {
    showContainer(container);
    chosenStep.value = step;
    seeksOpenStep.value = false;
  });
  remember(placeKey, [plannedAt.value, container, step].join(" "));
}

export function goOn() {
  if (!steps.value || isAllDone.value) return;
  wasReplaced.value = false;
  if (isContainerDone.value) goTo(containerIndex.value + 1, 0);
  else goTo(containerIndex.value, stepIndex.value + 1);
}

/** Of the step on show. @param {boolean} value */
export function setTick(value) {
  enter({ ...place.value, field: stepIndex.value + 1, value });
}

export function tickAndGoOn() {
  batch(() => {
    setTick(true);
    goOn();
    hasJustTicked.value = true;
  });
  setTimeout(() => {
    hasJustTicked.value = false;
  }, TICK_PAUSE_MS);
}

export function goBack() {
  if (stepIndex.value > 0 && steps.value) goTo(containerIndex.value, stepIndex.value - 1);
  else if (containerIndex.value > 0) goTo(containerIndex.value - 1, END);
}

let isFirstScreen = wantsDock.value;

/** A place in an earlier plan means nothing in this one, and a container that was picked on the page comes first. */
function resume() {
  const [plan, ...numbers] = recall(placeKey)?.split(" ") ?? [];
  const [container, step] = plan === plannedAt.value ? numbers.map((text) => Math.max(0, Number(text) || 0)) : [0, 0];
  if (plan && plan !== plannedAt.value) wasReplaced.value = true;
  const isPicked = !isFirstScreen && !isSideBySide.value && containerIndex.value !== container;
  isFirstScreen = false;
  if (isPicked) goTo(containerIndex.value, 0);
  else goTo(container, step);
  seeksOpenStep.value = !isPicked && plan !== plannedAt.value;
}

computed(() => isDockOpen.value && plannedAt.value).subscribe((isOpen) => isOpen && resume());

computed(() => seeksOpenStep.value && isDockOpen.value && loading.value).subscribe((known) => {
  if (known) goTo(...firstOpenPlace(known));
});

// A loader's hands are full, so the screen stays on. The browser lets go of it whenever the page is hidden.
effect(() => {
  if (!isDockOpen.value || !shared.value) return;
  const lock = navigator.wakeLock?.request().catch(() => undefined);
  return () => void lock?.then((held) => held?.release());
});
