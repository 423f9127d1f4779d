import { ShaderMaterial } from "three";

const vertexShader = `
  in vec3 repeats;
  in vec2 marking; // the number of its name plate or -1, and 1 if it is hatched
  flat out vec3 vRepeats;
  flat out vec2 vMarking;
  out vec3 vLocal;
  out vec3 vLocalNormal;
  out vec3 vColour;
  #ifdef NAMED
    flat out vec3 vPieceSize;
    out vec3 vFromMiddle;
    out vec3 vFacing;
  #endif

  void main() {
    vRepeats = repeats;
    vMarking = marking;
    vLocal = position;
    vLocalNormal = normal;
    // Each way that a face can point has its own shade, whatever the camera does.
    vec3 facing = normalize(mat3(instanceMatrix) * normal);
    vColour = instanceColor * dot(facing * facing, vec3(0.78, 1.06, 0.58));
    #ifdef NAMED
      vPieceSize = abs(mat3(instanceMatrix) * vec3(1.0)) / repeats;
      vFromMiddle = mat3(instanceMatrix) * position;
      vFacing = facing;
    #endif
    gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1.0);
  }`;

/** How much of this pixel the lettering covers. A plate stands upright in the middle of each face of each piece. */
const lettering = `
  uniform sampler2D plates;
  uniform float columns;
  flat in vec3 vPieceSize;
  in vec3 vFromMiddle;
  in vec3 vFacing;

  float lettering() {
    vec3 onPiece = (fract(vFromMiddle / vPieceSize + vRepeats / 2.0) - 0.5) * vPieceSize;
    vec3 lean = abs(vFacing);
    bool isLid = lean.y > max(lean.x, lean.z);
    vec3 up = isLid ? vec3(1, 0, 0) : vec3(0, 1, 0);
    vec3 right = isLid ? vec3(0, 0, 1) : lean.x > lean.z ? vec3(0, 0, -sign(vFacing.x)) : vec3(sign(vFacing.z), 0, 0);
    float width = min(dot(vPieceSize, abs(right)), 1.8 * dot(vPieceSize, up));
    #ifdef ROUND
      width *= 0.72;
    #endif
    vec2 onPlate = vec2(dot(onPiece, right), -2.0 * dot(onPiece, up)) / width;
    vec2 place = vec2(mod(vMarking.x + 0.5, columns) - 0.5, floor((vMarking.x + 0.5) / columns));
    float cover = texture(plates, (place + 0.5 + onPlate) / vec2(columns, 2.0 * columns)).r;
    return vMarking.x >= 0.0 && max(abs(onPlate.x), abs(onPlate.y)) < 0.48 ? cover : 0.0;
  }`;

/** Edges are shaded, not drawn as lines, so they cost no draw call and keep their width at any zoom. */
const fragmentShader = `
  flat in vec3 vRepeats;
  flat in vec2 vMarking;
  in vec3 vLocal;
  in vec3 vLocalNormal;
  in vec3 vColour;
  #ifdef NAMED
    ${lettering}
  #endif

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
    vec2 edges = (1.0 - smoothstep(0.2, 1.3, pixelsToEdge)) * (1.0 - 0.75 * smoothstep(0.05, 0.3, perPixel));
    float edge = max(edges.x, edges.y);
    vec3 colour = vColour;
    // Stripes tell a piece that breaks a rule also to those who cannot see red.
    if (vMarking.y > 0.5) colour = mod(gl_FragCoord.x + gl_FragCoord.y, 14.0) < 7.0 ? vec3(0.6, 0.02, 0.02) : mix(colour, vec3(1), 0.5);
    #ifdef NAMED
      colour = mix(colour, vec3(dot(vColour, vec3(0.21, 0.72, 0.07)) < 0.15 ? 0.9 : 0.008), lettering());
    #endif
    #ifdef GHOST
      gl_FragColor = vec4(colour * (1.0 - 0.6 * edge), 0.32 + 0.6 * edge);
    #else
      gl_FragColor = vec4(colour * (1.0 - 0.72 * edge), 1.0);
    #endif
    #include <colorspace_fragment>
  }`;

/** For instances of a unit box, divided into `repeats` pieces, or of a unit cylinder along y.
 * @param {{isRound: boolean, isGhost: boolean, isNamed: boolean}} kind */
export function pieceMaterial({ isRound, isGhost, isNamed }) {
  return new ShaderMaterial({
    vertexShader,
    fragmentShader,
    defines: { ROUND: isRound, GHOST: isGhost, NAMED: isNamed },
    uniforms: { plates: { value: null }, columns: { value: 1 } },
    transparent: isGhost,
    depthWrite: !isGhost,
  });
}
