import { html } from "htm/preact";
import { openDraft } from "../../job/draft.js";
import { totalsOf } from "../../job/totals.js";
import { moment } from "../../library/wording.js";
import { counted } from "../../plan/figures.js";
import { lostAccess } from "../../state/access.js";
import { draft } from "../../state/load.js";
import { conflictingLoad } from "../../state/saving.js";
import { continueInCopy, keepMine, takeTheirs } from "../../state/teamwork.js";
import { LostAccess } from "./lost-access.js";
import { UnsavedWorkDialog } from "./unsaved-work.js";

/** @param {object} job */
function extent(job) {
  const { items, pieces } = totalsOf(openDraft(job));
  return `${counted(items, "item")}, ${counted(pieces, "piece")}`;
}

function VersionConflict() {
  const theirs = conflictingLoad.value;
  if (!theirs) return null;
  const ways = [
    { title: "Take theirs", about: "Go on with their version. Yours is kept as a copy.", take: takeTheirs },
    { title: "Keep mine", about: "Go on with your version. Theirs is kept as a copy.", take: () => keepMine(theirs) },
    { title: "Save mine as a copy", about: "Go on in a new load, and leave this one to them.", take: continueInCopy },
  ];
  const about = `${theirs.updated_by ?? "Someone"} saved it on ${moment(theirs.updated_at)}, while you were editing.`;
  return html`<${UnsavedWorkDialog} title="This load has two versions" about=${about} ways=${ways}>
    <p>Theirs has ${extent(theirs.job)}. Yours has ${extent(draft.value)}, and is not saved yet.</p>
  <//>`;
}

/** Why the page's work cannot be saved: access is lost, or else someone has saved another version. */
export function Conflict() {
  return html`<${lostAccess.value ? LostAccess : VersionConflict} />`;
}
