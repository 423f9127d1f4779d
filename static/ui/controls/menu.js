/** @import { ComponentChildren } from "preact" */
import { html } from "htm/preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon.js";

/** A button that opens a list of actions. Its children exist only while it is open. With an icon, it shows no text.
 * @param {{label: string, icon?: string, children: ComponentChildren}} props */
export function Menu({ label, icon, children }) {
  const [isOpen, setOpen] = useState(false);
  const root = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    const closeIfOutside = (/** @type {Event} */ { target }) => {
      if (target instanceof Node && !root.current?.contains(target)) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) addEventListener(type, closeIfOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  const close = () => {
    setOpen(false);
    // An action may have moved the focus on already.
    const focused = document.activeElement;
    if (focused === document.body || root.current?.contains(focused)) root.current?.querySelector("button")?.focus();
  };
  return html`<div class="menu" ref=${root} onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Escape" && close()}>
    <button type="button" class="quiet ${icon ? "round" : ""}" aria-label=${icon && label} aria-expanded=${isOpen} onClick=${() => setOpen(!isOpen)}>
      ${!icon && label}<${Icon} name=${icon ?? "chevron"} />
    </button>
    ${isOpen && html`<div class="menu-list" onClick=${close}>${children}</div>`}
  </div>`;
}
