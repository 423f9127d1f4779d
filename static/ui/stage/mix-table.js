/** @import { Tally } from "../../plan/mix.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { capitalised, figure, percent, price, weight } from "../../plan/figures.js";
import { mixOf, tallyOf } from "../../plan/mix.js";
import { arrangement, isSideBySide, job, orderOnShow, shownUnits } from "../../state/view.js";

/** @param {{name: string, tally: Tally, each?: number}} props */
function Line({ name, tally, each }) {
  return html`<tr>
    <th scope="row">${name}</th>
    <td>${figure(tally.count)}</td>
    <td class="spare">${figure(tally.pieces)}</td>
    <td class="spare">${weight(tally.weight, shownUnits.value)}</td>
    <td>${percent(tally.fill)}</td>
    ${tally.cost !== undefined && html`<td class="spare">${each !== undefined && price(each)}</td><td>${price(tally.cost)}</td>`}
  </tr>`;
}

/** What to book: each type's count, load and cost. */
export function MixTable() {
  if (!isSideBySide.value || orderOnShow.value || !job.value || !arrangement.value) return null;
  const { containers } = arrangement.value;
  const [mix, total] = [mixOf(job.value, containers), tallyOf(job.value, containers)];
  return html`<div class="mix-table">
    <table aria-label=${sentence("mix_equipment_to_book")}>
      <thead>
        <tr>
          <th>${sentence("mix_to_book")}</th><th>${sentence("mix_count")}</th><th class="spare">${sentence("mix_pieces")}</th><th class="spare">${sentence("mix_weight")}</th><th>${sentence("mix_fill")}</th>
          ${total.cost !== undefined && html`<th class="spare">${sentence("mix_price_each")}</th><th>${sentence("mix_cost")}</th>`}
        </tr>
      </thead>
      <tbody>${mix.map((line) => html`<${Line} name=${capitalised(nameOf(line.type))} tally=${line} each=${line.type.cost} />`)}</tbody>
      ${mix.length > 1 && html`<tfoot><${Line} name=${sentence("mix_total")} tally=${total} /></tfoot>`}
    </table>
  </div>`;
}
