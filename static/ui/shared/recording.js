/** The parts of dock mode that record loading, and say what has become of it. */
/** @import { TargetedEvent } from "preact" */
/** @import { Refused } from "../../state/recording.js" */
import { html } from "htm/preact";
import { useEffect, useRef } from "preact/hooks";
import { isSameField, isTick } from "../../dock/changes.js";
import { sentence, worded } from "../../messages/index.js";
import { numberProblem } from "../../papers/container-number.js";
import { isConnected } from "../../state/connection.js";
import { isContainerDone, isDockOpen, isTicked, setTick } from "../../state/dock.js";
import { MOST_AT_HAND, readiness } from "../../state/offline.js";
import {
  dismiss,
  enter,
  isDelayed,
  isDurable,
  isRecording,
  place,
  record,
  refused,
  waiting,
} from "../../state/recording.js";
import { containerCount, shown } from "../../state/view.js";
import { Icon } from "../controls/icon.js";

/** loads/models/details.py allows as many characters. */
const LONGEST_MARK = 40;

/** @returns {["good" | "warn" | "plain", string[]]} */
function connectionState() {
  const count = waiting.value.length;
  const lost = isConnected.value ? [] : [sentence("recording_no_connection")];
  if (count && (lost.length || isDelayed.value)) {
    const risk = isDurable.value ? [] : [sentence("recording_keep_open")];
    return ["warn", [...lost, sentence("recording_waiting", { count }), ...risk]];
  }
  if (count) return ["plain", [sentence("recording_sending")]];
  const saved = isRecording.value ? [sentence("recording_saved")] : [];
  if (lost.length) return ["warn", [...lost, ...saved, sentence("recording_plan_may_change")]];
  if (!isDockOpen.value) return ["good", []];
  if (readiness.value === "fetching") return ["plain", [...saved, sentence("offline_fetching")]];
  const ready =
    containerCount.value > MOST_AT_HAND
      ? sentence("offline_ready_for", { count: MOST_AT_HAND })
      : sentence("offline_ready");
  return ["good", [...saved, ready, ...(readiness.value === "ready" ? [] : [sentence("offline_no_reload")])]];
}

export function Connection() {
  const [tone, [first, ...rest]] = connectionState();
  if (!first) return null;
  return html`<p class="connection ${tone}" role="status" aria-label=${sentence("recording_connection")}>
    <${Icon} name=${{ good: "check", warn: "alert", plain: "more" }[tone]} />
    <span><strong>${first}</strong> ${rest.join(" ")}</span>
  </p>`;
}

export function Ticked() {
  if (!isTicked.value) return null;
  return html`<div class="ticked">
    <${Icon} name="check" /><strong>${sentence("recording_ticked")}</strong>
    <button type="button" onClick=${() => setTick(false)}>${sentence("recording_undo")}</button>
  </div>`;
}

/** @param {Refused} change */
function whyRefused({ field, value, container, problem = {} }) {
  if (field === "number" && problem.code?.startsWith("container_number"))
    return sentence("recording_number_problem", { problem: worded(problem) });
  return sentence("recording_mark_refused", { container, value });
}

/** @param {{field: "number" | "seal", label: string}} props */
function MarkField({ field, label }) {
  // News from the server must not replace what is being typed.
  const typed = useRef(/** @type {string | undefined} */ (undefined));
  const [target, { kind }] = [{ ...place.value, field }, shown.value[0].container];
  const mistake = refused.value.find((change) => isSameField(target, change));
  const store = () => {
    const value = typed.current?.trim();
    typed.current = undefined;
    if (value !== undefined) enter({ ...target, value }, field === "number" ? numberProblem(value, kind) : null);
  };
  // On an iPhone a tap on a button does not take the focus, so the field may be gone before it is left.
  useEffect(() => store, []);
  const onInput = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => {
    typed.current = event.currentTarget.value;
  };
  return html`<div class="field">
    <label for="mark-${field}">${label}</label>
    <input id="mark-${field}" type="text" maxlength=${LONGEST_MARK} value=${typed.current ?? mistake?.value ?? record.value[field]}
      autocomplete="off" autocapitalize="characters" autocorrect="off" spellcheck=${false} enterkeyhint="done"
      aria-invalid=${Boolean(mistake)} aria-describedby=${mistake && `mark-${field}-problem`}
      onInput=${onInput} onBlur=${store} />
    ${mistake && html`<p id="mark-${field}-problem" class="error" role="alert">${whyRefused(mistake)}</p>`}
  </div>`;
}

/** A field is stored when it is left, so Save need only leave it, which also puts the keyboard away. */
export function MarksForm() {
  const leave = (/** @type {Event} */ event) => {
    event.preventDefault();
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  };
  return html`<form class="marks-form" onSubmit=${leave}>
    <${MarkField} field="number" label=${sentence("recording_number")} />
    <${MarkField} field="seal" label=${sentence("recording_seal")} />
    <button type="submit">${sentence("recording_save")}</button>
  </form>`;
}

/** For a container's first step: the number says which container to load, and is easiest to read before it is docked. */
export function FoldedMarksForm() {
  return html`<details class="marks-fold">
    <summary>${record.value.number || sentence("recording_enter_number")}<${Icon} name="chevron" /></summary>
    <${MarksForm} />
  </details>`;
}

/** Changes that were not stored, but for those that the form on show marks itself. */
export function Refusals() {
  const isInForm = (/** @type {Refused} */ change) =>
    isDockOpen.value &&
    isRecording.value &&
    isContainerDone.value &&
    !isTick(change) &&
    isSameField({ ...place.value, field: change.field }, change);
  const changes = refused.value.filter((change) => !isInForm(change));
  if (!changes.length) return null;
  const count = changes.filter(isTick).length;
  const marks = changes.filter((change) => !isTick(change));
  const lines = [
    ...(count ? [sentence("recording_ticks_refused", { count })] : []),
    ...marks.map(({ container, value }) => sentence("recording_mark_refused", { container, value })),
  ];
  return html`<p class="bad refusals">
    <span>${lines.join(" ")}</span>
    <button type="button" onClick=${() => dismiss(changes)}>${sentence("recording_dismiss")}</button>
  </p>`;
}
