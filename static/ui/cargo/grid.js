/** @import { ComponentChildren } from "preact" */
import { html } from "htm/preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MOST_ITEMS } from "../../job/draft.js";
import { TICKS } from "../../job/item-fields.js";
import { locate } from "../../job/problems.js";
import { sentence } from "../../messages/index.js";
import { canEdit } from "../../state/account.js";
import { columnCharacters, columns } from "../../state/columns.js";
import { wantedCell } from "../../state/focus.js";
import { draft, isCatalog, units } from "../../state/load.js";
import { isTable, pasteText } from "../../state/pasting.js";
import { cellAfter } from "./keys.js";
import { Row } from "./row.js";

const SPARE_ROWS = 4;

/** @param {Event} event */
function cellOf({ target }) {
  const { owner, index, key } = locate(/** @type {Element} */ (target).getAttribute("name") ?? "");
  return owner === "item" ? { row: index, key } : undefined;
}

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  const cell = cellOf(event);
  const next = cell && cellAfter(event, cell, draft.value.items.length);
  if (!next) return;
  event.preventDefault();
  wantedCell.value = next;
}

/** @param {ClipboardEvent} event */
function onPaste(event) {
  const [cell, text] = [cellOf(event), event.clipboardData?.getData("text/plain") ?? ""];
  if (!cell || !canEdit.value || !isTable(text, cell)) return;
  event.preventDefault();
  pasteText(text, cell);
}

function Heading() {
  /** @type {Record<string, string>} */
  const under = {
    ...units.value,
    quantity: sentence("grid_or_max"),
    weight: sentence("grid_weight_each", { unit: units.value.weight }),
  };
  return html`<div role="row" class="row heading" aria-rowindex="1">
    <div role="columnheader" class="cell key"><span class="unseen">${sentence("grid_key")}</span></div>
    ${columns.value.map(
      ({ key, label, unit }) =>
        html`<div role="columnheader" class="cell ${key}" title=${label}><span class="label">${label}</span> <small>${under[unit ?? key]}</small></div>`,
    )}
    ${TICKS.map(({ key, label, help }) => html`<div role="columnheader" class="cell tick ${key}" title="${label}${sentence("list_colon")}${help}"><span class="label">${label}</span></div>`)}
    <div role="columnheader" class="cell actions"><span class="label">${sentence("grid_more")}</span></div>
  </div>`;
}

/** Draws only the rows in sight, so that typing is as fast with ten thousand rows as with ten. @param {{children: ComponentChildren}} props */
export function Grid({ children }) {
  const scroller = useRef(/** @type {HTMLElement | null} */ (null));
  const [sight, setSight] = useState({ first: 0, last: 0 });
  const count = Math.min(draft.value.items.length + Number(canEdit.value), MOST_ITEMS);
  const wanted = wantedCell.value;

  const rowHeight = (/** @type {Element} */ element) =>
    Number.parseFloat(getComputedStyle(element).getPropertyValue("--row-height"));
  const measure = () => {
    if (!scroller.current) return;
    const { scrollTop, clientHeight } = scroller.current;
    const height = rowHeight(scroller.current);
    const first = Math.max(0, Math.floor(scrollTop / height) - SPARE_ROWS);
    const last = Math.ceil((scrollTop + clientHeight) / height) + SPARE_ROWS;
    setSight((old) => (old.first === first && old.last === last ? old : { first, last }));
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (!wanted || !scroller.current) return;
    if (wanted.row < count && (wanted.row < sight.first || wanted.row >= sight.last)) {
      scroller.current.scrollTop = wanted.row * rowHeight(scroller.current);
      measure();
      return;
    }
    const input = document.getElementsByName(`items[${wanted.row}].${wanted.key}`)[0];
    input?.focus();
    if (input instanceof HTMLInputElement && input.type === "text") input.select();
    wantedCell.value = undefined;
  });

  const rows = Array.from(
    { length: Math.max(0, Math.min(sight.last, count) - sight.first) },
    (_, index) => sight.first + index,
  );
  const widths = Object.fromEntries(columnCharacters.value.map(({ key, characters }) => [`--${key}`, characters]));
  return html`<div class="grid" style=${widths} ref=${scroller} onScroll=${measure} onKeyDown=${onKeyDown} onPaste=${onPaste}>
    <div role="table" aria-label=${isCatalog.value ? sentence("grid_articles") : sentence("grid_cargo")} aria-rowcount=${count + 1}>
      <${Heading} />
      <div role="rowgroup" class="rows" style=${{ "--rows": count }}>
        ${rows.map((row) => html`<${Row} key=${row} row=${row} />`)}
      </div>
    </div>
    ${children}
  </div>`;
}
