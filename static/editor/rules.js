/** What an edit needs to know of its job. */
/** @import { Container, Item, Job } from "../types.js" */

/**
 * @typedef {object} Rules A rule that is `undefined` is off.
 * @property {Map<string, Item>} items
 * @property {Container[]} containers
 * @property {number} minSupport
 * @property {number} [lightOnHeavy]
 * @property {number} [levelTolerance]
 * @property {boolean} [stagger]
 * @property {number} [stackStrength]
 * @property {number} [reach]
 * @property {{side: number, lift: number, reach: number}} [forklift]
 * @property {{by: string, overlap?: number}} [zones]
 * @property {boolean} [limitsFloor] Whether the containers' floor limits hold.
 */

/** @param {Pick<Job, "containers" | "rules" | "options">} job @param {Map<string, Item>} items @returns {Rules} */
export function rulesOf({ containers, rules, options }, items) {
  const always = {
    items,
    containers,
    minSupport: rules?.min_support ?? 0.75,
    lightOnHeavy: Number(rules?.light_on_heavy) || undefined,
    levelTolerance: rules?.level_tolerance ?? undefined,
    stagger: Boolean(rules?.stagger),
  };
  if (options?.quote) return always;
  const { stack_strength: stackStrength, reach, forklift, zones } = rules ?? {};
  // A stored job may have null for a rule that is off.
  const given = Object.entries({ stackStrength, reach, forklift, zones }).filter(([, value]) => value !== null);
  return { ...always, ...Object.fromEntries(given), limitsFloor: true };
}

/** @param {Rules} rules @param {{item?: string}} piece @returns {string | undefined} Nothing for an obstacle. */
export function handlingOf(rules, { item }) {
  return item === undefined ? undefined : (rules.items.get(item)?.handling ?? "hand");
}
