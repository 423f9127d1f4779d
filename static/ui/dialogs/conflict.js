import { html } from "htm/preact";
import { openDraft } from "../../job/draft.js";
import { totalsOf } from "../../job/totals.js";
import { sentence } from "../../messages/index.js";
import { moment } from "../../messages/locale.js";
import { commas } from "../../plan/figures.js";
import { lostAccess } from "../../state/access.js";
import { draft } from "../../state/load.js";
import { conflictingLoad } from "../../state/saving.js";
import { continueInCopy, keepMine, takeTheirs } from "../../state/teamwork.js";
import { LostAccess } from "./lost-access.js";
import { UnsavedWorkDialog } from "./unsaved-work.js";

/** @param {object} job */
function extent(job) {
  const { items, pieces } = totalsOf(openDraft(job));
  return commas([sentence("count_items", { count: items }), sentence("count_pieces", { count: pieces })]);
}

function VersionConflict() {
  const theirs = conflictingLoad.value;
  if (!theirs) return null;
  const ways = [
    { title: sentence("conflict_take_theirs"), about: sentence("conflict_go_on_with_their"), take: takeTheirs },
    {
      title: sentence("conflict_keep_mine"),
      about: sentence("conflict_go_on_with_your"),
      take: () => keepMine(theirs),
    },
    {
      title: sentence("conflict_save_mine_as_a_copy"),
      about: sentence("conflict_go_on_in_a_new"),
      take: continueInCopy,
    },
  ];
  const [who, time] = [theirs.updated_by, moment(theirs.updated_at)];
  const about = who ? sentence("conflict_saved_by", { who, time }) : sentence("conflict_saved_by_someone", { time });
  return html`<${UnsavedWorkDialog} title=${sentence("conflict_this_load_has_two")} about=${about} ways=${ways}>
    <p>${sentence("conflict_extents", { theirs: extent(theirs.job), yours: extent(draft.value) })}</p>
  <//>`;
}

/** Why the page's work cannot be saved: access is lost, or else someone has saved another version. */
export function Conflict() {
  return html`<${lostAccess.value ? LostAccess : VersionConflict} />`;
}
