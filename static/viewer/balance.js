/** The centre of gravity over the patch of floor where it belongs, and the axles under the floor. */
/** @import { Container, LoadedContainer, Summary, Units } from "../types.js" */
/** @import { Drawing } from "./labels.js" */
/** @import { Paints } from "./paints.js" */

import { sentence } from "../messages/index.js";
import { distance, weight } from "../plan/figures.js";
import { frame, lines, solid } from "./shapes.js";

/** Of the whole container, or of each body where those run on axles of their own.
 * @param {Container} container @param {LoadedContainer} loaded @param {Units} units @param {Paints} paints
 * @returns {Drawing[]} */
export function drawBalances(container, { summary, decks = [] }, units, paints) {
  if (!decks.some((one) => one.summary.axles.length)) return [drawBalance(container, summary, units, paints)];
  return decks.map(({ deck, summary: own }) => {
    const { y = 0, z = 0 } = container.decks?.[deck] ?? {};
    const { objects, labels } = drawBalance(container, own, units, paints);
    for (const object of objects) object.position.set(0, y, z);
    return {
      objects,
      labels: labels.map((label) => ({ ...label, at: [label.at[0], label.at[1] + y, label.at[2] + z] })),
    };
  });
}

/** @param {Container} container @param {Summary} summary @param {Units} units @param {Paints} paints
 * @returns {Drawing} */
function drawBalance(container, summary, units, paints) {
  /** @type {Drawing} */
  const { objects, labels } = { objects: [], labels: [] };
  const { balance, centre_of_gravity: centre } = summary;
  if (balance && centre) {
    const { x, y, z } = centre;
    const tone = balance.ok ? "good" : "bad";
    const [width, length] = [balance.width, balance.length].map(({ from, to }) => to - from);
    const patch = { x: balance.width.from, y: 0, z: balance.length.from, width, height: 0, length };
    // In a carton the centre may lie anywhere, and a patch as large as its floor would only veil the pieces.
    if (width < container.width || length < container.length)
      objects.push(
        solid([patch], paints.paper, { onTop: true, opacity: 0.6 }),
        frame([patch], paints[tone], { onTop: true }),
      );
    objects.push(lines([x, 0, z, x, y, z], paints[tone], { onTop: true }));
    labels.push({
      text: distance(z, units),
      title: sentence("view_centre_of_gravity_from"),
      kind: `centre ${tone}`,
      at: [x, y, z],
    });
  }
  const beam = container.width * 0.07;
  for (const axle of summary.axles) {
    const tone = axle.state === "ok" ? "good" : "bad";
    const bar = {
      x: -beam,
      y: -1.3 * beam,
      z: axle.position - beam / 2,
      width: container.width + 2 * beam,
      height: beam,
      length: beam,
    };
    objects.push(solid([bar], paints[tone]));
    labels.push({
      text: weight(axle.load, units),
      title: sentence("view_load_on_this_axle"),
      kind: `axle ${tone}`,
      at: [-beam, bar.y, axle.position],
    });
  }
  return { objects, labels };
}
