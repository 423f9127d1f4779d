/** @import { ComponentChildren } from "preact" */
import { html } from "htm/preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon.js";

/** A button that opens a list of actions. Its children exist only while it is open.
 * @param {{label: string, children: ComponentChildren}} props */
export function Menu({ label, children }) {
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
    root.current?.querySelector("button")?.focus();
  };
  return html`<div class="menu" ref=${root} onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Escape" && close()}>
    <button type="button" class="quiet" aria-expanded=${isOpen} onClick=${() => setOpen(!isOpen)}>
      ${label}<${Icon} name="chevron" />
    </button>
    ${isOpen && html`<div class="menu-list" onClick=${close}>${children}</div>`}
  </div>`;
}
