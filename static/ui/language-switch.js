/** @import { TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { sentence } from "../messages/index.js";
import { LANGUAGE, LANGUAGE_NAMES } from "../messages/locale.js";
import { chooseLanguage } from "../state/language.js";
import { Icon } from "./controls/icon.js";

/** @param {{value: string, onChoose: (code: string) => void} & Record<string, unknown>} props The rest go to the element. */
export function LanguageChoice({ value, onChoose, ...attributes }) {
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => onChoose(event.currentTarget.value);
  return html`<select value=${value} onChange=${choose} ...${attributes}>
    ${Object.entries(LANGUAGE_NAMES).map(([code, name]) => html`<option value=${code} lang=${code}>${name}</option>`)}
  </select>`;
}

/** The globe is for those who cannot read the present language. A click that reached a menu would close it.
 * @param {{isOnLink?: boolean}} props */
export function LanguageSwitch({ isOnLink }) {
  const choose = (/** @type {string} */ code) => chooseLanguage(code, isOnLink);
  return html`<label class="language-switch" onClick=${(/** @type {Event} */ event) => event.stopPropagation()}>
    <${Icon} name="globe" />
    <${LanguageChoice} aria-label=${sentence("language_switch")} value=${LANGUAGE} onChoose=${choose} />
  </label>`;
}
