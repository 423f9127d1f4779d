/** A load's plans so far, newest first. */
/** @import { LoadSummary, Outcome, Page } from "../../library/records.js" */
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { equipmentName, sentence } from "../../messages/index.js";
import { moment } from "../../messages/locale.js";
import { commas, figure, percent } from "../../plan/figures.js";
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

const ORIGINS = {
  search: sentence("versions_planned"),
  hand: sentence("versions_edited_by_hand"),
  fill_up: sentence("versions_filled_up"),
};
const PAGE_SIZE = 20;

/** @param {Version} version */
function described({ outcome, status }) {
  if (!outcome) return status === "failed" ? sentence("versions_planning_failed") : sentence("versions_no_plan");
  const equipment = commas(outcome.containers.map(({ name, count }) => `${figure(count)} × ${equipmentName(name)}`));
  return commas([
    outcome.placed && sentence("versions_pieces_in", { count: outcome.placed, equipment }),
    outcome.placed && sentence("percent_full", { percent: percent(outcome.fill) }),
    outcome.unplaced && sentence("detail_left", { count: outcome.unplaced }),
  ]);
}

/** @param {{version: Version, act: (action: (id: string) => Promise<void>) => void, isWaiting: boolean}} props */
function Row({ version, act, isWaiting }) {
  const { id, outcome, thumbnail, origin, choice, created_at: created } = version;
  const isLatest = id === latestId.value;
  return html`<li aria-current=${id === run.value?.id}>
    ${thumbnail ? html`<img src=${thumbnail} alt="" loading="lazy" />` : html`<span />`}
    <div>
      <p>
        <strong>${choice ? sentence("versions_chosen_alternative") : ORIGINS[origin]}</strong> <small>${moment(created, "medium")}</small>
        ${isLatest && html` <span class="badge latest">${sentence("versions_latest")}</span>`}
        ${Boolean(outcome?.faults) && html` <span class="badge bad">${sentence("versions_breaks_a_rule")}</span>`}
      </p>
      <small>${described(version)}</small>
    </div>
    <div class="choices">
      ${outcome && id !== run.value?.id && html`<button type="button" class="small" disabled=${isWaiting} onClick=${() => act(showVersion)}>${sentence("versions_show")}</button>`}
      ${outcome && !isLatest && canEdit.value && html`<button type="button" class="small" disabled=${isWaiting} onClick=${() => act(restoreVersion)}>${sentence("versions_restore")}</button>`}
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
    ${page > 1 && html`<button type="button" onClick=${() => setPage(page - 1)}>${sentence("versions_newer")}</button>`}
    ${answer?.next && html`<button type="button" onClick=${() => setPage(page + 1)}>${sentence("versions_older")}</button>`}`;
  return html`<${Modal} title=${sentence("versions_versions")} about=${sentence("versions_restoring_one_makes_a_copy")} actions=${pages}>
    <${Failure} message=${refusal || failure} />
    <ul class="versions" aria-label=${sentence("versions_versions")} aria-busy=${!answer}>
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
  return html`<div class="tool-row ${hasOne ? "version-banner" : ""}" role="status" aria-label=${sentence("versions_version")}>
    ${hasOne && html`<p>${sentence("versions_links_and_the_list")}</p>`}
    <button type="button" class="small" onClick=${openVersions}>${sentence("versions_versions")}</button>
  </div>`;
}

/** @param {{children: string}} props */
function Difference({ children }) {
  return html`<div class="tool-row version-banner" role="status" aria-label=${sentence("versions_version")}><p>${children}</p></div>`;
}

/** Says so whenever the plan on show is not the one that the load's links show. */
export function VersionBanner() {
  const { attempt, isWaiting, failure } = useAttempt();
  if (hasVersions() && !run.value?.plan) return html`<${EarlierPlan} key=${run.value?.id} />`;
  if (newerRunId.value) return html`<${Difference}>${sentence("versions_someone_has_made_a_newer")}<//>`;
  if (isPreviewing.value && !showsEarlierVersion.value)
    return html`<${Difference}>${sentence("versions_this_is_an_alternative")}<//>`;
  if (!showsEarlierVersion.value) return null;
  return html`<div class="tool-row version-banner" role="status" aria-label=${sentence("versions_version")}>
    <p>${failure || sentence("versions_this_is_an_earlier")}</p>
    ${canEdit.value && html`<button type="button" class="small" disabled=${isWaiting} onClick=${() => attempt(() => restoreVersion(run.value?.id ?? ""))}>${sentence("versions_restore_it")}</button>`}
    <button type="button" class="small" disabled=${isWaiting} onClick=${() => attempt(() => showVersion())}>${sentence("versions_back_to_the_latest")}</button>
  </div>`;
}
