/** @import { Ray } from "three" */
/** @import { Item, Placement } from "../types.js" */
/** @import { Band } from "../plan/colours.js" */
import { Box3, BoxGeometry, Color, CylinderGeometry, Group, InstancedMesh, Matrix4, Vector3 } from "three";
import { axisOf } from "../plan/cylinders.js";
import { pieceMaterial } from "./piece-material.js";
import { discard, frame } from "./shapes.js";

const SHAPES = {
  box: { geometry: new BoxGeometry(), material: pieceMaterial({ round: false }) },
  cylinder: { geometry: new CylinderGeometry(0.5, 0.5, 1, 28), material: pieceMaterial({ round: true }) },
};

/** Turns the unit cylinder's axis onto an extent. */
const TURNS = {
  height: new Matrix4(),
  length: new Matrix4().makeRotationX(Math.PI / 2),
  width: new Matrix4().makeRotationZ(Math.PI / 2),
};

/** All pieces of a container in two draw calls: one for boxes, one for cylinders. */
export class Pieces {
  #outline = new Group();
  group = new Group().add(this.#outline);
  /** @type {InstancedMesh[]} */
  #meshes = [];
  /** @type {Placement[]} */
  #placements = [];

  get count() {
    return this.#meshes.reduce((sum, mesh) => sum + mesh.count, 0);
  }

  /** @param {Placement[]} placements @param {Map<string, Item>} items @param {Map<string, Band>} bands */
  show(placements, items, bands) {
    for (const mesh of this.#meshes) mesh.removeFromParent().dispose();
    const colours = new Map([...bands].map(([id, band]) => [id, new Color(band.colour)]));
    const itemOf = (/** @type {Placement} */ placement) => /** @type {Item} */ (items.get(placement.item));
    const matrix = new Matrix4();
    this.#placements = placements;
    this.#meshes = Object.entries(SHAPES).flatMap(([shape, { geometry, material }]) => {
      // The last loaded are outermost; drawn first, they hide the rest before it is shaded.
      const own = placements.filter((placement) => (itemOf(placement).shape ?? "box") === shape).reverse();
      if (!own.length) return [];
      const mesh = new InstancedMesh(geometry, material, own.length);
      mesh.frustumCulled = false;
      own.forEach((placement, index) => {
        const { x, y, z, width, height, length } = placement;
        matrix.makeScale(width, height, length).setPosition(x + width / 2, y + height / 2, z + length / 2);
        if (shape === "cylinder") matrix.multiply(TURNS[axisOf(itemOf(placement), placement)]);
        mesh.setMatrixAt(index, matrix);
        mesh.setColorAt(index, /** @type {Color} */ (colours.get(placement.item)));
      });
      this.group.add(mesh);
      return [mesh];
    });
  }

  /** The index of the nearest placement on a ray. @param {Ray} ray */
  firstHit(ray) {
    const [box, point] = [new Box3(), new Vector3()];
    /** @type {{index?: number, distance: number}} */
    let nearest = { distance: Infinity };
    this.#placements.forEach(({ x, y, z, width, height, length }, index) => {
      box.min.set(x, y, z);
      box.max.set(x + width, y + height, z + length);
      const distance = ray.intersectBox(box, point)?.distanceToSquared(ray.origin) ?? Infinity;
      if (distance < nearest.distance) nearest = { index, distance };
    });
    return nearest.index;
  }

  /** @param {number | undefined} index */
  outline(index) {
    discard(this.#outline);
    if (index !== undefined) this.#outline.add(frame([this.#placements[index]], "#101828", { onTop: true }));
  }
}
