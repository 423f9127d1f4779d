/** What the library's pages have in common. */
/** @import { ComponentChildren, TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { sentence } from "../../messages/index.js";
import { account } from "../../state/account.js";
import { isComposing } from "../controls/composing.js";
import { rich } from "../controls/rich.js";
import { SignUp } from "../navigation.js";

const TYPING_PAUSE_MS = 200;

/** @param {{title: string, about?: ComponentChildren, children?: ComponentChildren}} props */
export function PageHead({ title, about, children }) {
  useEffect(() => {
    document.title = `${title} · Packweb`;
  }, [title]);
  return html`<div class="page-head">
    <div><h1>${title}</h1>${about && html`<p>${about}</p>`}</div>
    ${children}
  </div>`;
}

/** @param {{title: string, about: string, children?: ComponentChildren}} props */
export function EmptyState({ title, about, children }) {
  return html`<div class="paste-hint"><h2>${title}</h2><p>${about}</p><div class="import-ways">${children}</div></div>`;
}

/** @param {{things: string}} props */
export function VisitorNote({ things }) {
  const { user, signup_open } = account.value;
  if (user) return null;
  return html`<p class="visitor-note">
    ${things === "loads" ? sentence("library_loads_kept_here") : sentence("library_catalogs_kept_here")} ${signup_open && rich("library_sign_up", {}, (text) => html`<${SignUp}>${text}<//>`)}
  </p>`;
}

/** @param {{label: string, onSearch: (words: string) => void}} props */
export function SearchBox({ label, onSearch }) {
  const timer = useRef(0);
  const onInput = (/** @type {TargetedEvent<HTMLInputElement>} */ { currentTarget: { value } }) => {
    clearTimeout(timer.current);
    timer.current = setTimeout(onSearch, TYPING_PAUSE_MS, value.trim());
  };
  return html`<input type="text" role="searchbox" class="search" aria-label=${label} placeholder=${label} maxlength="200" onInput=${onInput} />`;
}

/** @param {{page: number, size: number, count: number, onTurn: (page: number) => void}} props */
export function Pager({ page, size, count, onTurn }) {
  if (count <= size && page === 1) return null;
  return html`<nav class="pager" aria-label=${sentence("library_pages")}>
    <span>${sentence("library_page_range", { from: (page - 1) * size + 1, to: Math.min(page * size, count), count })}</span>
    <button type="button" class="small" disabled=${page === 1} onClick=${() => onTurn(page - 1)}>${sentence("library_previous")}</button>
    <button type="button" class="small" disabled=${page * size >= count} onClick=${() => onTurn(page + 1)}>${sentence("library_next")}</button>
  </nav>`;
}

/** Takes a name in place: Enter or leaving it settles, and Escape gives the old one back.
 * @param {{label: string, name: string, onDone: (name: string) => void}} props */
export function NameInput({ label, name, onDone }) {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const onKeyDown = (/** @type {TargetedEvent<HTMLInputElement, KeyboardEvent>} */ event) => {
    const { key, currentTarget } = event;
    if (isComposing(event)) return;
    if (key === "Escape") currentTarget.value = name;
    if (key === "Escape" || key === "Enter") currentTarget.blur();
  };
  const onBlur = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => onDone(event.currentTarget.value.trim());
  return html`<input type="text" ref=${input} aria-label=${label} maxlength="200" defaultValue=${name} onKeyDown=${onKeyDown} onBlur=${onBlur} />`;
}
