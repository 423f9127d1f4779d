/** @import { Ray, ShaderMaterial } from "three" */
/** @import { Item } from "../types.js" */
/** @import { Cargo, Picture } from "../plan/picture.js" */
/** @import { Solid } from "../plan/solids.js" */
/** @import { Positioned } from "./viewer.js" */
import * as THREE from "three";
import { WOOD } from "../plan/colours.js";
import { isDrawn } from "../plan/picture.js";
import { boxOf, piecesIn, solidsOf } from "../plan/solids.js";
import { namePlates } from "./name-plates.js";
import { paintsOf } from "./paints.js";
import { pieceMaterial } from "./piece-material.js";
import { discard, moved } from "./shapes.js";

const BOX = new THREE.BoxGeometry();
const CYLINDER = new THREE.CylinderGeometry(0.5, 0.5, 1, 28);
/** The share of its own colour that a faint piece keeps. */
const FAINT_COLOUR = 0.2;

/** Turns the unit cylinder's axis onto an extent. */
const TURNS = {
  height: new THREE.Matrix4(),
  length: new THREE.Matrix4().makeRotationX(Math.PI / 2),
  width: new THREE.Matrix4().makeRotationZ(Math.PI / 2),
};

/** All pieces on show in two draw calls, one for boxes and one for cylinders, and two more for any ghosts. */
export class Pieces {
  group = new THREE.Group();
  /** How many pieces are drawn, ghosts aside. */
  count = 0;
  /** @type {Positioned[]} */
  #containers = [];
  /** @type {Cargo} */
  #cargo = { items: new Map(), bands: new Map() };
  /** @type {Map<string, ShaderMaterial>} */
  #materials = new Map();
  /** @type {(ReturnType<typeof namePlates> & {items: Map<string, Item>}) | undefined} */
  #names;

  /** @param {Positioned[]} containers @param {Picture} picture */
  show(containers, picture) {
    for (const mesh of this.group.children) /** @type {THREE.InstancedMesh} */ (mesh).dispose();
    discard(this.group);
    [this.#containers, this.#cargo] = [containers, picture];
    // The last loaded are outermost; drawn first, they hide the rest before it is shaded.
    const solids = containers
      .flatMap((positioned) => solidsOf(positioned, picture).map((solid) => moved(solid, positioned.corner)))
      .reverse();
    this.count = piecesIn(solids);
    if (picture.showsNames) this.#writeNames(solids, picture.items);
    for (const isGhost of [false, true]) {
      for (const isRound of [false, true]) {
        const alike = solids.filter(({ look, round }) => (look === "ghost") === isGhost && Boolean(round) === isRound);
        if (alike.length) this.#add(alike, { isRound, isGhost, isNamed: Boolean(picture.showsNames) }, picture);
      }
    }
  }

  /** Writes the plates anew only where one is missing. @param {Solid[]} solids @param {Map<string, Item>} items */
  #writeNames(solids, items) {
    const onShow = [...new Set(solids.map(({ item }) => item))].flatMap((id) => items.get(id) ?? []);
    const known = this.#names?.items === items ? this.#names.plates : undefined;
    if (known && onShow.every(({ id }) => known.has(id))) return;
    this.#names?.texture.dispose();
    this.#names = { items, ...namePlates([...new Set([...onShow, ...items.values()])], onShow.length) };
  }

  /** @param {Solid[]} solids @param {Parameters<typeof pieceMaterial>[0]} kind @param {Picture} picture */
  #add(solids, kind, { bands, isDark }) {
    const material = this.#materials.get(JSON.stringify(kind)) ?? pieceMaterial(kind);
    this.#materials.set(JSON.stringify(kind), material);
    material.uniforms.plates.value = this.#names?.texture;
    material.uniforms.columns.value = this.#names?.columns;
    const repeats = new THREE.InstancedBufferAttribute(new Float32Array(3 * solids.length), 3);
    const marking = new THREE.InstancedBufferAttribute(new Float32Array(2 * solids.length), 2);
    const geometry = (kind.isRound ? CYLINDER : BOX).clone();
    geometry.setAttribute("repeats", repeats).setAttribute("marking", marking);
    const mesh = new THREE.InstancedMesh(geometry, material, solids.length);
    const [matrix, faint] = [new THREE.Matrix4(), new THREE.Color(paintsOf(isDark).faint)];
    /** @type {Map<string, THREE.Color>} */
    const colours = new Map();
    mesh.frustumCulled = false;
    solids.forEach((solid, index) => {
      const { item, look, round, across, high, deep } = solid;
      const { x, y, z, width, height, length } = boxOf(solid);
      matrix.makeScale(width, height, length).setPosition(x + width / 2, y + height / 2, z + length / 2);
      if (round) matrix.multiply(TURNS[round]);
      const colour = colours.get(item) ?? new THREE.Color(bands.get(item)?.colour ?? WOOD);
      colours.set(item, colour);
      mesh.setMatrixAt(index, matrix);
      mesh.setColorAt(index, look === "faint" ? faint.clone().lerp(colour, FAINT_COLOUR / (isDark ? 3 : 1)) : colour);
      repeats.setXYZ(index, across, high, deep);
      marking.setXY(index, look === "faint" ? -1 : (this.#names?.plates.get(item) ?? -1), Number(look === "faulty"));
    });
    this.group.add(mesh);
  }

  /** The nearest piece on a ray that is drawn, or failing that a container. @param {Ray} ray */
  firstHit(ray) {
    const [box, point] = [new THREE.Box3(), new THREE.Vector3()];
    /** @type {{positioned?: Positioned, piece?: number, distance: number}} */
    let nearest = { distance: Infinity };
    for (const positioned of this.#containers) {
      const own = ray.clone();
      own.origin.sub(point.set(positioned.corner.x, 0, positioned.corner.z));
      box.min.set(0, 0, 0);
      box.max.set(positioned.container.width, positioned.container.height, positioned.container.length);
      if (own.intersectsBox(box)) nearest.positioned ??= positioned;
      // A piece that was moved by hand may stick out of its container.
      else if (this.#containers.length > 1) continue;
      positioned.loaded?.placements.forEach(({ x, y, z, width, height, length }, piece) => {
        box.min.set(x, y, z);
        box.max.set(x + width, y + height, z + length);
        const distance = own.intersectBox(box, point)?.distanceTo(own.origin) ?? Infinity;
        if (distance < nearest.distance && isDrawn(positioned, piece, this.#cargo))
          nearest = { positioned, piece, distance };
      });
    }
    return nearest;
  }
}
