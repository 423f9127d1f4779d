/** @import { TargetedEvent } from "preact" */
/** @import { Result } from "../../state/comparing.js" */
/** @import { Figures, Type, Variant } from "../../what-if/comparison.js" */

import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { PRICE } from "../../job/container-fields.js";
import { nameOf } from "../../job/draft.js";
import { faultOf, textOfValue, typedMark, valueOfText } from "../../job/entry.js";
import { isOpenEnded as isItemOpenEnded } from "../../job/quantities.js";
import { sentence } from "../../messages/index.js";
import { capitalised, commas, figure, percent, price } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { choose, comparedTypes, rows, setPrice, startComparing, toggleType } from "../../state/comparing.js";
import { equipmentIn, standardsByKind } from "../../state/equipment.js";
import { dialog } from "../../state/focus.js";
import { draft, units } from "../../state/load.js";
import { pinCount } from "../../state/pins.js";
import { bestOf, MIX } from "../../what-if/comparison.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Modal } from "../dialogs/modal.js";

const HEADINGS = [
  sentence("compare_count"),
  sentence("compare_volume"),
  sentence("compare_payload"),
  sentence("compare_loading_metres"),
];

export function CompareButton() {
  if (!canEdit.value) return null;
  return html`<button type="button" class="small" title=${sentence("compare_the_same_cargo_in_other")} onClick=${startComparing}>${sentence("compare_compare")}</button>`;
}

/** Enter ends a price here, and not the dialog. @param {KeyboardEvent} event */
const keepOpen = (event) => event.key === "Enter" && event.stopPropagation();

/** @param {{type: Type}} props */
function PriceInput({ type }) {
  const [wrong, setWrong] = useState("");
  const onChange = (/** @type {TargetedEvent<HTMLInputElement>} */ { currentTarget: { value: text } }) => {
    const value = valueOfText(PRICE, text, typedMark(text));
    const isWrong = Boolean(faultOf(PRICE, value));
    setWrong(isWrong ? text : "");
    setPrice(type.id, isWrong ? undefined : /** @type {number | undefined} */ (value));
  };
  // Not controlled, since rows are drawn again while a price is being typed.
  return html`<input type="text" class="number" inputmode="decimal" placeholder=${PRICE.placeholder} aria-label=${commas([PRICE.label, nameOf(type)])}
    aria-invalid=${Boolean(wrong)} title=${wrong && sentence("compare_write_a_number_zero")} defaultValue=${textOfValue(PRICE, type.cost)} onChange=${onChange} onKeyDown=${keepOpen} />`;
}

/** @param {Variant & Result} row */
function remarkOn({ id, containers: [type], figures }) {
  const mix = commas(figures?.mix.map((line) => `${figure(line.count)} × ${nameOf(line.type)}`) ?? []);
  return html`
    ${id === MIX ? html`<small>${mix}</small>` : type.count !== undefined && html`<small>${sentence("compare_at_most", { count: type.count })}</small>`}
    ${figures?.isOpenEnded && html`<small class="pieces">${sentence("compare_pieces_fit", { count: figures.placed })}</small>`}
    ${figures?.isUnsafe && figures.count > 0 && html`<small class="short">${sentence("compare_cannot_be_fully_secured")}</small>`}
    ${Boolean(figures?.left) && html`<small class="short">${sentence("count_pieces_left_over", { count: figures?.left })}</small>`}`;
}

/** @param {Figures} figures */
function cellsOf({ count, fill, payload, loadingMetres }) {
  const values = [
    figure(count),
    percent(fill),
    payload === undefined ? "–" : percent(payload),
    figure(loadingMetres, 1),
  ];
  return values.map((value, column) => html`<td data-label=${HEADINGS[column]}>${count ? value : "–"}</td>`);
}

