/** Above the Plan button: what the next plan will keep. */

import { html } from "htm/preact";
import { pinAllAboard } from "../../editor/commands.js";
import { unpinned } from "../../job/draft.js";
import { counted, figure } from "../../plan/figures.js";
import { isEditable, layout, perform } from "../../state/editing.js";
import { change, draft } from "../../state/load.js";
import { pinCount, pins } from "../../state/pins.js";
import { isBusy } from "../../state/planning.js";
import { isOutOfDate } from "../../state/view.js";
import { ToolIcon } from "./icons.js";

function removePins() {
  change(unpinned(draft.value), { headline: "Removed the pins." });
}

/** @param {{plan: () => void}} props */
export function PinLine({ plan }) {
  const count = pinCount.value;
  const loaded = layout.value.containers.reduce((sum, { placements }) => sum + placements.length, 0);
  const drawn = layout.value.containers.reduce(
    (sum, one) => sum + one.placements.filter(({ pinned }) => pinned).length,
    0,
  );
  const elsewhere = loaded > 0 && !isBusy.value ? count - drawn : 0;
  const mayKeep = isOutOfDate.value && isEditable.value && !isBusy.value && !count && loaded > 0;
  if (!count && !mayKeep) return null;
  const keepAndPlan = () => perform((_, scene) => pinAllAboard(scene)) && plan();
  return html`<p class="pin-line">
    <${ToolIcon} name="pin" />
    ${
      count
        ? html`<span>Plan keeps ${counted(count, "pinned piece")} in place${pins.value.some(({ aboard }) => aboard) ? ", and loads the rest after what is aboard" : ""}.${elsewhere > 0 && ` The plan on show does not have ${elsewhere === count ? "them" : `${figure(elsewhere)} of them`} there.`}</span>
            <button type="button" class="link" disabled=${isBusy.value} onClick=${removePins}>Remove pins</button>`
        : html`<span>Already loading?</span>
            <button type="button" class="link" onClick=${keepAndPlan}>Keep this plan and add the rest</button>`
    }
  </p>`;
}
