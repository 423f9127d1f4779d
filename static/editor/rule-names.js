/** The checker's rules in a few words, for a label at the piece that breaks one. @type {Record<string, string>} */
const RULE_NAMES = {
  aboard: "Behind what is aboard",
  bounds: "Sticks out",
  clearance: "In the clearance",
  door: "Too large for the door",
  equilibrium: "Would tip over",
  floor: "Too heavy for the floor",
  floor_only: "Floor only",
  forklift: "No way for the forklift",
  gap: "Needs a gap",
  hazard_access: "Dangerous goods are blocked",
  light_on_heavy: "Too heavy on top",
  max_layers_above: "Too many on top",
  max_load: "Bears too much",
  max_stack_height: "Stacked too high",
  min_support: "Too little support",
  no_top: "Nothing may go on top",
  obstacles: "On an obstacle",
  order: "Out of order",
  overlap: "Overlaps",
  own_kind_only: "Only with its own kind",
  reach: "Out of reach",
  rotation: "Wrong way up",
  segregation: "Hazard classes conflict",
  slopes: "In a sloped wall",
  stack_strength: "Crushes the stack",
  stop: "Blocked by a later stop",
  zones: "Outside its zone",
};

/** @param {Iterable<string>} rules */
export function ruleNames(rules) {
  return [...rules].map((rule) => RULE_NAMES[rule] ?? rule.replaceAll("_", " ")).join(" · ");
}

/** The broken rules of one container, by the piece that each is about.
 * @param {{rule: string, container: number | null, pieces: number[]}[]} faults @param {number} container
 * @returns {Map<number, string>} */
export function rulesBrokenAt(faults, container) {
  /** @type {Map<number, Set<string>>} */
  const names = new Map();
  for (const { rule, pieces } of faults.filter((fault) => fault.container === container && fault.pieces.length))
    names.set(pieces[0], (names.get(pieces[0]) ?? new Set()).add(rule));
  return new Map([...names].map(([piece, own]) => [piece, ruleNames(own)]));
}
