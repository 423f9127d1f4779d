/** @import { ComponentChildren } from "preact" */
import { h } from "preact";
import { sentence } from "../../messages/index.js";

const PART = /<(\d)>(.*?)<\/\1>/s;
/** Stands for "<" while the sentence is cut up, so that a name which looks like a mark stays text. */
const LESS_THAN = "\ufdd0";

/**
 * A sentence with a link or a bold part inside. The message marks them by number: `<0>Sign up</0> to keep them.`
 * @param {string} code @param {Record<string, string | number>} params
 * @param {(string | ((text: string) => ComponentChildren))[]} parts For each number, a tag's name or what draws it.
 * @returns {ComponentChildren[]}
 */
export function rich(code, params, ...parts) {
  const escaped = Object.entries(params).map(([name, value]) => [
    name,
    typeof value === "string" ? value.replaceAll("<", LESS_THAN) : value,
  ]);
  // Plain text, a part's number and that part's text take turns.
  const cuts = sentence(code, Object.fromEntries(escaped))
    .split(PART)
    .map((text) => text.replaceAll(LESS_THAN, "<"));
  return cuts.map((text, place) => {
    if (place % 3 < 2) return place % 3 ? null : text;
    const part = parts[Number(cuts[place - 1])] ?? "span";
    return typeof part === "string" ? h(part, null, text) : part(text);
  });
}
