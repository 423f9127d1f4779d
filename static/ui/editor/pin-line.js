/** Above the Plan button: what the next plan will keep. */

import { html } from "htm/preact";
import { pinAllAboard } from "../../editor/commands.js";
import { unpinned } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { isEditable, layout, perform } from "../../state/editing.js";
import { change, draft } from "../../state/load.js";
import { pinCount, pins } from "../../state/pins.js";
import { isBusy } from "../../state/planning.js";
import { isOutOfDate } from "../../state/view.js";
import { ToolIcon } from "./icons.js";

function removePins() {
  change(unpinned(draft.value), { headline: sentence("editor_removed_the_pins") });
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
        ? html`<span>${sentence(pins.value.some(({ aboard }) => aboard) ? "editor_keeps_aboard" : "editor_keeps_pinned", { count })}${elsewhere > 0 && ` ${sentence(elsewhere === count ? "editor_pins_elsewhere" : "editor_some_pins_elsewhere", { count: elsewhere })}`}</span>
            <button type="button" class="link" disabled=${isBusy.value} onClick=${removePins}>${sentence("editor_remove_pins")}</button>`
        : html`<span>${sentence("editor_already_loading")}</span>
            <button type="button" class="link" onClick=${keepAndPlan}>${sentence("editor_keep_this_plan_and_add")}</button>`
    }
  </p>`;
}
