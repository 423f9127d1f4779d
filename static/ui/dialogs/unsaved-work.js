/** @import { ComponentChildren } from "preact" */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { dialog } from "../../state/focus.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Modal } from "./modal.js";

/** @typedef {{title: string, about: string, take: () => Promise<unknown>}} Way */

/** Asks what is to become of work that cannot be saved as it is.
 * @param {{title: string, about: string, ways: Way[], children: ComponentChildren}} props */
export function UnsavedWorkDialog({ title, about, ways, children }) {
  const { attempt, failure, isWaiting } = useAttempt();
  const close = () => {
    dialog.value = undefined;
  };
  const footer = html`<button type="button" onClick=${close}>${sentence("unsaved_decide_later")}</button>`;
  return html`<${Modal} title=${title} about=${about} kind="narrow" footer=${footer}>
    <section class="stack">
      ${children}
      ${ways.map(
        (way) => html`<button type="button" class="entry" disabled=${isWaiting} onClick=${() => attempt(way.take)}>
          <strong>${way.title}</strong><small>${way.about}</small>
        </button>`,
      )}
      <${Failure} message=${failure} />
    </section>
  <//>`;
}
