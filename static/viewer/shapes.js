/** Plain shapes for everything but the cargo. Each is one draw call, however many boxes or lines it holds. */
/** @import { Group, Side } from "three" */
/** @import { Box } from "../types.js" */
import {
  BoxGeometry,
  BufferGeometry,
  EdgesGeometry,
  Float32BufferAttribute,
  FrontSide,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  Vector3,
} from "three";

/** @typedef {{onTop?: boolean, opacity?: number, side?: Side, liesOn?: boolean}} Finish `onTop` shows through the cargo,
 * and what `liesOn` it shows however thin it is. */

/** Shared between pictures, since three.js compiles a shader again once its last material is gone.
 * @type {Map<string, LineBasicMaterial | MeshBasicMaterial>} */
const materials = new Map();

/** @param {typeof LineBasicMaterial | typeof MeshBasicMaterial} Kind @param {string} color @param {Finish} finish */
function material(Kind, color, { onTop = false, opacity = 1, side = FrontSide, liesOn = false }) {
  const key = [Kind.name, color, onTop, opacity, side, liesOn].join();
  const transparent = onTop || opacity < 1;
  const found =
    materials.get(key) ?? new Kind({ color, opacity, side, transparent, depthTest: !onTop, depthWrite: !transparent });
  // Faces give way in depth to the lines and the cargo that touch them.
  materials.set(
    key,
    Object.assign(found, {
      polygonOffset: Kind === MeshBasicMaterial,
      polygonOffsetFactor: liesOn ? -1 : 2,
      polygonOffsetUnits: 1,
    }),
  );
  return found;
}

/** @param {number[]} coordinates */
function geometryOf(coordinates) {
  return new BufferGeometry().setAttribute("position", new Float32BufferAttribute(coordinates, 3));
}

const UNIT_BOX = new BoxGeometry().translate(0.5, 0.5, 0.5);
const UNIT_EDGES = [...new EdgesGeometry(UNIT_BOX).attributes.position.array];
const UNIT_FACES = [...UNIT_BOX.toNonIndexed().attributes.position.array];

/** Points of the unit box, stretched onto each box. @param {number[]} coordinates @param {Box[]} boxes */
function stretched(coordinates, boxes) {
  return boxes.flatMap(({ x, y, z, width, height, length }) => {
    const [corner, extent] = [
      [x, y, z],
      [width, height, length],
    ];
    return coordinates.map((share, index) => corner[index % 3] + share * extent[index % 3]);
  });
}

/** A box of a container that stands at this corner of the scene.
 * @template {Box} T @param {T} box @param {{x: number, z: number}} corner @returns {T} */
export function moved(box, corner) {
  return { ...box, x: box.x + corner.x, z: box.z + corner.z };
}

/** @param {number[]} ends x, y and z of each end of each line. @param {string} colour @param {Finish} [finish] */
export function lines(ends, colour, finish = {}) {
  return new LineSegments(geometryOf(ends), material(LineBasicMaterial, colour, finish));
}

/** @param {Box[]} boxes @param {string} colour @param {Finish} [finish] */
export function frame(boxes, colour, finish) {
  return lines(stretched(UNIT_EDGES, boxes), colour, finish);
}

/** @param {Box[]} boxes @param {string} colour @param {Finish} [finish] */
export function solid(boxes, colour, finish = {}) {
  const mesh = new Mesh(geometryOf(stretched(UNIT_FACES, boxes)), material(MeshBasicMaterial, colour, finish));
  mesh.visible = boxes.length > 0;
  return mesh;
}

/** Flat convex faces. Each shows from the side from which its corners run against the clock.
 * @param {number[][][]} polygons Each a list of [x, y, z]. @param {string} colour @param {Finish} [finish] */
export function faces(polygons, colour, finish = {}) {
  const coordinates = polygons.flatMap((corners) =>
    corners.slice(2).flatMap((corner, index) => [...corners[0], ...corners[index + 1], ...corner]),
  );
  const mesh = new Mesh(geometryOf(coordinates), material(MeshBasicMaterial, colour, finish));
  mesh.visible = coordinates.length > 0;
  return mesh;
}

/** Lines with a thickness, which WebGL's own lack: each stretch is a square bar.
 * @param {number[][][]} paths Each a list of [x, y, z]. @param {number} thickness @param {string} colour */
export function cords(paths, thickness, colour) {
  const coordinates = paths.flatMap((points) =>
    points.slice(1).flatMap((point, index) => {
      const [from, to] = [points[index], point].map((end) => new Vector3().fromArray(end));
      const pose = new Matrix4().lookAt(to, from, new Vector3(0, 0, 1)).setPosition(from);
      const bar = {
        x: -thickness / 2,
        y: -thickness / 2,
        z: 0,
        width: thickness,
        height: thickness,
        length: from.distanceTo(to),
      };
      return [...new Float32BufferAttribute(stretched(UNIT_FACES, [bar]), 3).applyMatrix4(pose).array];
    }),
  );
  const mesh = new Mesh(geometryOf(coordinates), material(MeshBasicMaterial, colour, { liesOn: true }));
  mesh.visible = coordinates.length > 0;
  return mesh;
}

/** Empties a group of these shapes and frees their memory on the graphics card. @param {Group} group */
export function discard(group) {
  group.traverse((shape) => /** @type {Partial<Mesh>} */ (shape).geometry?.dispose());
  group.clear();
}
