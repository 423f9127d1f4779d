/** A load's plans so far, newest first. */
/** @import { LoadSummary, Outcome, Page } from "../../library/records.js" */
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { counted, figure, percent } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { dialog } from "../../state/focus.js";
import { loadId } from "../../state/load.js";
import { isLive, latestId, newerRunId, run, showsEarlierVersion } from "../../state/run.js";
import { isPreviewing, restoreVersion, showVersion } from "../../state/versions.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { useFetched } from "../controls/fetched.js";
import { Modal } from "../dialogs/modal.js";

/**
 * @typedef {{id: string, status: string, origin: keyof typeof ORIGINS, choice: number, outcome: Outcome | null, thumbnail: string | null,
 *   created_at: string}} Version
 */

const ORIGINS = { search: "Planned", hand: "Edited by hand", fill_up: "Filled up" };
const PAGE_SIZE = 20;
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });

/** @param {Version} version */
function described({ outcome, status }) {
  if (!outcome) return status === "failed" ? "Planning failed" : "No plan";
  const equipment = outcome.containers.map(({ name, count }) => `${figure(count)} × ${name}`).join(", ");
  const loaded = outcome.placed
    ? [`${counted(outcome.placed, "piece")} in ${equipment}`, `${percent(outcome.fill)} full`]
    : [];
  return [...loaded, ...(outcome.unplaced ? [`${figure(outcome.unplaced)} left over`] : [])].join(", ");
}

/** @param {{version: Version, act: (action: (id: string) => Promise<void>) => void, isWaiting: boolean}} props */
function Row({ version, act, isWaiting }) {
  const { id, outcome, thumbnail, origin, choice, created_at: created } = version;
  const isLatest = id === latestId.value;
  return html`<li aria-current=${id === run.value?.id}>
    ${thumbnail ? html`<img src=${thumbnail} alt="" loading="lazy" />` : html`<span />`}
    <div>
      <p>
        <strong>${choice ? "Chosen alternative" : ORIGINS[origin]}</strong> <small>${MOMENT.format(new Date(created))}</small>
        ${isLatest && html` <span class="badge latest">Latest</span>`}
        ${Boolean(outcome?.faults) && html` <span class="badge bad">Breaks a rule</span>`}
      </p>
      <small>${described(version)}</small>
    </div>
    <div class="choices">
      ${outcome && id !== run.value?.id && html`<button type="button" class="small" disabled=${isWaiting} onClick=${() => act(showVersion)}>Show</button>`}
      ${outcome && !isLatest && canEdit.value && html`<button type="button" class="small" disabled=${isWaiting} onClick=${() => act(restoreVersion)}>Restore</button>`}
    </div>
  </li>`;
}

export function Versions() {
  const [page, setPage] = useState(1);
  /** @type {{answer?: {results: Version[], next: string | null}, failure?: string}} */
  const { answer, failure } = useFetched(`runs/?load=${loadId.value}&page=${page}&page_size=${PAGE_SIZE}`);
  const { attempt, isWaiting, failure: refusal } = useAttempt();
  const act = (/** @type {string} */ id, /** @type {(id: string) => Promise<void>} */ action) =>
    attempt(async () => {
      await action(id);
      document.querySelector("dialog")?.close();
    });
  const pages = html`
    ${page > 1 && html`<button type="button" onClick=${() => setPage(page - 1)}>Newer</button>`}
    ${answer?.next && html`<button type="button" onClick=${() => setPage(page + 1)}>Older</button>`}`;
  return html`<${Modal} title="Versions" about="Restoring one makes a copy of it the latest, so none is lost." actions=${pages}>
    <${Failure} message=${refusal || failure} />
    <ul class="versions" aria-label="Versions" aria-busy=${!answer}>
      ${answer?.results.map(
        (version) =>
          html`<${Row} key=${version.id} version=${version} isWaiting=${isWaiting}
            act=${(/** @type {(id: string) => Promise<void>} */ action) => act(version.id, action)} />`,
      )}
    </ul>
  <//>`;
}

export const hasVersions = () => Boolean(loadId.value && run.value) && !isLive.value;

export function openVersions() {
  dialog.value = { name: "versions", index: 0 };
}

/** For a latest run that has ended without a plan. */
function EarlierPlan() {
  /** @type {{answer?: Page<LoadSummary>}} */
  const { answer } = useFetched(`loads/?id=${loadId.value}`);
  const hasOne = Boolean(answer?.results.at(0)?.current_plan);
  return html`<div class="tool-row ${hasOne ? "version-banner" : ""}" role="status" aria-label="Version">
    ${hasOne && html`<p>Links and the list of loads still show the plan from before this search.</p>`}
    <button type="button" class="small" onClick=${openVersions}>Versions</button>
  </div>`;
}

/** @param {{children: string}} props */
function Difference({ children }) {
  return html`<div class="tool-row version-banner" role="status" aria-label="Version"><p>${children}</p></div>`;
}

/** Says so whenever the plan on show is not the one that the load's links show. */
export function VersionBanner() {
  const { attempt, isWaiting, failure } = useAttempt();
  if (hasVersions() && !run.value?.plan) return html`<${EarlierPlan} key=${run.value?.id} />`;
  if (newerRunId.value)
    return html`<${Difference}>Someone has made a newer plan, which links now show. Save to put yours first, or Discard to see theirs.<//>`;
  if (isPreviewing.value && !showsEarlierVersion.value)
    return html`<${Difference}>This is an alternative. Links show the plan that an editor chose.<//>`;
  if (!showsEarlierVersion.value) return null;
  return html`<div class="tool-row version-banner" role="status" aria-label="Version">
    <p>${failure || "This is an earlier version."}</p>
    ${canEdit.value && html`<button type="button" class="small" disabled=${isWaiting} onClick=${() => attempt(() => restoreVersion(run.value?.id ?? ""))}>Restore it</button>`}
    <button type="button" class="small" disabled=${isWaiting} onClick=${() => attempt(() => showVersion())}>Back to the latest</button>
  </div>`;
}
