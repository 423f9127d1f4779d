/** @import { TargetedEvent } from "preact" */
/** @import { Load } from "../types.js" */
import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf, request } from "../state/api.js";
import { loadId, loadName, units } from "../state/load.js";
import { isSaved, saveFailure } from "../state/saving.js";
import { switchTo, systemOf } from "../state/system.js";
import { Icon } from "./controls/icon.js";
import { Menu } from "./controls/menu.js";
import { Segments } from "./controls/segments.js";
import { Downloads } from "./downloads.js";
import { Examples } from "./examples.js";

const UNTITLED = "Untitled load";
const SYSTEMS = [
  { label: "Metric", value: "metric" },
  { label: "Imperial", value: "imperial" },
];
const LOGO = new URL("../logo.svg", import.meta.url).href;

function RecentLoads() {
  const [loads, setLoads] = useState(/** @type {Load[] | string} */ ("Looking…"));
  useEffect(() => {
    /** @type {Promise<{results: Load[]}>} */ (request("GET", "loads/")).then(
      ({ results }) => setLoads(results.length ? results : "Loads that you work on in this browser are kept here."),
      (error) => setLoads(messageOf(error)),
    );
  }, []);
  if (typeof loads === "string") return html`<p class="help">${loads}</p>`;
  return loads.map(
    ({
      id,
      name,
      updated_at,
    }) => html`<a class="entry" href="/loads/${id}/" aria-current=${id === loadId.value && "page"}>
      <strong>${name || UNTITLED}</strong>
      <small>${new Date(updated_at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}</small>
    </a>`,
  );
}

function SaveState() {
  if (saveFailure.value)
    return html`<span class="save-state error" role="alert">Not saved. ${saveFailure.value}</span>`;
  return html`<span class="save-state">${isSaved.value ? loadId.value && "Saved" : "Saving…"}</span>`;
}

export function TopBar() {
  useEffect(() => {
    document.title = loadName.value ? `${loadName.value} · Packweb` : "Packweb";
  }, [loadName.value]);
  const rename = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => {
    loadName.value = event.currentTarget.value;
  };
  return html`<header class="top-bar">
    <h1><img src=${LOGO} alt="" width="24" height="24" /><span>Packweb</span></h1>
    <input type="text" class="load-name" aria-label="Name of this load" placeholder=${UNTITLED} maxlength="200" value=${loadName.value} onInput=${rename} />
    <${SaveState} />
    <nav aria-label="Loads">
      <${Menu} label="Examples"><${Examples} /><//>
      <${Menu} label="Loads"><${RecentLoads} /><//>
      <a class="button" href="/" aria-label="New load"><${Icon} name="plus" /><span>New load</span></a>
    </nav>
    <div class="outputs">
      <${Segments} label="Units" choices=${SYSTEMS} value=${systemOf(units.value)} onChoose=${switchTo} />
      <${Downloads} />
    </div>
  </header>`;
}
