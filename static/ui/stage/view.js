/** @import { ComponentChildren } from "preact" */
/** @import { Preset } from "../../viewer/camera.js" */
/** @import { Pointed, Viewer } from "../../viewer/viewer.js" */
import { computed, effect, signal } from "@preact/signals";
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { hasRearDoor, rearName } from "../../plan/verdict.js";
import { measured, picture } from "../../state/display.js";
import { containerCount, isSideBySide, showContainer, shown } from "../../state/view.js";
import { Segments } from "../controls/segments.js";
import { CutSlider, DisplayChoices } from "./display.js";
import { FlatView } from "./flat-view.js";
import { PointedCard } from "./pointed-card.js";
import { ViewHost } from "./view-host.js";

/** `undefined` until three.js has arrived, `null` if it cannot draw here. */
export const viewer = signal(/** @type {Viewer | null | undefined} */ (undefined));
const preset = signal(/** @type {Preset | undefined} */ ("3D"));
const pointed = signal(/** @type {Pointed | undefined} */ (undefined));

/** @type {import("@preact/signals").ReadonlySignal<Preset[]>} */
export const presets = computed(() => (isSideBySide.value ? ["3D", "Top"] : ["3D", "Side", "Top", "Door"]));
export const canSnapshot = computed(() => Boolean(viewer.value));

/** A canvas with the view as it stands. */
export function snapshot() {
  return viewer.value?.snapshot();
}

const pointedPiece = computed(() => {
  const { positioned, piece } = pointed.value ?? {};
  return piece === undefined ? undefined : positioned?.loaded?.placements[piece];
});

effect(() => viewer.value?.show(picture.value));
effect(() => viewer.value?.measure(measured.value && (pointedPiece.value ?? measured.value)));

function Pointer() {
  return pointed.value && html`<${PointedCard} pointed=${pointed.value} />`;
}

function Flat() {
  return html`<${FlatView} picture=${picture.value} measured=${measured.value} onOpen=${showContainer} />`;
}

function Viewpoints() {
  if (viewer.value === null) return html`<p class="help">${sentence("view_the_3d_view_needs")}</p>`;
  const container = shown.value.at(0)?.container;
  const labelOf = (/** @type {Preset} */ name) =>
    name === "Door" && container && !hasRearDoor(container)
      ? rearName(container)
      : sentence(`view_from_${name.toLowerCase()}`);
  const choices = presets.value.map((name) => ({ label: labelOf(name), value: name }));
  const turnTo = (/** @type {Preset} */ chosen) => viewer.value?.turnTo(chosen);
  return html`<${Segments} label=${sentence("view_view")} choices=${choices} value=${preset.value} onChoose=${turnTo} />`;
}

/** @param {{children?: ComponentChildren}} props */
export function View({ children }) {
  return html`<div class="view">
    <${ViewHost} viewer=${viewer} reports=${{ pointed, preset, onOpen: showContainer }} />
    ${viewer.value === null && html`<${Flat} />`}
    ${
      shown.value.length
        ? html`<div class="view-tools"><${Viewpoints} />${containerCount.value > 0 && html`<${DisplayChoices} />`}</div>`
        : html`<p class="no-view"><strong>${sentence("view_no_equipment_to_show")}</strong>${sentence("view_pick_a_container_or_a_truck")}</p>`
    }
    <${CutSlider} />
    ${children}
    <${Pointer} />
  </div>`;
}
