/** How the plan is drawn: what is hidden, cut away, named and measured. */
/** @import { Box, LoadedContainer, Placement } from "../types.js" */
/** @import { Cut, Picture } from "../plan/picture.js" */
import { computed, signal } from "@preact/signals";
import { boundsOf } from "../plan/measures.js";
import { cutAwayBy, isDrawn, looksOf } from "../plan/picture.js";
import { securingAfterStop, securingAtDeparture, securingWhileLoading } from "../plan/securing.js";
import { lifted, run } from "./run.js";
import { stepLooks, stopOnShow } from "./stepping.js";
import { isDark } from "./theme.js";
import { bands, builds, faults, itemsById, loaded, shown, shownUnits } from "./view.js";

export const showsBalance = signal(true);
export const showsSecuring = signal(true);
/** Whether its list is open, and so each means has its mark in the view. */
export const listsSecuring = signal(false);
export const showsNames = signal(false);
export const showsMeasures = signal(false);
export const cut = signal(/** @type {Cut | undefined} */ (undefined));
export const hiddenItems = signal(/** @type {ReadonlySet<string>} */ (new Set()));
/** Pieces on offer, by the index of their container. */
export const ghosts = signal(/** @type {ReadonlyMap<number, Placement[]>} */ (new Map()));
/** What the measures are taken from, where that is not simply all that stands out in the view. */
export const measuredBox = signal(/** @type {Box | undefined} */ (undefined));

// In the next run, an id may be another item's.
computed(() => run.value?.id).subscribe(() => {
  hiddenItems.value = new Set();
});

/** Hides these items, or shows them again if all are hidden. @param {string[]} ids */
export function toggleHidden(ids) {
  const hidden = hiddenItems.value;
  const others = [...hidden].filter((id) => !ids.includes(id));
  hiddenItems.value = new Set(ids.every((id) => hidden.has(id)) ? others : [...others, ...ids]);
}

export function showAllItems() {
  hiddenItems.value = new Set();
}

/** Shows only these items, or all again if they are alone already. @param {string[]} ids */
export function toggleAlone(ids) {
  const [hidden, wanted] = [hiddenItems.value, new Set(ids)];
  const others = [...bands.value.keys()].filter((id) => !wanted.has(id));
  const areAlone = others.every((id) => hidden.has(id)) && !ids.some((id) => hidden.has(id));
  hiddenItems.value = new Set(areAlone ? [] : others);
}

export function toggleCut() {
  cut.value = cut.value ? undefined : { axis: "z", kept: 0.5 };
}

const faultyPieces = computed(() => {
  /** @type {Map<number | null, Set<number>>} */
  const byContainer = new Map();
  for (const { container, pieces } of faults.value) {
    const faulty = byContainer.get(container) ?? new Set();
    for (const piece of pieces) faulty.add(piece);
    byContainer.set(container, faulty);
  }
  return byContainer;
});

/** @param {LoadedContainer} container */
function securingInPlace(container) {
  const [looks, stop] = [stepLooks.value, stopOnShow.value];
  if (!looks) return securingAtDeparture(container);
  if (stop === undefined) return securingWhileLoading(container, looks);
  return securingAfterStop(container, stop, (piece) => looks[piece] === "faint");
}

/** The securing of the container that is shown alone, at the step on show. */
export const securingOnShow = computed(() => (loaded.value ? securingInPlace(loaded.value) : []));

/** @param {import("../plan/picture.js").Shown} one */
function securingDrawn({ container, loaded: own }) {
  if (!own || !showsSecuring.value) return undefined;
  if (!loaded.value) return securingAtDeparture(own);
  const isCutAway = cut.value && cutAwayBy(cut.value, container);
  if (!isCutAway) return securingOnShow.value;
  const isKept = (/** @type {number} */ piece) => !isCutAway(own.placements[piece]);
  return securingOnShow.value.filter(({ means }) => means.pieces.some(isKept));
}

/** @type {import("@preact/signals").ReadonlySignal<Picture>} */
export const picture = computed(() => {
  const alone = loaded.value && { stepLooks: stepLooks.value, cut: cut.value, lifted: lifted.value };
  return {
    shown: shown.value.map((one) => {
      const reasons = { ...alone, faulty: faultyPieces.value.get(one.index) };
      const looks = one.loaded && looksOf(one.container, one.loaded.placements, reasons);
      return { ...one, looks, securing: securingDrawn(one), ghosts: ghosts.value.get(one.index) };
    }),
    units: shownUnits.value,
    items: itemsById.value,
    bands: bands.value,
    builds: builds.value,
    hiddenItems: hiddenItems.value,
    isDark: isDark.value,
    cut: alone?.cut,
    // The centre of gravity is the whole load's, and would mislead beside a part of it.
    showsBalance: showsBalance.value && !stepLooks.value,
    showsNames: showsNames.value,
    marksSecuring: listsSecuring.value,
  };
});

/** The box whose gaps to the walls and the door are drawn. */
export const measured = computed(() => {
  if (!showsMeasures.value || !loaded.value) return undefined;
  if (measuredBox.value) return measuredBox.value;
  const [one] = picture.value.shown;
  const standsOut = (/** @type {number} */ piece) =>
    isDrawn(one, piece, picture.value) && stepLooks.value?.[piece] !== "faint";
  return boundsOf(loaded.value.placements.filter((_, piece) => standsOut(piece)));
});
