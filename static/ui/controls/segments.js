import { html } from "htm/preact";

/**
 * One choice among a few, as radio buttons in a strip.
 * @template T
 * @param {{label: string, choices: {label: string, value: T, hint?: string}[], value: T, onChoose: (value: T) => void}} props
 */
export function Segments({ label, choices, value, onChoose }) {
  return html`<div class="segments" role="radiogroup" aria-label=${label}>
    ${choices.map(
      (choice) => html`<label>
        <input type="radio" name=${label} checked=${choice.value === value} onClick=${() => onChoose(choice.value)} />
        <span>${choice.label}${choice.hint && html` <small>${choice.hint}</small>`}</span>
      </label>`,
    )}
  </div>`;
}
