/** @import { ComponentChildren } from "preact" */
import { html } from "htm/preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sentence } from "../../messages/index.js";
import { dialog } from "../../state/focus.js";
import { isComposing } from "../controls/composing.js";
import { Icon } from "../controls/icon.js";

/** Edits in a dialog apply at once, as in the grid, so there is nothing to confirm or cancel.
 * One that does ask for a decision brings its own `footer`.
 * @param {{title: string, about?: string, kind?: string, actions?: ComponentChildren, footer?: ComponentChildren, children: ComponentChildren}} props */
export function Modal({ title, about, kind, actions, footer, children }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => {
    element.current?.showModal();
    /** @type {HTMLElement | null | undefined} */ (element.current?.querySelector("[aria-invalid=true]"))?.focus();
  }, []);
  const close = () => element.current?.close();
  const onClose = () => {
    dialog.value = undefined;
  };
  const onBackdrop = (/** @type {Event} */ event) => event.target === element.current && close();
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const { key, target } = event;
    const isEntry = target instanceof HTMLInputElement && target.type === "text" && !target.readOnly && !target.form;
    if (key !== "Enter" || isComposing(event) || footer || !isEntry) return;
    // Or the key would also press the button that gets the focus back.
    event.preventDefault();
    close();
  };
  return html`<dialog ref=${element} class=${kind} aria-labelledby="dialog-title" onClose=${onClose} onKeyDown=${onKeyDown} onPointerDown=${onBackdrop}>
    <header>
      <div><h2 id="dialog-title">${title}</h2>${about && html`<p>${about}</p>`}</div>
      <button type="button" class="quiet square" aria-label=${sentence("dialog_close")} onClick=${close}><${Icon} name="close" /></button>
    </header>
    <div class="dialog-body">${children}</div>
    <footer>${actions}${footer ?? html`<button type="button" class="primary" onClick=${close}>${sentence("dialog_done")}</button>`}</footer>
  </dialog>`;
}
