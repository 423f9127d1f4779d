/** @import { Preview } from "../../paste/preview.js" */
import { html } from "htm/preact";
import { ratio } from "../../job/units.js";
import { sentence } from "../../messages/index.js";
import { figure } from "../../plan/figures.js";

/** What the rows add up to, beside the list's own totals. @param {{preview: Preview}} props */
export function Sums({ preview: { totals, stated, units, job } }) {
  const [weightUnit, lengthUnit] = /** @type {const} */ ([
    units?.weight === "lb" || units?.weight === "oz" ? "lb" : "kg",
    units?.length === "in" || units?.length === "ft" ? "ft" : "m",
  ]);
  /** @type {[string, "pieces" | "weight" | "volume", (value: number) => string][]} */
  const sums = [
    [sentence("import_sum_pieces"), "pieces", figure],
    [sentence("import_sum_weight"), "weight", (value) => `${figure(value * ratio("kg", weightUnit), 1)} ${weightUnit}`],
    [
      sentence("import_sum_volume"),
      "volume",
      (value) => `${figure(value * ratio("m", lengthUnit) ** 3, 2)} ${lengthUnit}³`,
    ],
  ];
  return html`<div role="group" aria-label=${sentence("import_part_totals")}><dl class="import-sums ${job ? "" : "provisional"}">
    ${sums.map(([label, key, written]) => {
      const [read, own] = [written(totals[key] ?? 0), stated[key]];
      const agrees = own !== null && written(own) === read;
      return html`<div>
        <dt>${label}</dt>
        <dd><strong>${read}</strong></dd>
        ${own !== null && html`<dd class=${agrees ? "agrees" : "differs"}>${agrees ? sentence("import_sum_agrees") : sentence("import_sum_differs", { total: written(own) })}</dd>`}
      </div>`;
    })}
  </dl></div>`;
}
