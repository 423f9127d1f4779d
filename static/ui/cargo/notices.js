import { html } from "htm/preact";
import { plainFigure } from "../../job/entry.js";
import { readNumber } from "../../job/numbers.js";
import { ambiguousNumbers, settled } from "../../job/problems.js";
import { sentence } from "../../messages/index.js";
import { listed } from "../../plan/figures.js";
import { unknownCodes } from "../../state/codes.js";
import { change, draft, notice } from "../../state/load.js";
import { typingAt } from "../../state/problems.js";
import { Icon } from "../controls/icon.js";
import { rich } from "../controls/rich.js";

/** What the last larger change did. */
export function Notice() {
  const { headline, notes = [], actions = [], about } = notice.value ?? {};
  const isSpent = about && about !== draft.value && notes.length === 0;
  const dismiss = () => {
    notice.value = undefined;
  };
  return html`<div role="status" aria-label=${sentence("cargo_last_change")}>
    ${
      headline &&
      !isSpent &&
      html`<div class="notice">
        <p><strong>${headline}</strong> ${notes.join(" ")}</p>
        ${about === draft.value && actions.map(({ label, run }) => html`<button type="button" class="link" onClick=${run}>${label}</button>`)}
        <button type="button" class="quiet square" aria-label=${sentence("cargo_dismiss")} onClick=${dismiss}><${Icon} name="close" /></button>
      </div>`
    }
  </div>`;
}

export function UnknownCodes() {
  const codes = [...new Set(unknownCodes.value)].map((code) => sentence("cargo_quoted", { text: code }));
  return html`<div role="status" aria-label=${sentence("cargo_unknown_codes")}>
    ${codes.length > 0 && html`<div class="notice question"><p>${rich("cargo_not_in_catalogs", { codes: listed(codes) }, "strong")}</p></div>`}
  </div>`;
}

/** Asks once how numbers such as "1,200" are meant. */
export function NumberQuestion() {
  const doubtful = ambiguousNumbers(draft.value);
  if (!doubtful.length || (doubtful.length === 1 && typingAt.value)) return null;
  const [first] = doubtful;
  const answers = /** @type {const} */ ([".", ","]).map((mark) => {
    const value = plainFigure(readNumber(first, mark) ?? 0);
    const settle = () =>
      change(settled(draft.value, mark), {
        headline: sentence("cargo_read_as", { text: first, value }),
        notes: notice.value?.notes,
      });
    return html`<button type="button" onClick=${settle}>${value}</button>`;
  });
  return html`<div class="notice question" role="group" aria-label=${sentence("cargo_unclear_number")}>
    <p>
      <strong>${sentence("cargo_what_means", { text: first })}</strong>
      ${doubtful.length > 1 && ` ${sentence("cargo_settles_others", { count: doubtful.length - 1 })}`}
    </p>
    ${answers}
  </div>`;
}
