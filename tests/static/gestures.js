/** Random things that a planner might do to a layout, and a bench that does them with the editor's commands. */
import fc from "fast-check";
import * as commands from "../../static/editor/commands.js";
import { Drag } from "../../static/editor/drag.js";
import { NO_HISTORY, recorded, redone, undone } from "../../static/editor/history.js";
import { rulesOf } from "../../static/editor/rules.js";
import { withBlocks, withItems } from "../../static/editor/selection.js";

const KINDS = [
  "drag",
  "drag",
  "nudge",
  "turn",
  "tip",
  "takeOut",
  "putBack",
  "transfer",
  "pin",
  "unpin",
  "undo",
  "redo",
];
const share = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);

export const gestures = (most) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...KINDS),
      widened: fc.constantFrom("piece", "piece", "two", "block", "item"),
      first: fc.nat(9999),
      second: fc.nat(9999),
      count: fc.integer({ min: 1, max: 6 }),
      spot: fc.tuple(share, share, share),
    }),
    { maxLength: most, size: "max" },
  );

const pick = (list, number) => list[number % list.length];

export class Bench {
  history = NO_HISTORY;

  constructor(job, layout) {
    this.rules = rulesOf(job, new Map(job.items.map((item) => [item.id, item])));
    this.scene = { layout, container: 0, selected: [] };
  }

  /** Says whether anything was done. */
  make(gesture) {
    if (gesture.kind === "undo" || gesture.kind === "redo") {
      const step = { undo: undone, redo: redone }[gesture.kind](this.history);
      if (step) [this.history, this.scene] = [step.history, step.scene];
      return Boolean(step);
    }
    const { containers, tray } = this.scene.layout;
    if (!(gesture.kind === "putBack" ? tray : containers).length) return false;
    try {
      const before = gesture.kind === "putBack" ? this.scene : this.#selecting(gesture);
      const after = this.#edit(before, gesture);
      [this.history, this.scene] = [recorded(this.history, { before, after }), after];
      return true;
    } catch (error) {
      if (error instanceof commands.Refusal) return false;
      throw error;
    }
  }

  #selecting({ widened, first, second }) {
    const { layout } = this.scene;
    const container = second % layout.containers.length;
    const pieces = layout.containers[container].placements;
    const one = [pick(pieces, first)];
    const selected = {
      piece: () => one,
      two: () => [...new Set([...one, pick(pieces, second)])],
      block: () => withBlocks(pieces, one, (item) => this.rules.items.get(item).gap ?? 0),
      item: () => withItems(pieces, one),
    }[widened]();
    return { layout, container, selected };
  }

  #edit(scene, { kind, first, second, count, spot }) {
    const { rules } = this;
    const { layout } = scene;
    const targets = [...layout.containers.keys(), ...rules.containers.map(({ id }) => ({ type: id }))];
    if (kind === "drag") return commands.move(rules, scene, this.#dragged(scene, spot, count));
    if (kind === "nudge")
      return commands.nudge(
        rules,
        scene,
        pick("xz", first),
        pick([1, -1], count),
        pick([scene.selected[0].width / 8, undefined], second),
      );
    if (kind === "turn" || kind === "tip") return commands.turn(rules, scene, kind);
    if (kind === "putBack")
      return commands.putBack(rules, layout, pick(layout.tray, first).item, count, pick(targets, second));
    if (kind === "transfer") return commands.transfer(rules, scene, pick(targets, first));
    return { takeOut: commands.takeOut, pin: commands.pin, unpin: commands.unpin }[kind](rules, scene);
  }

  #dragged(scene, [across, up, along], viewpoint) {
    const carry = commands.carryOf(this.rules, scene);
    const { width, height, length } = carry.space.container;
    const direction = pick(
      [
        { x: 0, y: -1, z: 0 },
        { x: 0.64, y: -0.6, z: -0.48 },
        { x: 1, y: 0, z: 0 },
      ],
      viewpoint,
    );
    const far = 3 * length;
    const origin = {
      x: across * width - far * direction.x,
      y: up * height - far * direction.y,
      z: along * length - far * direction.z,
    };
    const { x, y, z } = scene.selected[0];
    return new Drag(carry, { x, y, z }).towards({ origin, direction }, { reach: width / 12, grid: width / 230 }).by;
  }
}
