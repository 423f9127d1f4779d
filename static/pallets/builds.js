/** Loaded pallets in a plan. To the container each is one piece, whose item and cartons are in `plan.pallets`. */
/** @import { Note } from "../format/types.js" */
/** @import { Arrangement, Box, Item, Placement } from "../types.js" */
import { equipmentName, sentence } from "../messages/index.js";

/** One way to load a pallet. `deck` and `placements` are measured from the corner of the unturned `item`.
 * @typedef {{id: string, pallet: string, item: Item & {quantity: number}, deck: Box, placements: Placement[],
 *   pads?: Box[], interlock?: {on_two: number}, notes?: Note[], warnings?: Note[]}} Build */
/** @typedef {{pallets?: Build[], containers?: unknown} | null | undefined} Palletised */

/** The job with the plan's loaded pallets as further items, so that every placement has its item.
 * @template {{items: Item[]}} J @param {J} job @param {Palletised} plan @returns {J} */
export function withPallets(job, plan) {
  if (!plan?.pallets?.length) return job;
  return {
    ...job,
    items: [...job.items, ...plan.pallets.map(({ item }) => ({ ...item, name: inPageLanguage(item.name) }))],
  };
}

/** A loaded pallet is named after its type and its contents, as "EUR pallet: 36 × Pasta". @param {string} [name] */
const inPageLanguage = (name) => name?.replace(/^[^:]+/, equipmentName).replace(": ", sentence("list_colon"));

/** @param {Palletised} plan @returns {Map<string, Build>} */
export function buildsOf(plan) {
  return new Map((plan?.pallets ?? []).map((build) => [build.id, build]));
}

/** A placed pallet's deck, pads and cartons, in the container's axes.
 * @param {Build} build @param {Box} placement @returns {{deck: Box, pads: Box[], cartons: Placement[]}} */
export function unpacked(build, placement) {
  const { width, length } = build.item;
  const isTurned = Math.abs(placement.width - length) < Math.abs(placement.width - width);
  /** @template {Box} B @param {B} box @returns {B} */
  const moved = (box) => {
    const turned = isTurned
      ? { ...box, x: box.z, z: width - box.x - box.width, width: box.length, length: box.width }
      : box;
    return { ...turned, x: placement.x + turned.x, y: placement.y + turned.y, z: placement.z + turned.z };
  };
  return { deck: moved(build.deck), pads: (build.pads ?? []).map(moved), cartons: build.placements.map(moved) };
}

/** The pieces of each item on one pallet. @param {Build} build */
export function contentsOf(build) {
  /** @type {Map<string, number>} */
  const contents = new Map();
  for (const { item } of build.placements) contents.set(item, (contents.get(item) ?? 0) + 1);
  return contents;
}

/** The pieces of each of the job's items that are loaded, and that are left over. A pallet counts as its cartons.
 * @param {Arrangement} plan */
export function piecesIn(plan) {
  const contents = new Map((plan.pallets ?? []).map((build) => [build.id, contentsOf(build)]));
  const tally = (/** @type {{item: string, quantity?: number}[]} */ lines) => {
    /** @type {Map<string, number>} */
    const pieces = new Map();
    for (const { item, quantity = 1 } of lines)
      for (const [id, each] of contents.get(item) ?? [[item, 1]])
        pieces.set(id, (pieces.get(id) ?? 0) + each * quantity);
    return pieces;
  };
  return { placed: tally(plan.containers.flatMap(({ placements }) => placements)), left: tally(plan.unplaced) };
}

/** The fields that make a job keep these pieces in place: a pinned pallet brings its build along.
 * @template {{placements: Placement[]}} C @param {C[]} pinned @param {Palletised} plan */
export function pinning(pinned, plan) {
  const ids = new Set(pinned.flatMap(({ placements }) => placements.map(({ item }) => item)));
  const kept = (plan?.pallets ?? []).filter((build) => ids.has(build.id));
  const builds = kept.map(({ id, pallet, deck, placements, pads }) => ({
    id,
    pallet,
    deck,
    placements,
    ...(pads && { pads }),
  }));
  return builds.length ? { pinned, pinned_pallets: builds } : { pinned };
}
