/** Each loaded pallet's own build, layer by layer. */
/** @import { TargetedEvent } from "preact" */
/** @import { Build } from "../../pallets/builds.js" */
import { computed, signal } from "@preact/signals";
import { html } from "htm/preact";
import { sentence, worded } from "../../messages/index.js";
import { contentsOf } from "../../pallets/builds.js";
import { size, weight } from "../../plan/figures.js";
import { framesByStep, looksAt } from "../../plan/frames.js";
import { contentsInWords, standingAlone } from "../../plan/pallets.js";
import { dialog } from "../../state/focus.js";
import { isLive } from "../../state/run.js";
import { followSteps } from "../../state/steps.js";
import { isDark } from "../../state/theme.js";
import { bands, builds, itemsById, planUnits } from "../../state/view.js";
import { Modal } from "../dialogs/modal.js";
import { SmallView } from "./small-view.js";
import { StepEntries, StepsPending } from "./step-lines.js";

const chosenLayer = signal(/** @type {number | undefined} */ (undefined));
const all = computed(() => [...builds.value.values()]);
const build = computed(() => (dialog.value?.name === "builds" ? all.value.at(dialog.value.index) : undefined));
const layers = followSteps(
  computed(() => build.value?.placements),
  () => ({ pallet: (dialog.value?.index ?? 0) + 1 }),
);

/** @param {number} index */
function showBuild(index) {
  chosenLayer.value = undefined;
  dialog.value = { name: "builds", index };
}

export function BuildsButton() {
  if (!builds.value.size) return null;
  return html`<button type="button" class="small" disabled=${isLive.value} onClick=${() => showBuild(0)}>${sentence("builds_pallet_builds")}</button>`;
}

/** @param {{build: Build}} props */
function BuildView({ build }) {
  const [known, layer] = [layers.steps.value, chosenLayer.value];
  const looks = known && layer !== undefined ? looksAt(framesByStep(known), layer, false) : undefined;
  const cargo = { items: itemsById.value, bands: bands.value, units: planUnits.value };
  const alone = standingAlone(build);
  // A pad shows once a carton lies on it.
  const bases = alone.loaded?.placements.filter((_, piece) => looks?.[piece] !== "hidden").map(({ y }) => y) ?? [];
  const pads = alone.pads?.filter((pad) => bases.some((y) => y > pad.y));
  return html`<${SmallView} picture=${{ ...cargo, shown: [{ ...alone, pads, looks }], isDark: isDark.value, showsNames: true }} />`;
}

export function PalletBuilds() {
  if (!build.value) return null;
  const { item, placements, interlock, notes = [], warnings = [] } = build.value;
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    showBuild(Number(event.currentTarget.value));
  const open = (/** @type {number | undefined} */ layer) => {
    chosenLayer.value = layer;
  };
  const facts = [
    sentence("count_pieces", { count: placements.length }),
    size(item, planUnits.value),
    item.weight && weight(item.weight, planUnits.value),
    interlock && contentsOf(build.value).size > 1 && sentence("patterns_share_on_two", { share: interlock.on_two }),
  ];
  const pallets = all.value.reduce((sum, one) => sum + one.item.quantity, 0);
  return html`<${Modal} title=${sentence("builds_pallet_builds")} kind="builds" about=${sentence("builds_about", { pallets: sentence("count_pallets", { count: pallets }), count: all.value.length })}>
    <div>
      <select aria-label=${sentence("builds_pallet")} value=${dialog.value?.index} onChange=${choose}>
        ${all.value.map((one, index) => html`<option value=${index}>${sentence("builds_choice", { id: one.id, count: one.item.quantity, contents: contentsInWords(one) })}</option>`)}
      </select>
      <${BuildView} build=${build.value} />
      <p class="help">${facts.filter(Boolean).join(" · ")}</p>
      ${notes.map((note) => html`<p class="help">${worded(note, planUnits.value)}</p>`)}
      ${warnings.map((warning) => html`<p class="caution">${worded(warning, planUnits.value)}</p>`)}
    </div>
    ${
      layers.steps.value
        ? html`<${StepEntries} known=${layers.steps.value} open=${chosenLayer.value} onOpen=${open} />`
        : html`<p><${StepsPending} source=${layers} /></p>`
    }
  <//>`;
}
