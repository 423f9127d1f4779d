import { html, render } from "htm/preact";
import { workOffline } from "./state/offline.js";
import { followLoading } from "./state/recording.js";
import { followLink } from "./state/shared.js";
import { SharedPage } from "./ui/shared/page.js";

const root = /** @type {HTMLElement} */ (document.getElementById("shared"));

workOffline();
await followLink();
followLoading();
root.replaceChildren();
render(html`<${SharedPage} />`, root);
