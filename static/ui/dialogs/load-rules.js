/** @import { Draft, Field } from "../../types.js" */
import { html } from "htm/preact";
import { hasDefaults } from "../../job/defaults.js";
import { COMPACT, FRICTION, LOAD_SECTIONS, QUOTE, TRANSPORT, ZONE_OVERLAP, ZONES } from "../../job/load-fields.js";
import { sameData } from "../../job/paths.js";
import { TRIPS, tripOf, withTrip, withZones } from "../../job/trip.js";
import { sentence } from "../../messages/index.js";
import { alphabetically } from "../../messages/locale.js";
import { listed } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { addDefaults } from "../../state/equipment.js";
import { draft, edit } from "../../state/load.js";
import { FormField } from "../controls/form-field.js";
import { Modal } from "./modal.js";

/** Pairs grow with the square of the classes; those already kept apart are always listed. */
const MOST_CLASSES_PAIRED = 24;

function Separation() {
  const separate = draft.value.rules?.separate ?? [];
  const classes = [...new Set(draft.value.items.flatMap((item) => item.class ?? []))].sort(alphabetically);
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
    <h3>${sentence("load_rules_keep_apart")}</h3>
    <p class="help">
      ${sentence("load_rules_ticked_goods_classes_never")}
      ${pairs.length === 0 && ` ${sentence("load_rules_give_two_rows_different")}`}
      ${classes.length > paired.length && ` ${sentence("load_rules_first_classes", { count: MOST_CLASSES_PAIRED })}`}
    </p>
    <div class="tick-list">
      ${pairs.map(
        (pair) => html`<label>
          <input type="checkbox" disabled=${!canEdit.value} checked=${separate.some(samePair(pair))} onChange=${() => toggle(pair)} />${listed(pair)}
        </label>`,
      )}
    </div>
  </section>`;
}

/** The choices that most loads need: where it goes, what stays together, and whether it is only a quote. */
function Trip() {
  const { transport, rules } = draft.value;
  const own = transport && tripOf(transport.modes);
  // The load's own modes may be a usual trip's in another order, or none of them.
  const trips = [...new Set([...TRIPS, ...(own ? [own] : [])])].map((one) =>
    one === own ? { ...one, value: transport?.modes } : one,
  );
  /** @type {Field} */
  const trip = {
    ...TRANSPORT,
    kind: "choice",
    help: sentence("load_rules_the_load_is_secured"),
    choices: [{ label: sentence("load_rules_no_securing"), value: undefined }, ...trips],
  };
  const zones = {
    ...ZONES,
    choices: [{ label: sentence("load_rules_mix_freely"), value: undefined }, ...(ZONES.choices ?? [])],
  };
  /** @param {(draft: Draft, value: unknown) => Draft} change */
  const applying = (change) => (/** @type {unknown} */ value) => {
    draft.value = change(draft.value, value);
  };
  return html`<section class="field-list">
    <h3>${sentence("load_rules_the_trip")}</h3>
    <${FormField} field=${trip} onChoose=${applying(withTrip)} />
    ${transport && html`<${FormField} field=${FRICTION} />`}
    <${FormField} field=${zones} onChoose=${applying(withZones)} />
    ${rules?.zones && html`<${FormField} field=${ZONE_OVERLAP} />`}
    <${FormField} field=${QUOTE} />
  </section>`;
}

/** @param {{section: (typeof LOAD_SECTIONS)[number]}} props */
function Section({ section: { title, fields } }) {
  const withDefault = (/** @type {Field} */ field) =>
    field === COMPACT && draft.value.transport ? { ...field, default: "securing" } : field;
  return html`<section class="field-list">
    <h3>${title}</h3>
    ${fields.map((field) => html`<${FormField} field=${withDefault(field)} />`)}
  </section>`;
}

export function LoadRules() {
  const [stacking, ...others] = LOAD_SECTIONS.map((section) => html`<${Section} section=${section} />`);
  const actions =
    canEdit.value &&
    !hasDefaults(draft.value) &&
    html`<button type="button" title=${sentence("load_rules_securing_balance_stack_strength")}
      onClick=${addDefaults}>${sentence("load_rules_add_the_recommended_rules")}</button>`;
  return html`<${Modal} title=${sentence("load_rules_load_rules")} about=${sentence("load_rules_these_hold_for_all")} actions=${actions}>
    <${Trip} />${stacking}<${Separation} />${others}
  <//>`;
}
