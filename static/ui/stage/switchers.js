/** @import { TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { labelsOf } from "../../plan/verdict.js";
import { choosePlan, offeredPlans, rankOnShow } from "../../state/versions.js";
import { arrangements, containerCount } from "../../state/view.js";
import { ContainerTabs } from "./container-tabs.js";

function Alternatives() {
  const labels = labelsOf(offeredPlans.value);
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    choosePlan(Number(event.currentTarget.value));
  return html`<select class="small" aria-label=${sentence("tabs_alternative_plans")} title=${sentence("tabs_alternatives_about", { count: labels.length })} value=${rankOnShow.value} onChange=${choose}>
    ${labels.map((label, rank) => html`<option value=${rank}>${label}</option>`)}
  </select>`;
}

/** Flips between a plan's containers, and between the plan and its alternatives. */
export function Switchers() {
  if (containerCount.value < 2 && arrangements.value.length < 2) return null;
  return html`<div class="switchers">${containerCount.value > 1 && html`<${ContainerTabs} />`}${arrangements.value.length > 1 && html`<${Alternatives} />`}</div>`;
}
