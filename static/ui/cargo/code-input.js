/** @import { TargetedEvent } from "preact" */
/** @import { Match } from "../../library/records.js" */
/** @import { Field } from "../../types.js" */
import { html } from "htm/preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { sentence } from "../../messages/index.js";
import { size, weight } from "../../plan/figures.js";
import { completeRow, fillRow, matchesOf } from "../../state/codes.js";
import { wantedCell } from "../../state/focus.js";
import { draft } from "../../state/load.js";
import { typingAt } from "../../state/problems.js";
import { isComposing } from "../controls/composing.js";
import { TextInput } from "../controls/inputs.js";

const TYPING_PAUSE_MS = 120;

/** A popover, so that the grid's edge does not cut it off.
 * @param {{id: string, matches: Match[], active: number, onPick: (match: Match) => void}} props */
function Matches({ id, matches, active, onPick }) {
  const list = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    const [element, cell] = [list.current, list.current?.parentElement?.getBoundingClientRect()];
    if (!element || !cell) return;
    element.togglePopover(true);
    const fitsBelow = cell.bottom + element.offsetHeight < innerHeight || cell.top < element.offsetHeight;
    element.style.top = `${fitsBelow ? cell.bottom + 2 : cell.top - element.offsetHeight - 2}px`;
    element.style.left = `${Math.min(cell.left, innerWidth - element.offsetWidth - 8)}px`;
  });
  return html`<div class="matches" id=${id} ref=${list} popover="manual" role="listbox" aria-label=${sentence("cargo_matching_articles")}
    onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()}>
    ${matches.map(
      (
        match,
        index,
      ) => html`<div class="entry" id="${id}-${index}" role="option" aria-selected=${index === active} onClick=${() => onPick(match)}>
        <span><strong>${match.code}</strong> ${match.item.name !== match.code && match.item.name}</span>
        <small>${size(match.item, match.units)}${match.item.weight ? ` · ${weight(match.item.weight, match.units)}` : ""}</small>
      </div>`,
    )}
  </div>`;
}

/** A row's name, which offers the catalogs' articles as it is typed. @param {{field: Field, path: string, row: number} & Record<string, unknown>} props */
export function CodeInput({ row, ...input }) {
  const id = useId();
  const [{ matches, active }, setOffer] = useState({ matches: /** @type {Match[]} */ ([]), active: -1 });
  const words = typingAt.value === input.path ? draft.value.items.at(row)?.name : undefined;
  const offer = (/** @type {Match[]} */ found) => setOffer({ matches: found, active: -1 });
  useEffect(() => {
    if (!words) return matches.length ? offer([]) : undefined;
    let isWanted = true;
    // Without an answer there are no offers, and the name is typed like any other.
    const ask = () =>
      matchesOf(words).then(
        (found) => isWanted && offer(found),
        () => {},
      );
    const timer = setTimeout(ask, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [words]);
  const isOpen = Boolean(words) && matches.length > 0;
  const pick = (/** @type {Match} */ match) => {
    fillRow(row, match);
    wantedCell.value = { row, key: "quantity" };
  };
  const onKeyDown = (/** @type {TargetedEvent<HTMLInputElement, KeyboardEvent>} */ event) => {
    if (!isOpen || isComposing(event)) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step)
      setOffer({ matches, active: (Math.max(active, step < 0 ? 0 : -1) + step + matches.length) % matches.length });
    else if (event.key === "Enter" && active >= 0) pick(matches[active]);
    else if (event.key === "Escape") offer([]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return html`
    <${TextInput} ...${input} role="combobox" aria-autocomplete="list" aria-expanded=${isOpen} aria-controls=${isOpen ? id : undefined}
      aria-activedescendant=${isOpen && active >= 0 ? `${id}-${active}` : undefined} onKeyDown=${onKeyDown} onFocusOut=${() => completeRow(row)} />
    ${isOpen && html`<${Matches} id=${id} matches=${matches} active=${active} onPick=${pick} />`}`;
}
