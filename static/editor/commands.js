/** The edits. Each takes a layout and gives the next one, or throws a `Refusal` and changes nothing. */
/** @import { Item } from "../types.js" */
/** @import { Axis, Vector } from "./boxes.js" */
/** @import { Rules } from "./rules.js" */
/** @import { Layout, Piece, ContainerLayout } from "./layout.js" */
import { nameOf } from "../job/draft.js";
import { sentence } from "../messages/index.js";
import { figure } from "../plan/figures.js";
import { around, EXTENT, NO_SHIFT, TOUCHING } from "./boxes.js";
import { Carry } from "./carry.js";
import { ContainerSpace } from "./container-space.js";
import { spareTypes, trayWith } from "./layout.js";
import { inLoadingOrder } from "./order.js";
import { findPlaces } from "./placing.js";
import { withCargoAbove, withSupports } from "./selection.js";
import { mayStand, placesAfterTurn, turned } from "./turning.js";

/**
 * @typedef {{layout: Layout, container: number, selected: Piece[]}} Scene What is selected is in that container.
 * @typedef {Scene & {label: string, isNudge?: boolean}} Edit The scene afterwards, and what was done in words.
 * @typedef {number | {type: string}} Target A container of the layout, or a new one.
 */

/** Says to the planner why an edit cannot be made. */
export class Refusal extends Error {}

/** @param {Rules} rules @param {string} id */
const itemOf = (rules, id) => /** @type {Item} */ (rules.items.get(id));

/** "Sofa", "3 × Sofa" or "7 pieces". @param {Rules} rules @param {{item: string}[]} pieces */
export function named(rules, pieces) {
  if (pieces.some(({ item }) => item !== pieces[0].item)) return sentence("count_pieces", { count: pieces.length });
  return `${pieces.length > 1 ? `${figure(pieces.length)} × ` : ""}${nameOf(itemOf(rules, pieces[0].item))}`;
}

/** @param {Piece[]} pieces @param {Piece[]} gone */
function without(pieces, gone) {
  if (gone.some(({ pinned }) => pinned)) throw new Refusal(sentence("edit_pinned_pieces_stay_where"));
  const going = new Set(gone);
  return pieces.filter((piece) => !going.has(piece));
}

/** Picks the selected pieces up. @param {Rules} rules @param {Scene} scene @param {Piece[]} [pieces] As they are held. */
export function carryOf(rules, scene, pieces = scene.selected) {
  const { container, placements } = scene.layout.containers[scene.container];
  return new Carry(new ContainerSpace(rules, container, without(placements, scene.selected), placements), pieces);
}

/** What has lost all its support sinks onto what is below.
 * @param {Rules} rules @param {string} container @param {Piece[]} pieces @param {Piece[]} gone
 * @returns {Map<Piece, Piece>} Each piece that sinks, and its new self. */
function sinking(rules, container, pieces, gone) {
  const sunk = new Map();
  const above = new Set(rules.minSupport && gone.length ? withCargoAbove(pieces.concat(gone), gone, rules) : []);
  for (const piece of gone) above.delete(piece);
  if (!above.size) return sunk;
  const still = pieces.filter((piece) => !above.has(piece));
  const space = new ContainerSpace(rules, container, still, pieces);
  for (const piece of [...above].sort((a, b) => a.y - b.y)) {
    const lower = { ...piece, y: piece.pinned ? piece.y : space.levelUnder(piece) };
    // On its way down a piece could come beside one that needs a gap; it then stays, for the checker to name.
    if (lower.y < piece.y - TOUCHING && !space.collides(lower)) sunk.set(piece, lower);
    space.add(sunk.get(piece) ?? piece);
  }
  return sunk;
}

/**
 * A container after some pieces have gone and others have come, settled and in loading order.
 * @param {Rules} rules @param {ContainerLayout} contents @param {Piece[]} gone @param {Piece[]} arriving
 * @returns {{contents: ContainerLayout, arrived: Piece[]}}
 */
function rearranged(rules, { container, placements }, gone, arriving) {
  const pieces = without(placements, gone).concat(arriving);
  const sunk = sinking(rules, container, pieces, gone);
  const settled = (/** @type {Piece} */ piece) => sunk.get(piece) ?? piece;
  const arrived = arriving.map(settled);
  const width = rules.containers.find(({ id }) => id === container)?.width ?? Infinity;
  const inOrder = inLoadingOrder(pieces.map(settled), new Set([...arrived, ...sunk.values()]), { rules, width });
  return { contents: { container, placements: inOrder }, arrived };
}

/** @param {ContainerLayout[]} containers */
const inUse = (containers) => containers.filter(({ placements }) => placements.length);

/** @param {Rules} rules @param {Scene} scene @param {Piece[]} moved @param {string} code Of its label. @returns {Edit} */
function putDown(rules, scene, moved, code) {
  const { layout, container } = scene;
  const { contents, arrived } = rearranged(rules, layout.containers[container], scene.selected, moved);
  const containers = layout.containers.with(container, contents);
  return {
    layout: { ...layout, containers },
    container,
    selected: arrived,
    label: sentence(code, { pieces: named(rules, moved) }),
  };
}

