import { hasSentence, sentence } from "../messages/index.js";
import { capitalised } from "../plan/figures.js";

/** The checker's rules in a few words, for a label at the piece that breaks one. @type {Record<string, string>} */
const RULE_NAMES = {
  aboard: sentence("broken_behind_what_is_aboard"),
  bounds: sentence("broken_sticks_out"),
  clearance: sentence("broken_in_the_clearance"),
  door: sentence("broken_too_large_for_the_door"),
  equilibrium: sentence("broken_would_tip_over"),
  floor: sentence("broken_too_heavy_for_the_floor"),
  floor_only: sentence("broken_floor_only"),
  forklift: sentence("broken_no_way_for_the_forklift"),
  gap: sentence("broken_needs_a_gap"),
  hazard_access: sentence("broken_dangerous_goods_are_blocked"),
  light_on_heavy: sentence("broken_too_heavy_on_top"),
  max_layers_above: sentence("broken_too_many_on_top"),
  max_load: sentence("broken_bears_too_much"),
  max_stack_height: sentence("broken_stacked_too_high"),
  min_support: sentence("broken_too_little_support"),
  no_top: sentence("broken_nothing_may_go_on_top"),
  obstacles: sentence("broken_on_an_obstacle"),
  order: sentence("broken_out_of_order"),
  overlap: sentence("broken_overlaps"),
  own_kind_only: sentence("broken_only_with_its_own"),
  reach: sentence("broken_out_of_reach"),
  rotation: sentence("broken_wrong_way_up"),
  segregation: sentence("broken_hazard_classes_conflict"),
  slopes: sentence("broken_in_a_sloped_wall"),
  stack_strength: sentence("broken_crushes_the_stack"),
  stop: sentence("broken_blocked_by_a_later"),
  zones: sentence("broken_outside_its_zone"),
};

/** The bare name of a rule, or of a kind of warning. @param {string} code */
export function badgeOf(code) {
  return hasSentence(`badge_${code}`) ? sentence(`badge_${code}`) : capitalised(code.replaceAll("_", " "));
}

/** @param {Iterable<string>} rules */
export function ruleNames(rules) {
  return [...rules].map((rule) => RULE_NAMES[rule] ?? badgeOf(rule)).join(" · ");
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
