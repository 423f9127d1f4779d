/** @import { TargetedEvent } from "preact" */
/** @import { Page, Share } from "../../library/records.js" */
import { html } from "htm/preact";
import { useRef, useState } from "preact/hooks";
import { isLoopback } from "../../library/addresses.js";
import { moment } from "../../library/wording.js";
import { requestAsMember } from "../../state/access.js";
import { canEdit } from "../../state/account.js";
import { loadId } from "../../state/load.js";
import { isLive, run, showsEarlierVersion } from "../../state/run.js";
import { isPreviewing } from "../../state/versions.js";
import { faults, isOutOfDate, plan } from "../../state/view.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { useFetched } from "../controls/fetched.js";
import { Icon } from "../controls/icon.js";
import { Modal } from "./modal.js";

const DAY_MS = 24 * 60 * 60 * 1000;
const COPIED_MS = 3000;
const LIFETIMES = [
  { label: "Never", days: 0 },
  { label: "After a day", days: 1 },
  { label: "After a week", days: 7 },
  { label: "After 30 days", days: 30 },
  { label: "After 90 days", days: 90 },
];

/** @param {{share: Share, change: (method: "PATCH" | "DELETE", body?: object) => void}} props */
function LiveLink({ share: { url, expires_at, shows_costs }, change }) {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  const [isCopied, setCopied] = useState(false);
  const address = new URL(url, location.href).href;
  const copy = async () => {
    input.current?.select();
    // A page that is served without TLS has no `clipboard`.
    const written = navigator.clipboard?.writeText(address) ?? Promise.reject();
    setCopied(
      await written.then(
        () => true,
        () => document.execCommand("copy"),
      ),
    );
    setTimeout(setCopied, COPIED_MS, false);
  };
  return html`<li class="share">
    <input type="text" readonly aria-label="Link" ref=${input} value=${address} onFocus=${() => input.current?.select()} />
    <button type="button" onClick=${copy}>
      <${Icon} name=${isCopied ? "check" : "copy"} />${isCopied ? "Copied" : "Copy"}
    </button>
    <p>
      <span>${expires_at ? `Expires ${moment(expires_at)}` : "Never expires"}</span>
      <label>
        <input type="checkbox" checked=${shows_costs} disabled=${!canEdit.value} onChange=${() => change("PATCH", { shows_costs: !shows_costs })} />Shows costs
      </label>
      <a href=${address} target="_blank" rel="noreferrer">Open</a>
      ${canEdit.value && html`<button type="button" class="link danger" onClick=${() => change("DELETE")}>Revoke</button>`}
    </p>
  </li>`;
}

/** @param {{share: Share}} props */
function DeadLink({ share: { state, expires_at } }) {
  return html`<li class="help">${state === "revoked" ? "A link was revoked." : `A link expired ${moment(expires_at ?? "")}.`}</li>`;
}

/** @param {{isWaiting: boolean, onMake: (terms: object) => void}} props */
function NewLink({ isWaiting, onMake }) {
  const submit = (/** @type {TargetedEvent<HTMLFormElement>} */ event) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const days = Number(form.get("days"));
    onMake({ expires_at: days ? new Date(Date.now() + days * DAY_MS) : null, shows_costs: form.has("costs") });
  };
  return html`<form class="new-share" onSubmit=${submit}>
    <div class="field">
      <label for="share-days">Expires</label>
      <select id="share-days" name="days">${LIFETIMES.map(({ label, days }) => html`<option value=${days}>${label}</option>`)}</select>
    </div>
    <label><input type="checkbox" name="costs" />Show costs</label>
    <button type="submit" class="primary" disabled=${isWaiting}>Make a link</button>
  </form>`;
}

function caution() {
  if (showsEarlierVersion.value) return "The link shows the latest plan, not the earlier version that is on show.";
  if (isPreviewing.value) return "The link shows the chosen plan, not the alternative that is on show.";
  if (isLive.value) return "The link shows the new plan once the search has ended.";
  if (!run.value) return "This load has no plan yet. The link shows one as soon as it is planned.";
  if (!plan.value) return "The last search ended without a plan. The link shows the plan before it, if there is one.";
  if (faults.value.length) return "The plan breaks a rule, and the link says so.";
  return isOutOfDate.value && "The plan is out of date, and the link says so until you plan again.";
}

function LoopbackCaution() {
  return html`<p class="caution">
    <strong>This link opens only on this computer,</strong> not on a phone. To reach others on your network, start Packweb
    with <code>packweb serve --host 0.0.0.0</code>, and open it at the address that it prints for colleagues. Until then,
    send the loading sheet.
  </p>`;
}

export function ShareLinks() {
  /** @type {ReturnType<typeof useFetched<Page<Share>>>} */
  const links = useFetched(`shares/?load=${loadId.value}`);
  const { attempt, failure, isWaiting } = useAttempt();
  const send = (/** @type {Parameters<typeof requestAsMember>} */ ...call) =>
    attempt(() => requestAsMember(...call).then(links.refresh));
  const shares = links.answer?.results ?? [];
  const live = shares.filter(({ state }) => state === "live");
  const entry = (/** @type {Share} */ share) => {
    const change = (/** @type {"PATCH" | "DELETE"} */ method, /** @type {object} */ body) =>
      send(method, `shares/${share.id}/`, body);
    return html`<${LiveLink} key=${share.id} share=${share} change=${change} />`;
  };
  const about =
    "Anyone with the link sees the latest plan, its loading steps and its sheet. They need no account, and can change nothing.";
  return html`<${Modal} title="Share this load" about=${about} kind="narrow">
    <section class="stack">
      ${caution() && html`<p class="caution">${caution()}</p>`}
      ${
        canEdit.value
          ? html`<${NewLink} isWaiting=${isWaiting} onMake=${(/** @type {object} */ terms) => send("POST", "shares/", { load: loadId.value, ...terms })} />`
          : html`<p class="help">An editor of this workspace can make and revoke links.</p>`
      }
      <${Failure} message=${failure || links.failure} />
    </section>
    <section class="stack">
      <h3>Links</h3>
      ${links.answer && !live.length && html`<p class="help">No link to this load works at present.</p>`}
      ${live.some(({ url }) => isLoopback(url)) && html`<${LoopbackCaution} />`}
      <ul class="stack" aria-label="Links">
        ${live.map(entry)}
        ${shares.filter((share) => !live.includes(share)).map((share) => html`<${DeadLink} key=${share.id} share=${share} />`)}
      </ul>
    </section>
  <//>`;
}
