/** @import { TargetedEvent } from "preact" */
/** @import { LinkChoices, Page, Share } from "../../library/records.js" */

import { html } from "htm/preact";
import { useRef, useState } from "preact/hooks";
import { isLoopback } from "../../library/addresses.js";
import { sentence } from "../../messages/index.js";
import { LANGUAGE_NAMES, moment } from "../../messages/locale.js";
import { requestAsMember } from "../../state/access.js";
import { canEdit } from "../../state/account.js";
import { loadId } from "../../state/load.js";
import { isLive, run, showsEarlierVersion } from "../../state/run.js";
import { catchUp } from "../../state/teamwork.js";
import { isPreviewing } from "../../state/versions.js";
import { faults, isOutOfDate, plan } from "../../state/view.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { useFetched } from "../controls/fetched.js";
import { Icon } from "../controls/icon.js";
import { rich } from "../controls/rich.js";
import { Modal } from "./modal.js";

const DAY_MS = 24 * 60 * 60 * 1000;
const COPIED_MS = 3000;
const LIFETIMES = [
  { label: sentence("share_never"), days: 0 },
  { label: sentence("share_after_a_day"), days: 1 },
  { label: sentence("share_after_a_week"), days: 7 },
  { label: sentence("share_after_30_days"), days: 30 },
  { label: sentence("share_after_90_days"), days: 90 },
];

/** @type {LinkChoices} */
const READ_ONLY = { records_loading: false, shows_papers: false, shows_costs: false, language: "" };
const TICKS = /** @type {const} */ (["records_loading", "shows_papers", "shows_costs"]);

/** @typedef {{choices: LinkChoices, onChange: (changed: Partial<LinkChoices>) => void}} ChoiceProps */

/** @param {ChoiceProps & {labels: Record<typeof TICKS[number], string>}} props */
function Ticks({ choices, labels, onChange }) {
  return TICKS.map(
    (name) => html`<label>
      <input type="checkbox" checked=${choices[name]} disabled=${!canEdit.value} onChange=${() => onChange({ [name]: !choices[name] })} />${labels[name]}
    </label>`,
  );
}

/** @param {ChoiceProps & Record<string, unknown>} props The rest go to the element. */
function LinkLanguage({ choices, onChange, ...attributes }) {
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    onChange({ language: event.currentTarget.value });
  return html`<select value=${choices.language} disabled=${!canEdit.value} onChange=${choose} ...${attributes}>
    <option value="">${sentence("link_readers_language")}</option>
    ${Object.entries(LANGUAGE_NAMES).map(([code, name]) => html`<option value=${code} lang=${code}>${name}</option>`)}
  </select>`;
}

