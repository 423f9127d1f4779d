import { html, render } from "htm/preact";
import { sentence } from "./messages/index.js";
import { messageOf } from "./state/api.js";
import { openFromAddress } from "./state/opening.js";
import { Planner } from "./ui/planner.js";

const root = /** @type {HTMLElement} */ (document.getElementById("planner"));

const page = await openFromAddress().then(
  () => html`<${Planner} />`,
  (error) =>
    html`<p class="opening" role="alert">${messageOf(error)} <a href=${location.href}>${sentence("opening_try_again")}</a></p>`,
);
root.replaceChildren();
render(page, root);