/** @param {Rules} rules @param {Scene} scene @param {Vector} by @returns {Edit} */
export function move(rules, scene, by) {
  const carry = carryOf(rules, scene);
  if (carry.collides(by)) throw new Refusal(sentence("edit_no_room", { pieces: named(rules, scene.selected) }));
  return putDown(rules, scene, carry.shiftedBy(by), "edit_moved");
}

/**
 * Slides the selection by `step`, or less if it meets something. With no step it slides until it does; if it already
 * has, it hops onto or over what is in its way.
 * @param {Rules} rules @param {Scene} scene @param {"x" | "z"} axis @param {1 | -1} sense @param {number} [step]
 * @returns {Edit}
 */
export function nudge(rules, scene, axis, sense, step) {
  const carry = carryOf(rules, scene);
  const slide = Math.min(carry.freeDistance(axis, sense), step ?? Infinity);
  const far = slide || (step === undefined ? carry.box[EXTENT[axis]] : 0);
  const wanted = carry.space.withinWalls(carry.box, { ...NO_SHIFT, [axis]: sense * far });
  const { by, footing } = carry.landing(wanted);
  if (!by[axis] || footing === "collides")
    throw new Refusal(sentence("edit_no_further", { pieces: named(rules, scene.selected) }));
  return { ...putDown(rules, scene, carry.shiftedBy(by), "edit_nudged"), isNudge: true };
}

/**
 * Turns the selection on the spot: about y, or tipped over about the first other axis that its items allow.
 * @param {Rules} rules @param {Scene} scene @param {"turn" | "tip"} how @returns {Edit}
 */
export function turn(rules, scene, how) {
  const name = named(rules, scene.selected);
  /** @type {Axis[]} */
  const axes = how === "turn" ? ["y"] : ["x", "z"];
  const allowed = axes
    .map((axis) => turned(scene.selected, axis))
    .filter((pieces) => pieces.every((piece) => mayStand(itemOf(rules, piece.item), piece)));
  if (!allowed.length) throw new Refusal(sentence("edit_may_not_turn", { how, pieces: name }));
  const [best] = allowed
    .flatMap((pieces) => placesAfterTurn(carryOf(rules, scene, pieces), around(scene.selected)))
    .sort((a, b) => a.penalty - b.penalty);
  if (!best) throw new Refusal(sentence("edit_no_room_to_turn", { how, pieces: name }));
  return putDown(rules, scene, best.pieces, how === "turn" ? "edit_turned" : "edit_tipped");
}

/** The layout's containers without the selected pieces; theirs may be left empty. @param {Rules} rules @param {Scene} scene */
function unloaded(rules, scene) {
  const { containers } = scene.layout;
  const { contents } = rearranged(rules, containers[scene.container], scene.selected, []);
  return containers.with(scene.container, contents);
}

/** @param {Piece[]} pieces @returns {Map<string, Piece[]>} */
function byItem(pieces) {
  const groups = new Map();
  for (const piece of pieces) groups.get(piece.item)?.push(piece) ?? groups.set(piece.item, [piece]);
  return groups;
}

/** @param {Rules} rules @param {Scene} scene @returns {Edit} */
export function takeOut(rules, scene) {
  const containers = inUse(unloaded(rules, scene));
  let { tray } = scene.layout;
  for (const [item, pieces] of byItem(scene.selected)) tray = trayWith(tray, item, pieces.length);
  const container = Math.max(0, Math.min(scene.container, containers.length - 1));
  return {
    layout: { containers, tray },
    container,
    selected: [],
    label: sentence("edit_took_out", { pieces: named(rules, scene.selected) }),
  };
}

/** @param {Rules} rules @param {Layout} layout @param {Target} target @returns {ContainerLayout} */
function containerAt(rules, layout, target) {
  if (typeof target === "number") return layout.containers[target];
  if (!spareTypes(layout, rules).some(({ id }) => id === target.type))
    throw new Refusal(sentence("edit_no_more_containers_of_that_type"));
  return { container: target.type, placements: [] };
}

/** @param {Rules} rules @param {Layout} layout @param {Target} target @param {Piece[]} pieces @returns {Scene} */
function loadedInto(rules, layout, target, pieces) {
  const { contents, arrived } = rearranged(rules, containerAt(rules, layout, target), [], pieces);
  const index = typeof target === "number" ? target : layout.containers.length;
  const containers = inUse(layout.containers.toSpliced(index, 1, contents));
  return { layout: { ...layout, containers }, container: containers.indexOf(contents), selected: arrived };
}

/** Loads up to `count` pieces from the tray, as many as find a place.
 * @param {Rules} rules @param {Layout} layout @param {string} item @param {number} count @param {Target} target
 * @returns {Edit} */
