/** @import { SavedLoad } from "../../library/records.js" */
import { html } from "htm/preact";
import { openDraft } from "../../job/draft.js";
import { totalsOf } from "../../job/totals.js";
import { moment } from "../../library/wording.js";
import { counted } from "../../plan/figures.js";
import { dialog } from "../../state/focus.js";
import { draft } from "../../state/load.js";
import { rival } from "../../state/saving.js";
import { continueInCopy, keepMine, takeTheirs } from "../../state/teamwork.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Modal } from "./modal.js";

const WAYS_OUT = [
  { title: "Take theirs", about: "Go on with their version. Yours is kept as a copy.", take: takeTheirs },
  { title: "Keep mine", about: "Go on with your version. Theirs is kept as a copy.", take: keepMine },
  { title: "Save mine as a copy", about: "Go on in a new load, and leave this one to them.", take: continueInCopy },
];

/** @param {object} job */
function extent(job) {
  const { items, pieces } = totalsOf(openDraft(job));
  return `${counted(items, "item")}, ${counted(pieces, "piece")}`;
}

export function Conflict() {
  const { attempt, failure, isWaiting } = useAttempt();
  const theirs = rival.value;
  if (!theirs) return null;
  const close = () => {
    dialog.value = undefined;
  };
  const settle = (/** @type {(theirs: SavedLoad) => Promise<void>} */ take) =>
    attempt(() => take(theirs).finally(() => rival.value || close()));
  const about = `${theirs.updated_by ?? "Someone"} saved it on ${moment(theirs.updated_at)}, while you were editing.`;
  const footer = html`<button type="button" onClick=${close}>Decide later</button>`;
  return html`<${Modal} title="This load has two versions" about=${about} kind="narrow" footer=${footer}>
    <section class="stack">
      <p>Theirs has ${extent(theirs.job)}. Yours has ${extent(draft.value)}, and is not saved yet.</p>
      ${WAYS_OUT.map(
        ({
          title,
          about,
          take,
        }) => html`<button type="button" class="entry" disabled=${isWaiting} onClick=${() => settle(take)}>
          <strong>${title}</strong><small>${about}</small>
        </button>`,
      )}
      <${Failure} message=${failure} />
    </section>
  <//>`;
}
