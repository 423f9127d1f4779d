/** The best layer patterns for one row's cartons, to choose from. */
/** @import { Footprint, PatternChoice } from "../../pallets/patterns.js" */
/** @import { Type } from "../../pallets/types.js" */
import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { PATTERN } from "../../job/item-fields.js";
import { sentence } from "../../messages/index.js";
import { patternQuestion } from "../../pallets/patterns.js";
import { itemColour } from "../../plan/colours.js";
import { canEdit } from "../../state/account.js";
import { ApiError, messageOf, request } from "../../state/api.js";
import { draft, edit } from "../../state/load.js";

const TYPING_PAUSE_MS = 200;
/** A share of the cartons, as in the engine. */
const INTERLOCKED = 0.8;

/** @param {string | null | undefined} pattern */
export function patternName(pattern) {
  return pattern
    ? (PATTERN.choices?.find(({ value }) => value === pattern)?.label ?? pattern)
    : sentence("patterns_best");
}

/** The last answer stays on show until the next one comes. @param {number} row */
function useChoices(row) {
  const [answer, setAnswer] = useState(/** @type {{to?: string, choices?: PatternChoice[], failure?: string}} */ ({}));
  const [attempt, setAttempt] = useState(0);
  const question = JSON.stringify(patternQuestion(draft.value, row));
  useEffect(() => {
    const stop = new AbortController();
    const ask = async () => {
      try {
        /** @type {{patterns: PatternChoice[]}} */
        const { patterns } = await request("POST", "patterns/", JSON.parse(question), { signal: stop.signal });
        setAnswer({ to: question, choices: patterns });
      } catch (error) {
        if (!stop.signal.aborted) setAnswer({ to: question, failure: failureOf(error) });
      }
    };
    const timer = setTimeout(ask, answer.to ? TYPING_PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [question, attempt]);
  return { ...answer, isStale: answer.to !== question, retry: () => setAttempt(attempt + 1) };
}

/** @param {unknown} error */
function failureOf(error) {
  if (!(error instanceof ApiError) || error.status !== 400) return messageOf(error);
  return sentence(error.problems[0].field === "item" ? "patterns_too_small" : "patterns_mend_first");
}

/** From above, with the deck's length from left to right. @param {{layer: Footprint[], type: Type}} props */
function LayerPicture({ layer, type }) {
  const [length, width] = [Number(type.length), Number(type.width)];
  const margin = (Number(type.overhang) || 0) + length / 100;
  return html`<svg viewBox="${-margin} ${-margin} ${length + 2 * margin} ${width + 2 * margin}" aria-hidden="true">
    <rect class="deck" width=${length} height=${width} />
    ${layer.map((box) => html`<rect class="carton" x=${box.z} y=${box.x} width=${box.length} height=${box.width} />`)}
  </svg>`;
}

/** @param {PatternChoice} choice */
function interlockInWords({ cartons, interlocked }) {
  if (!interlocked) return sentence("patterns_columns_only");
  const code = interlocked.cartons < cartons ? "patterns_interlocks_with_fewer" : "patterns_interlocks";
  return sentence(code, { share: interlocked.bridging, count: interlocked.cartons });
}

/** @param {{row: number, type: Type}} props */
export function PatternChooser({ row, type }) {
  const { choices, failure, isStale, retry } = useChoices(row);
  const item = draft.value.items[row];
  if (failure)
    return html`<p class="caution" role="status">${failure} <button type="button" class="link" onClick=${retry}>${sentence("patterns_try_again")}</button></p>`;
  if (!choices?.length)
    return html`<p class="help" role="status">${sentence(choices ? "patterns_none" : "patterns_working")}</p>`;
  const isOffered = choices.some(({ pattern }) => pattern === (item.pattern ?? null));
  return html`<div class="pattern-choices" role="radiogroup" aria-busy=${isStale} style=${{ "--colour": itemColour(item, row) }}
      aria-label=${sentence("patterns_for", { name: nameOf(item) })}>
      ${choices.map(
        (choice) => html`<label key=${choice.pattern}>
          <span class="layers">${[choice.first, choice.second].map((layer) => layer.length > 0 && html`<${LayerPicture} layer=${layer} type=${type} />`)}</span>
          <strong>
            <input type="radio" name="items[${row}].pattern" disabled=${!canEdit.value} checked=${choice.pattern === (item.pattern ?? null)}
              onChange=${() => edit(`items[${row}].pattern`, choice.pattern ?? undefined)} />
            ${patternName(choice.pattern)}
          </strong>
          <span>${countInWords(choice)}</span>
          <small class=${(choice.interlocked?.bridging ?? 0) >= INTERLOCKED ? "firm" : undefined}>${interlockInWords(choice)}</small>
        </label>`,
      )}
    </div>
    ${!isOffered && html`<p class="caution">${sentence("patterns_not_among_the_best", { name: patternName(item.pattern) })}</p>`}
    <p class="help">${sentence(choices.some(({ second }) => second.length) ? "patterns_key" : "patterns_key_of_columns")}</p>`;
}

/** @param {{cartons: number, first: unknown[], second: unknown[]}} choice */
function countInWords({ cartons: count, first: { length: layer }, second: { length: other } }) {
  return other && other !== layer
    ? sentence("patterns_count_by_turns", { count, layer, other })
    : sentence("patterns_count", { count, layer });
}
