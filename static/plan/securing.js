/** A container's securing as the views draw it: which means are in place, and the members that each is built of. */
/** @import { Box, LoadedContainer, Means } from "../types.js" */
/** @import { Point } from "./measures.js" */
/** @import { Look } from "./picture.js" */
import { AXES, EXTENTS } from "./measures.js";

/**
 * @typedef {object} Fitting A means, as far as it is in place.
 * @property {Means} means
 * @property {string} mark What the list and the steps call it.
 * @property {Box} [box]
 * @property {Point[][]} straps
 * @property {boolean} [isNew] Whether it goes in with the step on show.
 */

/** None of them is close to a colour of the cargo's palette. @type {Record<string, string | undefined>} */
const COLOURS = { bags: "#fdfaf0", bars: "#2f3a4a", steel: "#2f3a4a", net: "#e0187d" };
const TIMBER = "#8b5a2b";
export const STRAP_COLOUR = "#e0187d";

/** @param {Means} means */
export function colourOf({ kind, material }) {
  return kind === "lashing" ? STRAP_COLOUR : (COLOURS[material] ?? TIMBER);
}

/** @param {number} index In the container's `securing`. */
export const markOf = (index) => `S${index + 1}`;

/** @param {Means} means @param {string} mark @returns {Fitting} */
function whole(means, mark) {
  const { x = 0, y = 0, z = 0, width, height, length, paths = [] } = means;
  const box = width && height && length ? { x, y, z, width, height, length } : undefined;
  return { means, mark, box, straps: paths.map(({ points }) => /** @type {Point[]} */ (points)) };
}

/** All of it, as the container departs. @param {LoadedContainer} loaded */
export function securingAtDeparture({ securing = [] }) {
  return securing.map((means, index) => whole(means, markOf(index)));
}

/** What is in place at a step of the loading. @param {LoadedContainer} loaded @param {Look[]} looks Of its pieces.
 * @returns {Fitting[]} */
export function securingWhileLoading(loaded, looks) {
  const { placements } = loaded;
  const isIn = (/** @type {number} */ piece) => piece < 0 || looks[piece] !== "hidden";
  const isNow = (/** @type {number} */ piece) => (piece < 0 ? !looks.includes("faint") : looks[piece] === "plain");
  const loadedTo = placements.reduce((far, { z, length }, piece) => (isIn(piece) ? Math.max(far, z + length) : far), 0);
  return securingAtDeparture(loaded).flatMap((fitting) => {
    const { means, box } = fitting;
    if (!isIn(means.after)) return [];
    const straps = fitting.straps.filter((_, strap) => isIn(means.paths?.[strap].after ?? -1));
    // One that grows row by row reaches as far as the cargo does.
    const isGrowing = !isIn(means.until);
    const grown = box && isGrowing ? { ...box, length: Math.min(box.length, loadedTo - box.z) } : box;
    const isNew = isGrowing || isNow(means.after) || isNow(means.until);
    return { ...fitting, straps, box: grown && grown.length > 0 ? grown : undefined, isNew };
  });
}

/** What holds the cargo that stays aboard after a stop. @param {LoadedContainer} loaded @param {number} stop
 * @param {(piece: number) => boolean} stays @returns {Fitting[]} */
export function securingAfterStop(loaded, stop, stays) {
  const holdsOn = (/** @type {Fitting} */ { means }) => means.pieces.some(stays);
  const again = (loaded.securing_report?.stops ?? []).filter((one) => one.stop === stop);
  const added = again.flatMap(({ securing }) => securing.map((means) => ({ ...whole(means, ""), isNew: true })));
  const kept = securingAtDeparture(loaded)
    .filter(holdsOn)
    .map((fitting) => cutBackTo(fitting, loaded, stays));
  return [...kept, ...added];
}

/** Without the part that was nearer the door than the cargo that stays.
 * @param {Fitting} fitting @param {LoadedContainer} loaded @param {(piece: number) => boolean} stays @returns {Fitting} */
