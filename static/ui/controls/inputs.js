/** Inputs that edit one field of the draft, named by its path. */
/** @import { Field } from "../../types.js" */
/** @import { TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { placeholderOf, plainFigure, textOfValue, typedMark, valueOfText } from "../../job/entry.js";
import { sameData, valueAt } from "../../job/paths.js";
import { isImperial } from "../../job/units.js";
import { equipmentName } from "../../messages/index.js";
import { canEdit } from "../../state/account.js";
import { draft, edit } from "../../state/load.js";
import { problems, typingAt } from "../../state/problems.js";

/** @typedef {{field: Field, path: string} & Record<string, unknown>} Props The rest go to the element. */

const NAME_OF_EQUIPMENT = /^containers\[.*\.name$/;

/** A cell that holds more than its field has a notation of its own: `ownValue` reads that, and `ownText` is written in it.
 * @param {Props & {ownValue?: (text: string) => unknown, ownText?: string}} props */
export function TextInput({ field, path, ownValue, ownText, ...attributes }) {
  const value = valueAt(draft.value, path);
  // While it is typed, "1.50" must not be redrawn as the 1.5 that the draft holds.
  const [typed, setTyped] = useState(/** @type {{text: string, value: unknown} | undefined} */ (undefined));
  const onInput = (/** @type {TargetedEvent<HTMLInputElement, InputEvent>} */ event) => {
    const text = event.currentTarget.value;
    // What is pasted may have been written in any language.
    const mark = event.inputType === "insertFromPaste" ? undefined : typedMark(text);
    const read = ownValue?.(text) ?? valueOfText(field, text, mark, draft.value.units.length);
    setTyped({ text, value: read });
    typingAt.value = path;
    edit(path, read);
  };
  // A phone's number pad has no keys for the signs of 4' 2" and 47 1/4.
  const takesFeet = field.unit === "length" && isImperial(draft.value.units);
  const shown = typeof value === "string" && NAME_OF_EQUIPMENT.test(path) ? equipmentName(value) : value;
  const inFull = typeof shown === "number" ? plainFigure(shown) : shown;
  const onBlur = () => {
    setTyped(undefined);
    typingAt.value = "";
  };
  return html`<input
    type="text"
    class=${field.kind}
    name=${path}
    inputmode=${field.kind === "number" && field.least && !field.word && !takesFeet ? "decimal" : "text"}
    title=${field.kind === "text" || field.unit === "length" || field.unit === "weight" ? inFull : undefined}
    readonly=${!canEdit.value}
    autocomplete="off"
    spellcheck=${false}
    placeholder=${placeholderOf(field)}
    aria-invalid=${problems.value.has(path)}
    value=${typed && typed.value === value ? typed.text : (ownText ?? textOfValue(field, shown))}
    onInput=${onInput}
    onBlur=${onBlur}
    ...${attributes}
  />`;
}

/** @param {Props & {onChoose?: (value: unknown) => void}} props `onChoose` makes a change of more than this field. */
export function ChoiceInput({ field, path, onChoose = (chosen) => edit(path, chosen), ...attributes }) {
  const { choices = [] } = field;
  const value = valueAt(draft.value, path) ?? field.default ?? choices[0].value;
  const index = choices.findIndex((choice) => sameData(choice.value, value));
  const onChange = (/** @type {TargetedEvent<HTMLSelectElement>} */ { currentTarget: { selectedIndex } }) =>
    onChoose(choices[selectedIndex].value);
  return html`<select name=${path} disabled=${!canEdit.value} aria-invalid=${problems.value.has(path)} onChange=${onChange} ...${attributes}>
    ${choices.map((choice, place) => html`<option selected=${place === index}>${choice.label}</option>`)}
    ${index < 0 && html`<option selected disabled>${String(value)}</option>`}
  </select>`;
}

/** @param {Props} props */
export function TickInput({ field: _, path, ...attributes }) {
  const onChange = (/** @type {TargetedEvent<HTMLInputElement>} */ event) =>
    edit(path, event.currentTarget.checked || undefined);
  return html`<input type="checkbox" name=${path} disabled=${!canEdit.value} checked=${valueAt(draft.value, path) === true} onChange=${onChange} ...${attributes} />`;
}

/** @param {Props} props */
export function ColourInput({ field: _, path, ...attributes }) {
  const onInput = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => edit(path, event.currentTarget.value);
  return html`<input type="color" name=${path} disabled=${!canEdit.value} onInput=${onInput} ...${attributes} />`;
}
