import { html } from "htm/preact";
import { SEARCH_FIELDS, STACKING_FIELDS } from "../../job/load-fields.js";
import { sameData } from "../../job/paths.js";
import { canEdit } from "../../state/account.js";
import { draft, edit } from "../../state/load.js";
import { FormField } from "../controls/form-field.js";
import { Modal } from "./modal.js";

/** Pairs grow with the square of the classes; those already kept apart are always listed. */
const MOST_CLASSES_PAIRED = 24;

function Separation() {
  const separate = draft.value.rules?.separate ?? [];
  const classes = [...new Set(draft.value.items.flatMap((item) => item.class ?? []))].sort();
  const paired = classes.slice(0, MOST_CLASSES_PAIRED);
  const offered = paired.flatMap((first, index) => paired.slice(index + 1).map((second) => [first, second]));
  const samePair = (/** @type {string[]} */ a) => (/** @type {string[]} */ b) => sameData(a.toSorted(), b.toSorted());
  const pairs = [...offered, ...separate.filter((pair) => !offered.some(samePair(pair)))];
  const toggle = (/** @type {string[]} */ pair) => {
    const others = separate.filter((other) => !samePair(pair)(other));
    const next = others.length < separate.length ? others : [...separate, pair];
    edit("rules.separate", next.length ? next : undefined);
  };
  return html`<section>
    <h3>Keep apart</h3>
    <p class="help">
      Ticked goods classes never share a container.
      ${pairs.length === 0 && " Give two rows different classes, under their rules, to choose them here."}
      ${classes.length > paired.length && ` The first ${MOST_CLASSES_PAIRED} classes are offered.`}
    </p>
    <div class="tick-list">
      ${pairs.map(
        (pair) => html`<label>
          <input type="checkbox" disabled=${!canEdit.value} checked=${separate.some(samePair(pair))} onChange=${() => toggle(pair)} />${pair.join(" and ")}
        </label>`,
      )}
    </div>
  </section>`;
}

export function LoadRules() {
  return html`<${Modal} title="Load rules" about="These hold for all cargo of this load">
    <section class="field-list">
      <h3>Stacking</h3>
      ${STACKING_FIELDS.map((field) => html`<${FormField} field=${field} />`)}
    </section>
    <${Separation} />
    <section class="field-list">
      <h3>Search</h3>
      ${SEARCH_FIELDS.map((field) => html`<${FormField} field=${field} />`)}
    </section>
  <//>`;
}
