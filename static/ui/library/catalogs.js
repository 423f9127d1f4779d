/** @import { Catalog, Page } from "../../library/records.js" */
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { sentence } from "../../messages/index.js";
import { requestAsMember } from "../../state/access.js";
import { canEdit, workspaceField } from "../../state/account.js";
import { units } from "../../state/load.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { useFetched } from "../controls/fetched.js";
import { Icon } from "../controls/icon.js";
import { EmptyState, PageHead, Pager, VisitorNote } from "./parts.js";

const PAGE_SIZE = 48;
const ABOUT = sentence("catalogs_keep_your_articles_measures");

export function CatalogsPage() {
  const [page, setPage] = useState(1);
  /** @type {ReturnType<typeof useFetched<Page<Catalog>>>} */
  const { answer, failure } = useFetched(
    `catalogs/?${new URLSearchParams({ ...workspaceField(), page: `${page}`, page_size: `${PAGE_SIZE}` })}`,
  );
  const making = useAttempt();
  const make = async () => {
    const name = answer?.count
      ? sentence("catalogs_numbered_name", { number: answer.count + 1 })
      : sentence("catalogs_articles");
    const { id } = /** @type {Catalog} */ (
      await requestAsMember("POST", "catalogs/", { name, units: units.value, ...workspaceField() })
    );
    location.assign(`/catalogs/${id}/`);
  };
  const button =
    canEdit.value &&
    html`<button type="button" class="primary" disabled=${making.isWaiting} onClick=${() => making.attempt(make)}><${Icon} name="plus" />${sentence("catalogs_new_catalog")}</button>`;
  return html`<main class="page">
    <${PageHead} title=${sentence("catalogs_catalogs")} about=${Boolean(answer?.count) && ABOUT}>${Boolean(answer?.count) && button}<//>
    ${Boolean(answer?.count) && html`<${VisitorNote} things="catalogs" />`}
    <${Failure} message=${making.failure || failure} />
    ${answer?.count === 0 && html`<${EmptyState} title=${sentence("catalogs_no_catalogs_yet")} about=${ABOUT}>${button}<//>`}
    <ul class="cards" aria-label=${sentence("catalogs_catalogs")}>
      ${answer?.results.map(
        ({ id, name, article_count, units }) => html`<li class="card card-text" key=${id}>
          <div class="card-title"><h2 title=${name}><a href="/catalogs/${id}/">${name}</a></h2></div>
          <p class="help">${sentence("count_articles", { count: article_count })} · ${units.length}, ${units.weight}</p>
        </li>`,
      )}
    </ul>
    <${Pager} page=${page} size=${PAGE_SIZE} count=${answer?.count ?? 0} onTurn=${setPage} />
  </main>`;
}
