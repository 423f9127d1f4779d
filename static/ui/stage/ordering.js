/** What to order, and each item's share of the freight: each one line that opens into a table. */
/** @import { ConsignmentFreight } from "../../format/types.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { LOCALE } from "../../messages/locale.js";
import { commas, figure, listed, price } from "../../plan/figures.js";
import { arrangement, itemsById } from "../../state/view.js";
import { Icon } from "../controls/icon.js";

const MOST_NAMED = 6;
const MOST_LINES = 200;

/** @param {string} id */
const itemOf = (id) => itemsById.value.get(id);
/** @param {string} id */
const nameFor = (id) => nameOf(itemOf(id) ?? { id });

/** With cents always, so that a column of shares lines up. @param {number} value @param {number} [most] Places. */
const amount = (value, most = 6) =>
  value.toLocaleString(LOCALE, { minimumFractionDigits: 2, maximumFractionDigits: most, useGrouping: true });

/** The first cell of a row is its heading. @param {{title: string, columns: string[], rows: unknown[][]}} props */
function Table({ title, columns, rows }) {
  return html`<table aria-label=${title}>
      <thead><tr>${columns.map((column) => html`<th>${sentence(`ordering_column_${column}`)}</th>`)}</tr></thead>
      <tbody>
        ${rows.slice(0, MOST_LINES).map(([name, ...cells]) => html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}
      </tbody>
    </table>
    ${rows.length > MOST_LINES && html`<p>${sentence("ordering_more_lines", { count: rows.length - MOST_LINES })}</p>`}`;
}

/** @param {{title: string, line: string, children: unknown}} props */
function Disclosure({ title, line, children }) {
  return html`<details class="ordering" name="ordering">
    <summary><strong>${title}</strong><span>${line}</span><${Icon} name="chevron" /></summary>
    <div role="group" aria-label=${title} tabindex="0">${children}</div>
  </details>`;
}

export function WhatToOrder() {
  const { quantities, sets = [] } = arrangement.value ?? {};
  if (!quantities) return null;
  const title = sentence("ordering_title");
  const wanted = quantities.filter(({ pieces }) => pieces);
  const named = wanted.slice(0, MOST_NAMED);
  const pieces = commas([
    ...named.map(({ item, pieces: count }) => sentence("pieces_of_item", { count, item: nameFor(item) })),
    wanted.length > MOST_NAMED && sentence("more_names", { count: wanted.length - MOST_NAMED }),
  ]);
  const setsInWords = new Map(sets.map((each) => [each.set, sentence("ordering_sets", each)]));
  const loadedSets = sets.filter(({ count }) => count).map(({ set }) => setsInWords.get(set) ?? "");
  const line = loadedSets.length ? sentence("ordering_sets_and_pieces", { sets: listed(loadedSets), pieces }) : pieces;
  const rows = quantities.map(({ item, pieces: count, least, most }) => [
    nameFor(item),
    html`<strong>${figure(count)}</strong>`,
    least ? figure(least) : "",
    most === null ? "" : figure(most),
    ...(sets.length ? [setsInWords.get(itemOf(item)?.set ?? "")] : []),
  ]);
  return html`<${Disclosure} title=${title} line=${line || sentence("ordering_nothing")}>
    <${Table} title=${title} columns=${["item", "pieces", "least", "most", ...(sets.length ? ["sets"] : [])]} rows=${rows} />
  <//>`;
}

/** @param {ConsignmentFreight} consignment */
function consignmentName({ order, consignee, group, stop }) {
  return (
    order ?? consignee ?? group ?? (stop ? sentence("freight_of_stop", { stop }) : sentence("freight_of_other_cargo"))
  );
}

export function Freight() {
  const { freight } = arrangement.value ?? {};
  if (!freight) return null;
  const title = sentence("freight_title");
  const items = freight.items.map(({ item, pieces, cost, cost_each: each }) => [
    nameFor(item),
    figure(pieces),
    amount(each, each < 1 ? 4 : 2),
    amount(cost),
  ]);
  const consignments = freight.consignments.map((one) => [consignmentName(one), figure(one.pieces), amount(one.cost)]);
  return html`<${Disclosure} title=${title} line=${sentence("ordering_freight_shared", { cost: price(freight.cost) })}>
    <${Table} title=${title} columns=${["item", "pieces", "freight_each", "freight"]} rows=${items} />
    ${
      consignments.length > 0 &&
      html`<${Table} title=${sentence("freight_title_by_consignment")} columns=${["consignment", "pieces", "freight"]} rows=${consignments} />`
    }
  <//>`;
}
