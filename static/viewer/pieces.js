/** @import { Ray } from "three" */
/** @import { Item, Placement } from "../types.js" */
/** @import { Band } from "../plan/colours.js" */
/** @import { Block } from "../plan/blocks.js" */
/** @import { Bay } from "./viewer.js" */
import * as THREE from "three";
import { blocksOf, single } from "../plan/blocks.js";
import { axisOf } from "../plan/cylinders.js";
import { pieceMaterial } from "./piece-material.js";
import { discard, frame, moved } from "./shapes.js";

const SHAPES = {
  box: { geometry: new THREE.BoxGeometry(), material: pieceMaterial({ round: false }) },
  cylinder: { geometry: new THREE.CylinderGeometry(0.5, 0.5, 1, 28), material: pieceMaterial({ round: true }) },
};

/** Turns the unit cylinder's axis onto an extent. */
const TURNS = {
  height: new THREE.Matrix4(),
  length: new THREE.Matrix4().makeRotationX(Math.PI / 2),
  width: new THREE.Matrix4().makeRotationZ(Math.PI / 2),
};

/** Kept for as long as their plan, so that going back to a container costs nothing.
 * @type {WeakMap<Placement[], Record<keyof typeof SHAPES, Block[]>>} */
const knownBlocks = new WeakMap();

/** @param {Placement[]} placements @param {Map<string, Item>} items */
function blocksByShape(placements, items) {
  const isRound = (/** @type {Placement} */ { item }) => items.get(item)?.shape === "cylinder";
  // The last loaded are outermost; drawn first, they hide the rest before it is shaded.
  const blocks = knownBlocks.get(placements) ?? {
    box: blocksOf(placements.filter((placement) => !isRound(placement))).reverse(),
    cylinder: placements.filter(isRound).map(single).reverse(),
  };
  knownBlocks.set(placements, blocks);
  return blocks;
}

/** All pieces on show in two draw calls: one for boxes, one for cylinders. */
export class Pieces {
  #outline = new THREE.Group();
  #meshes = new THREE.Group();
  group = new THREE.Group().add(this.#outline, this.#meshes);
  /** How many pieces the meshes hold. */
  count = 0;
  /** @type {Bay[]} */
  #bays = [];

  /** @param {Bay[]} bays @param {Map<string, Item>} items @param {Map<string, Band>} bands */
  show(bays, items, bands) {
    for (const mesh of this.#meshes.children) /** @type {THREE.InstancedMesh} */ (mesh).dispose();
    discard(this.#meshes);
    this.#bays = bays;
    this.count = 0;
    const colours = new Map([...bands].map(([id, band]) => [id, new THREE.Color(band.colour)]));
    for (const shape of /** @type {const} */ (["box", "cylinder"])) {
      const blocks = bays.flatMap(({ loaded, corner }) =>
        loaded ? blocksByShape(loaded.placements, items)[shape].map((block) => moved(block, corner)) : [],
      );
      if (blocks.length) this.#add(blocks, shape, items, colours);
    }
  }

  /** @param {Block[]} blocks @param {keyof typeof SHAPES} shape @param {Map<string, Item>} items
   * @param {Map<string, THREE.Color>} colours */
  #add(blocks, shape, items, colours) {
    const repeats = new THREE.InstancedBufferAttribute(new Float32Array(3 * blocks.length), 3);
    const geometry = SHAPES[shape].geometry.clone().setAttribute("repeats", repeats);
    const mesh = new THREE.InstancedMesh(geometry, SHAPES[shape].material, blocks.length);
    const matrix = new THREE.Matrix4();
    mesh.frustumCulled = false;
    blocks.forEach((block, index) => {
      const { item, x, y, z, across, high, deep } = block;
      const [width, height, length] = [block.width * across, block.height * high, block.length * deep];
      matrix.makeScale(width, height, length).setPosition(x + width / 2, y + height / 2, z + length / 2);
      if (shape === "cylinder") matrix.multiply(TURNS[axisOf(/** @type {Item} */ (items.get(item)), block)]);
      mesh.setMatrixAt(index, matrix);
      mesh.setColorAt(index, /** @type {THREE.Color} */ (colours.get(item)));
      repeats.setXYZ(index, across, high, deep);
      this.count += across * high * deep;
    });
    this.#meshes.add(mesh);
  }

  /** The nearest piece on a ray, or failing that a container. @param {Ray} ray */
  firstHit(ray) {
    const [box, point] = [new THREE.Box3(), new THREE.Vector3()];
    /** @type {{bay?: Bay, index?: number, distance: number}} */
    let nearest = { distance: Infinity };
    for (const bay of this.#bays) {
      const own = ray.clone();
      own.origin.sub(point.set(bay.corner.x, 0, bay.corner.z));
      box.min.set(0, 0, 0);
      box.max.set(bay.container.width, bay.container.height, bay.container.length);
      if (!own.intersectsBox(box)) continue;
      nearest.bay ??= bay;
      bay.loaded?.placements.forEach(({ x, y, z, width, height, length }, index) => {
        box.min.set(x, y, z);
        box.max.set(x + width, y + height, z + length);
        const distance = own.intersectBox(box, point)?.distanceToSquared(own.origin) ?? Infinity;
        if (distance < nearest.distance) nearest = { bay, index, distance };
      });
    }
    return nearest;
  }

  /** @param {import("../types.js").Box | undefined} box */
  outline(box) {
    discard(this.#outline);
    if (box) this.#outline.add(frame([box], "#101828", { onTop: true }));
  }
}
