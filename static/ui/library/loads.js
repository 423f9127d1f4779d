/** @import { Page, SavedLoad } from "../../library/records.js" */
/** @import { Action } from "../../state/load.js" */
/** @import { LoadActions } from "./load-card.js" */
import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { UNTITLED } from "../../library/wording.js";
import { sentence } from "../../messages/index.js";
import { requestAsMember } from "../../state/access.js";
import { account, canEdit, workspaceField } from "../../state/account.js";
import { announce, notice } from "../../state/load.js";
import { Notice } from "../cargo/notices.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { useFetched } from "../controls/fetched.js";
import { Icon } from "../controls/icon.js";
import { Segments } from "../controls/segments.js";
import { LeftWork } from "./left-work.js";
import { LoadCard } from "./load-card.js";
import { EmptyState, PageHead, Pager, SearchBox, VisitorNote } from "./parts.js";

const PAGE_SIZE = 24;
const PROGRESS_EVERY_MS = 5000;
const LISTS = [
  { label: sentence("loads_saved"), value: false },
  { label: sentence("loads_deleted"), value: true },
];

const NewLoad = () =>
  canEdit.value && html`<a class="button primary" href="/"><${Icon} name="plus" />${sentence("loads_new_load")}</a>`;

/** @param {{search: string, deleted: boolean}} props */
function NoLoads({ search, deleted }) {
  if (search)
    return html`<${EmptyState} title=${sentence("loads_no_match", { search })} about=${sentence("loads_try_fewer_or_shorter")} />`;
  if (deleted)
    return html`<${EmptyState} title=${sentence("loads_no_deleted_loads")} about=${sentence("loads_a_load_that_you")} />`;
  const about = sentence("loads_each_load_is_saved");
  return html`<${EmptyState} title=${sentence("loads_no_loads_yet")} about=${canEdit.value ? about : sentence("loads_your_colleagues_loads_will")}><${NewLoad} /><//>`;
}

export function LoadsPage() {
  const [{ search, deleted, page }, setQuery] = useState({ search: "", deleted: false, page: 1 });
  const ask = (/** @type {object} */ changes) => setQuery((old) => ({ ...old, page: 1, ...changes }));
  const query = new URLSearchParams({
    ...workspaceField(),
    search,
    deleted: `${deleted}`,
    page: `${page}`,
    page_size: `${PAGE_SIZE}`,
  });
  /** @type {ReturnType<typeof useFetched<Page<SavedLoad>>>} */
  const { answer, failure, refresh } = useFetched(`loads/?${query}`);
  const action = useAttempt();
  useEffect(() => {
    if (deleted || !answer?.results.some(({ loading }) => loading && loading.share < 1)) return;
    const timer = setInterval(() => document.hidden || refresh(), PROGRESS_EVERY_MS);
    return () => clearInterval(timer);
  }, [answer]);

  /** @param {string} done @param {SavedLoad} load @param {Parameters<typeof requestAsMember>} call @param {Action[]} [offers] */
  const send = (done, load, call, offers) =>
    action.attempt(async () => {
      notice.value = undefined;
      await requestAsMember(...call);
      announce({ headline: sentence(done, { name: load.name || UNTITLED }), actions: offers });
      // The last page may just have lost its only load.
      if (answer?.results.length === 1 && page > 1) ask({ page: page - 1 });
      refresh();
    });
  /** @type {LoadActions} */
  const actions = {
    rename: (load, name) => send("loads_was_renamed", { ...load, name }, ["PATCH", `loads/${load.id}/`, { name }]),
    copy: (load) => send("loads_was_copied", load, ["POST", `loads/${load.id}/copy/`, {}]),
    restore: (load) => send("loads_was_restored", load, ["POST", `loads/${load.id}/restore/`, {}]),
    remove: (load) =>
      send(
        "loads_was_deleted",
        load,
        ["DELETE", `loads/${load.id}/`],
        [{ label: sentence("notice_undo"), run: () => actions.restore(load) }],
      ),
  };
  const { user, workspace } = account.value;
  return html`<main class="page">
    <${PageHead} title=${sentence("loads_loads")} about=${user && workspace?.name}>
      <${SearchBox} label=${sentence("loads_search_loads")} onSearch=${(/** @type {string} */ words) => ask({ search: words })} />
      <${Segments} label=${sentence("loads_which_loads")} choices=${LISTS} value=${deleted} onChoose=${(/** @type {boolean} */ isDeleted) => ask({ deleted: isDeleted })} />
      <${NewLoad} />
    <//>
    ${Boolean(answer?.count) && html`<${VisitorNote} things="loads" />`}
    <${LeftWork} />
    <${Failure} message=${action.failure || failure} />
    ${answer?.count === 0 && html`<${NoLoads} search=${search} deleted=${deleted} />`}
    <ul class="cards" aria-label=${sentence("loads_loads")}>
      ${answer?.results.map((load) => html`<${LoadCard} key=${load.id} load=${load} isDeleted=${deleted} actions=${actions} />`)}
    </ul>
    <${Pager} page=${page} size=${PAGE_SIZE} count=${answer?.count ?? 0} onTurn=${(/** @type {number} */ to) => ask({ page: to })} />
    <div class="toast"><${Notice} /></div>
  </main>`;
}
