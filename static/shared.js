import { html, render } from "htm/preact";
import { followLink } from "./state/shared.js";
import { SharedPage } from "./ui/shared/page.js";

const root = /** @type {HTMLElement} */ (document.getElementById("shared"));

await followLink();
root.replaceChildren();
render(html`<${SharedPage} />`, root);