export function putBack(rules, layout, item, count, target) {
  const { container, placements } = containerAt(rules, layout, target);
  const wanted = Math.min(count, layout.tray.find((line) => line.item === item)?.quantity ?? 0);
  const own = itemOf(rules, item);
  const space = new ContainerSpace(rules, container, placements, [...placements, { ...own, ...NO_SHIFT }]);
  const pieces = findPlaces(space, own, wanted);
  if (!pieces.length) throw new Refusal(sentence("edit_no_place", { name: nameOf(own) }));
  const scene = loadedInto(rules, { ...layout, tray: trayWith(layout.tray, item, -pieces.length) }, target, pieces);
  const rest = wanted - pieces.length;
  const label = sentence(rest ? "edit_put_back_some" : "edit_put_back", { pieces: named(rules, pieces), count: rest });
  return { ...scene, label };
}

/** Moves the whole selection to another container, or none of it.
 * @param {Rules} rules @param {Scene} scene @param {Target} target @returns {Edit} */
export function transfer(rules, scene, target) {
  const { layout, selected } = scene;
  if (target === scene.container) throw new Refusal(sentence("edit_that_is_the_container"));
  const containers = unloaded(rules, scene);
  const { container, placements } = containerAt(rules, layout, target);
  const space = new ContainerSpace(rules, container, placements, [...placements, ...selected]);
  const pieces = [...byItem(selected)].flatMap(([item, alike]) =>
    findPlaces(space, itemOf(rules, item), alike.length, alike[0]),
  );
  const name = named(rules, selected);
  if (pieces.length < selected.length) {
    throw new Refusal(
      pieces.length
        ? sentence("edit_place_for_some", { found: pieces.length, count: selected.length })
        : sentence("edit_no_place_there", { pieces: name }),
    );
  }
  const after = loadedInto(rules, { ...layout, containers }, target, pieces);
  return { ...after, label: sentence("edit_moved_to", { pieces: name, number: after.container + 1 }) };
}

/** @param {Scene} scene @param {Piece[]} pieces @param {Piece["pinned"]} pinned @returns {Scene} */
function marked({ layout, container, selected }, pieces, pinned) {
  const changed = new Map(
    pieces.map((piece) => {
      const { pinned: _, ...loose } = piece;
      return [piece, pinned ? { ...loose, pinned } : loose];
    }),
  );
  const now = (/** @type {Piece} */ piece) => changed.get(piece) ?? piece;
  const contents = layout.containers[container];
  const containers = layout.containers.with(container, { ...contents, placements: contents.placements.map(now) });
  return { layout: { ...layout, containers }, container, selected: selected.map(now) };
}

/** Pins the selection, and what it stands on. @param {Rules} rules @param {Scene} scene @returns {Edit} */
export function pin(rules, scene) {
  const { placements } = scene.layout.containers[scene.container];
  const pieces = withSupports(placements, scene.selected, rules);
  const more = pieces.length - scene.selected.length;
  const label = sentence(more ? "edit_pinned_with_supports" : "edit_pinned", {
    pieces: named(rules, scene.selected),
    count: more,
  });
  // The format says of a container's pins all together whether they are aboard.
  if (placements.some(({ pinned }) => pinned === "aboard"))
    return { ...marked(scene, pieces, "aboard"), label: sentence("edit_pinned_like_others", { pinned: label }) };
  return { ...marked(scene, pieces, true), label };
}

/** Pins these pieces as loaded already. The container's other pins go, since they would count as loaded too.
 * @param {Rules} rules @param {Scene} scene @param {Piece[]} loaded @returns {Edit} */
export function pinAboard(rules, scene, loaded) {
  const { placements } = scene.layout.containers[scene.container];
  const aboard = new Set(withSupports(placements, loaded, rules));
  const others = placements.filter((piece) => piece.pinned && !aboard.has(piece));
  const code = others.length ? "edit_pinned_aboard_and_unpinned" : "edit_pinned_aboard";
  const label = sentence(code, { pieces: named(rules, [...aboard]), count: others.length });
  return { ...marked(marked(scene, others, undefined), [...aboard], "aboard"), selected: [], label };
}

/** Unpins the selection, and what stands on it. @param {Rules} rules @param {Scene} scene @returns {Edit} */
export function unpin(rules, scene) {
  const { placements } = scene.layout.containers[scene.container];
  const pieces = withCargoAbove(placements, scene.selected, rules).filter(({ pinned }) => pinned);
  if (!pieces.length) throw new Refusal(sentence("edit_nothing_of_this_is_pinned"));
  return { ...marked(scene, pieces, undefined), label: sentence("edit_unpinned", { pieces: named(rules, pieces) }) };
}

/** Pins every piece of every container as loaded already. @param {Scene} scene @returns {Edit} */
export function pinAllAboard({ layout, container }) {
  const containers = layout.containers.map(
    ({ placements }, index) =>
      marked({ layout, container: index, selected: [] }, placements, "aboard").layout.containers[index],
  );
  return {
    layout: { ...layout, containers },
    container,
    selected: [],
    label: sentence("edit_pinned_all_that_is_loaded"),
  };
}
