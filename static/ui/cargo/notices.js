import { html } from "htm/preact";
import { readNumber } from "../../job/numbers.js";
import { ambiguousNumbers, settled } from "../../job/problems.js";
import { counted, listed } from "../../plan/figures.js";
import { unknownCodes } from "../../state/codes.js";
import { change, draft, notice } from "../../state/load.js";
import { typingAt } from "../../state/problems.js";
import { Icon } from "../controls/icon.js";

/** What the last larger change did. */
export function Notice() {
  const { headline, notes = [], actions = [], about } = notice.value ?? {};
  const isSpent = about && about !== draft.value && notes.length === 0;
  const dismiss = () => {
    notice.value = undefined;
  };
  return html`<div role="status" aria-label="Last change">
    ${
      headline &&
      !isSpent &&
      html`<div class="notice">
        <p><strong>${headline}</strong> ${notes.join(" ")}</p>
        ${about === draft.value && actions.map(({ label, run }) => html`<button type="button" class="link" onClick=${run}>${label}</button>`)}
        <button type="button" class="quiet square" aria-label="Dismiss" onClick=${dismiss}><${Icon} name="close" /></button>
      </div>`
    }
  </div>`;
}

export function UnknownCodes() {
  const codes = [...new Set(unknownCodes.value)].map((code) => `“${code}”`);
  return html`<div role="status" aria-label="Unknown codes">
    ${codes.length > 0 && html`<div class="notice question"><p><strong>Not in your catalogs: ${listed(codes)}.</strong> Correct the code, or give the measures.</p></div>`}
  </div>`;
}

/** Asks once how numbers such as "1,200" are meant. */
export function NumberQuestion() {
  const doubtful = ambiguousNumbers(draft.value);
  if (!doubtful.length || (doubtful.length === 1 && typingAt.value)) return null;
  const [first] = doubtful;
  const answers = /** @type {const} */ ([".", ","]).map((mark) => {
    const value = readNumber(first, mark);
    const settle = () =>
      change(settled(draft.value, mark), { headline: `Read “${first}” as ${value}.`, notes: notice.value?.notes });
    return html`<button type="button" onClick=${settle}>${value}</button>`;
  });
  return html`<div class="notice question" role="group" aria-label="Unclear number">
    <p>
      <strong>What does “${first}” mean?</strong>
      ${doubtful.length > 1 && ` Your answer also settles ${counted(doubtful.length - 1, "other cell")}.`}
    </p>
    ${answers}
  </div>`;
}
