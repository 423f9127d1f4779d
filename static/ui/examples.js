import { html } from "htm/preact";
import { EXAMPLES } from "../job/examples.js";
import { openExample } from "../state/opening.js";

export function Examples() {
  return EXAMPLES.map((example) => {
    const open = async () => {
      await openExample(example);
      document.getElementById("stage")?.scrollIntoView();
    };
    return html`<button type="button" class="entry" onClick=${open}>
      <strong>${example.name}</strong><small>${example.about}</small>
    </button>`;
  });
}