/** @param {{row: Variant & Result, best?: Figures, onUse?: () => void}} props */
function Row({ row, best, onUse }) {
  const { id, containers, run, figures, failure } = row;
  const [isBest, isBeaten] = best && figures ? [figures === best, figures !== best] : [];
  const name = id === MIX ? sentence("compare_best_mix") : capitalised(nameOf(containers[0]));
  return html`<tr class=${isBest ? "best" : ""}>
    <th scope="row"><div>
      ${run ? html`<img src="/api/v1/runs/${run.id}/thumbnail.png" alt="" />` : html`<span />`}
      <p><strong>${name}</strong>${isBest && html` <span class="badge">${sentence("compare_best")}</span>`}${remarkOn(row)}
        ${id === MIX && isBeaten && html`<small>${sentence("compare_no_mix_was_found")}</small>`}</p>
    </div></th>
    ${figures ? cellsOf(figures) : html`<td colspan=${HEADINGS.length} class="pending ${failure ? "short" : ""}">${failure ?? sentence("compare_planning")}</td>`}
    <td data-label=${id === MIX ? undefined : PRICE.label} class="price">${id !== MIX && html`<${PriceInput} type=${containers[0]} />`}</td>
    <td data-label=${sentence("compare_cost")}>${figures?.count && figures.cost !== undefined ? price(figures.cost) : "–"}</td>
    <td class="use"><button type="button" class="small ${isBest ? "primary" : ""}" aria-label=${sentence("compare_use_type", { name })} disabled=${!onUse || !figures?.count} onClick=${onUse}>${sentence("compare_use")}</button></td>
  </tr>`;
}

function TypeTicks() {
  const own = draft.value.containers.filter(({ id }) => !equipmentIn(id, units.value));
  const groups = [
    ...(own.length ? [{ title: sentence("compare_custom_sizes"), types: own }] : []),
    ...standardsByKind.value,
  ];
  const ticked = new Set(comparedTypes.value.map(({ id }) => id));
  return html`<details class="compared-types">
    <summary>${sentence("compare_types_to_compare")}</summary>
    ${groups.map(
      ({ title, types }) => html`<div class="tick-list" role="group" aria-label=${title}>
        ${types.map(
          (type) => html`<label key=${type.id}>
            <input type="checkbox" checked=${ticked.has(type.id)} onChange=${() => toggleType(type)} />${capitalised(nameOf(type))}
          </label>`,
        )}
      </div>`,
    )}
  </details>`;
}

export function Comparison() {
  const { attempt, isWaiting, failure } = useAttempt();
  const isPlanning = rows.value.some((row) => !row.figures && !row.failure);
  const best = isPlanning || rows.value.length < 2 ? undefined : bestOf(rows.value.flatMap((row) => row.figures ?? []));
  const use = (/** @type {Variant & Result} */ row) => () =>
    attempt(async () => {
      await choose(row);
      dialog.value = undefined;
    });
  const isPriced = comparedTypes.value.every(({ cost }) => cost !== undefined);
  const isOpenEnded = draft.value.items.some(isItemOpenEnded);
  const criterion = isPriced
    ? isOpenEnded
      ? sentence("compare_the_cheapest_for_what")
      : sentence("compare_the_cheapest_is_best")
    : isOpenEnded
      ? sentence("compare_the_one_that_takes")
      : sentence("compare_the_fewest_and_smallest");
  const about = `${pinCount.value ? sentence("compare_about_without_pins") : sentence("compare_about")} ${criterion}`;
  return html`<${Modal} title=${sentence("compare_compare_equipment")} kind="comparison" about=${about} actions=${html`<${Failure} message=${failure} />`}>
    <table aria-label=${sentence("compare_comparison")} aria-busy=${isPlanning}>
      <thead><tr>${[sentence("compare_equipment"), ...HEADINGS, PRICE.label, sentence("compare_cost")].map((heading) => html`<th scope="col">${heading}</th>`)}<td /></tr></thead>
      <tbody>
        ${rows.value.map((row) => html`<${Row} key=${row.id} row=${row} best=${best} onUse=${isWaiting ? undefined : use(row)} />`)}
      </tbody>
    </table>
    <${TypeTicks} />
  <//>`;
}