function cutBackTo(fitting, { placements }, stays) {
  const { means, box } = fitting;
  if (means.pieces.every(stays)) return fitting;
  const far = Math.max(...means.pieces.filter(stays).map((piece) => placements[piece].z + placements[piece].length));
  return {
    ...fitting,
    box: box && box.z < far ? { ...box, length: Math.min(box.length, far - box.z) } : undefined,
    straps: fitting.straps.filter((points) => points.every(([, , z]) => z <= far)),
  };
}

/** `count` slices of a box, evenly spread along an axis.
 * @param {Box} box @param {"x" | "y" | "z"} axis @param {number} count @param {number} thickness @returns {Box[]} */
function slices(box, axis, count, thickness) {
  const pitch = box[EXTENTS[axis]] / count;
  const own = Math.min(thickness, pitch);
  return Array.from({ length: count }, (_, index) => ({
    ...box,
    [axis]: box[axis] + (index + 0.5) * pitch - own / 2,
    [EXTENTS[axis]]: own,
  }));
}

/** How many beams, battens or bars its sentence asks for. @param {Means} means */
function mainPartCount({ params }) {
  const [part] = /** @type {({params?: {count?: number}} | undefined)[]} */ ([params?.beams ?? params?.parts].flat());
  return part?.params?.count;
}

/**
 * The solid parts of a means, as a sketch: its sentence gives the true number and sizes.
 * @param {Fitting} fitting @param {number} beam The thickness of a timber, in the job's unit. @returns {Box[]}
 */
export function membersOf({ means, box }, beam) {
  if (!box) return [];
  const countFor = (/** @type {number} */ extent, /** @type {number} */ pitch) =>
    Math.max(1, Math.round(extent / (pitch * beam)));
  /** The axis along which it holds the cargo, and the one along the cargo's face. */
  const [push, face] = /** @type {("x" | "z")[]} */ (
    means.directions.some((way) => way === "left" || way === "right") ? ["x", "z"] : ["z", "x"]
  );
  const along = box[EXTENTS[face]];
  const rails = (/** @type {number} */ thickness) => slices(atCargo, "y", mainPartCount(means) ?? 3, thickness);
  const posts = (/** @type {Box} */ part) => slices(part, face, countFor(along, 9), beam);
  const thin = { ...box, [EXTENTS[push]]: Math.min(box[EXTENTS[push]], beam) };
  const far = { ...thin, [push]: box[push] + box[EXTENTS[push]] - thin[EXTENTS[push]] };
  const atCargo = means.directions.some((way) => way === "forward" || way === "left") ? far : thin;
  if (means.kind === "bedding") return slices(box, "x", mainPartCount(means) ?? 2, 1.5 * beam);
  switch (means.material) {
    case "bags":
      return slices(box, face, countFor(along, 12), 11 * beam);
    case "bars":
      return rails(0.7 * beam);
    case "net": {
      // It spans its box's two larger measures, since one may lie over the cargo as well as stand before it.
      const [across, ...spanned] = AXES.toSorted((a, b) => box[EXTENTS[a]] - box[EXTENTS[b]]);
      const [sheet] = slices(box, across, 1, beam / 3);
      return spanned.flatMap((axis) => slices(sheet, axis, countFor(box[EXTENTS[axis]], 4), beam / 3));
    }
    case "fence":
      return rails(beam);
    case "shoring":
      return [...posts(thin), ...posts(far), ...posts(box).flatMap((frame) => slices(frame, "y", 2, beam))];
    default:
      return [box];
  }
}

/** Where its mark stands: on top of its box, or of its middle strap. @param {Fitting} fitting @returns {Point | undefined} */
export function markPointOf({ box, straps }) {
  if (box) return /** @type {Point} */ (AXES.map((axis) => box[axis] + box[EXTENTS[axis]] * (axis === "y" ? 1 : 0.5)));
  return straps.at(straps.length >> 1)?.reduce((highest, point) => (point[1] > highest[1] ? point : highest));
}

/** A timber's thickness for the drawings: 10 cm in a truck or a container. @param {{width: number}} container */
export const beamOf = ({ width }) => width / 24;
