import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { capitalised, percent } from "../../plan/figures.js";
import { typeOf } from "../../plan/verdict.js";
import {
  arrangement,
  arrangements,
  chosenArrangement,
  chosenContainer,
  containerIndex,
  job,
} from "../../state/view.js";
import { Segments } from "../controls/segments.js";

/** Flips between a plan's containers, and between the plan and its alternatives. */
export function Switchers() {
  const [question, containers] = [job.value, arrangement.value?.containers ?? []];
  if (!question || (containers.length < 2 && arrangements.value.length < 2)) return null;
  const isMixed = containers.some(({ container }) => container !== containers[0].container);
  const containerChoices = containers.map((loaded, value) => ({
    value,
    label: isMixed ? `${value + 1}: ${nameOf(typeOf(question, loaded))}` : String(value + 1),
    hint: `· ${percent(loaded.summary.fill)}`,
  }));
  const planChoices = arrangements.value.map(({ label }, value) => ({
    value,
    label: capitalised(label ?? "best overall"),
  }));
  /** @param {import("@preact/signals").Signal<number>} chosen */
  const into = (chosen) => (/** @type {number} */ value) => {
    chosen.value = value;
  };
  return html`<div class="switchers">
    ${
      containers.length > 1 &&
      html`<div class="containers">
      Container
      <${Segments} label="Container" choices=${containerChoices} value=${containerIndex.value} onChoose=${into(chosenContainer)} />
    </div>`
    }
    ${planChoices.length > 1 && html`<${Segments} label="Alternative plans" choices=${planChoices} value=${chosenArrangement.value} onChoose=${into(chosenArrangement)} />`}
  </div>`;
}