/** @param {{share: Share, url: string, change: (method: "PATCH" | "DELETE", body?: object) => void}} props */
function LiveLink({ share, url, change }) {
  const { expires_at } = share;
  const onChange = (/** @type {Partial<LinkChoices>} */ changed) => change("PATCH", changed);
  const labels = {
    records_loading: sentence("link_records_loading"),
    shows_papers: sentence("link_shows_papers"),
    shows_costs: sentence("share_shows_costs"),
  };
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
    <input type="text" readonly aria-label=${sentence("share_link")} ref=${input} value=${address} onFocus=${() => input.current?.select()} />
    <button type="button" onClick=${copy}>
      <${Icon} name=${isCopied ? "check" : "copy"} />${isCopied ? sentence("share_copied") : sentence("share_copy")}
    </button>
    <p><${Ticks} choices=${share} labels=${labels} onChange=${onChange} /></p>
    <p>
      <span>${expires_at ? sentence("share_expires_at", { time: moment(expires_at) }) : sentence("share_never_expires")}</span>
      <${LinkLanguage} class="small" aria-label=${sentence("link_its_language")} choices=${share} onChange=${onChange} />
      <a href=${address} target="_blank" rel="noreferrer">${sentence("share_open")}</a>
      ${canEdit.value && html`<button type="button" class="link danger" onClick=${() => change("DELETE")}>${sentence("share_revoke")}</button>`}
    </p>
  </li>`;
}

/** @param {{share: Share}} props */
function DeadLink({ share: { state, expires_at } }) {
  return html`<li class="help">${state === "revoked" ? sentence("share_a_link_was_revoked") : sentence("share_expired_at", { time: moment(expires_at ?? "") })}</li>`;
}

/** @param {{isWaiting: boolean, onMake: (terms: object) => void}} props */
function NewLink({ isWaiting, onMake }) {
  const [choices, setChoices] = useState(READ_ONLY);
  const onChange = (/** @type {Partial<LinkChoices>} */ changed) => setChoices({ ...choices, ...changed });
  const labels = {
    records_loading: sentence("link_record_loading"),
    shows_papers: sentence("link_show_papers"),
    shows_costs: sentence("share_show_costs"),
  };
  const submit = (/** @type {TargetedEvent<HTMLFormElement>} */ event) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const days = Number(form.get("days"));
    onMake({ expires_at: days ? new Date(Date.now() + days * DAY_MS) : null, ...choices });
  };
  return html`<form class="new-share" onSubmit=${submit}>
    <div class="link-ticks"><${Ticks} choices=${choices} labels=${labels} onChange=${onChange} /></div>
    <div class="field">
      <label for="share-days">${sentence("share_expires")}</label>
      <select id="share-days" name="days">${LIFETIMES.map(({ label, days }) => html`<option value=${days}>${label}</option>`)}</select>
    </div>
    <div class="field">
      <label for="share-language">${sentence("link_language")}</label>
      <${LinkLanguage} id="share-language" choices=${choices} onChange=${onChange} />
    </div>
    <button type="submit" class="primary" disabled=${isWaiting}>${sentence("share_make_a_link")}</button>
  </form>`;
}

function caution() {
  if (showsEarlierVersion.value) return sentence("share_the_link_shows_the_latest");
  if (isPreviewing.value) return sentence("share_the_link_shows_the_chosen");
  if (isLive.value) return sentence("share_the_link_shows_the_new");
  if (!run.value) return sentence("share_this_load_has_no");
  if (!plan.value) return sentence("share_the_last_search_ended");
  if (faults.value.length) return sentence("share_the_plan_breaks_a_rule");
  return isOutOfDate.value && sentence("share_the_plan_is_out");
}

function LoopbackCaution() {
  return html`<p class="caution">
    ${rich("share_loopback", { command: "packweb serve --host 0.0.0.0" }, "strong", "code")}
  </p>`;
}

export function ShareLinks() {
  /** @type {ReturnType<typeof useFetched<Page<Share>>>} */
  const links = useFetched(`shares/?load=${loadId.value}`);
  const { attempt, failure, isWaiting } = useAttempt();
  const showChange = () => {
    links.refresh();
    // The page follows the dock from the moment that a link records loading. The next look would also find that.
    catchUp().catch(() => {});
  };
  const send = (/** @type {Parameters<typeof requestAsMember>} */ ...call) =>
    attempt(() => requestAsMember(...call).then(showChange));
  const shares = links.answer?.results ?? [];
  const live = shares.filter(({ state }) => state === "live");
  const entry = (/** @type {Share} */ share) => {
    const change = (/** @type {"PATCH" | "DELETE"} */ method, /** @type {object} */ body) =>
      send(method, `shares/${share.id}/`, body);
    if (!share.url) return html`<li key=${share.id} class="help">${sentence("link_withheld")}</li>`;
    return html`<${LiveLink} key=${share.id} share=${share} url=${share.url} change=${change} />`;
  };
  const about = sentence("share_anyone_with_the_link");
  return html`<${Modal} title=${sentence("share_share_this_load")} about=${about} kind="narrow">
    <section class="stack">
      ${caution() && html`<p class="caution">${caution()}</p>`}
      ${
        canEdit.value
          ? html`<${NewLink} isWaiting=${isWaiting} onMake=${(/** @type {object} */ terms) => send("POST", "shares/", { load: loadId.value, ...terms })} />`
          : html`<p class="help">${sentence("share_an_editor_of_this_workspace")}</p>`
      }
      <${Failure} message=${failure || links.failure} />
    </section>
    <section class="stack">
      <h3>${sentence("share_links")}</h3>
      ${links.answer && !live.length && html`<p class="help">${sentence("share_no_link_to_this_load")}</p>`}
      ${live.some(({ url }) => url && isLoopback(url)) && html`<${LoopbackCaution} />`}
      <ul class="stack" aria-label=${sentence("share_links")}>
        ${live.map(entry)}
        ${shares.filter((share) => !live.includes(share)).map((share) => html`<${DeadLink} key=${share.id} share=${share} />`)}
      </ul>
    </section>
  <//>`;
}
