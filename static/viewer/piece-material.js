import { ShaderMaterial } from "three";

const vertexShader = `
  in vec3 repeats;
  flat out vec3 vRepeats;
  out vec3 vLocal;
  out vec3 vLocalNormal;
  out vec3 vColour;

  void main() {
    vRepeats = repeats;
    vLocal = position;
    vLocalNormal = normal;
    // Each way that a face can point has its own shade, whatever the camera does.
    vec3 facing = normalize(mat3(instanceMatrix) * normal);
    vColour = instanceColor * dot(facing * facing, vec3(0.78, 1.06, 0.58));
    gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1.0);
  }`;

/** Edges are shaded, not drawn as lines, so they cost no draw call and keep their width at any zoom. */
const fragmentShader = `
  flat in vec3 vRepeats;
  in vec3 vLocal;
  in vec3 vLocalNormal;
  in vec3 vColour;

  void main() {
    #ifdef ROUND
      float along = abs(vLocalNormal.y) > 0.5 ? length(vLocal.xz) : abs(vLocal.y);
      vec2 onFace = vec2(along);
      vec2 perPixel = max(fwidth(onFace), 1e-6);
    #else
      vec3 inPieces = (vLocal + 0.5) * vRepeats;
      vec2 onBlock = abs(vLocalNormal.x) > 0.5 ? inPieces.yz : abs(vLocalNormal.y) > 0.5 ? inPieces.xz : inPieces.xy;
      vec2 onFace = abs(fract(onBlock) - 0.5);
      vec2 perPixel = max(fwidth(onBlock), 1e-6);
    #endif
    vec2 pixelsToEdge = (0.5 - onFace) / perPixel;
    // Edges fade on pieces a few pixels wide, which would otherwise be all edge.
    vec2 edge = (1.0 - smoothstep(0.2, 1.3, pixelsToEdge)) * (1.0 - 0.75 * smoothstep(0.05, 0.3, perPixel));
    gl_FragColor = vec4(vColour * (1.0 - 0.72 * max(edge.x, edge.y)), 1.0);
    #include <colorspace_fragment>
  }`;

/** For instances of a unit box, divided into `repeats` pieces, or of a unit cylinder along y.
 * @param {{round: boolean}} shape */
export function pieceMaterial({ round }) {
  return new ShaderMaterial({ vertexShader, fragmentShader, defines: round ? { ROUND: 1 } : {} });
}
