/** @import { TargetedEvent } from "preact" */
/** @import { ColourMode } from "../../plan/colours.js" */
/** @import { Pointed, Viewer } from "../../viewer/viewer.js" */
/** @import { Preset } from "../../viewer/camera.js" */
import { computed, effect, signal } from "@preact/signals";
import { html } from "htm/preact";
import { useEffect, useRef } from "preact/hooks";
import {
  bands,
  colourMode,
  containerCount,
  isSideBySide,
  itemsById,
  loaded,
  showContainer,
  shown,
  shownUnits,
  showsBalance,
} from "../../state/view.js";
import { Segments } from "../controls/segments.js";
import { PointedCard } from "./pointed-card.js";

const PRESETS = ["3D", "Side", "Top", "Door"].map((name) => ({ label: name, value: name }));
const YARD_PRESETS = PRESETS.filter(({ value }) => value === "3D" || value === "Top");

/** `undefined` until three.js has arrived, `null` if it cannot draw here. */
const viewer = signal(/** @type {Viewer | null | undefined} */ (undefined));
const preset = signal(/** @type {Preset | undefined} */ ("3D"));
const pointed = signal(/** @type {Pointed | undefined} */ (undefined));

export const canSnapshot = computed(() => Boolean(viewer.value));

/** A canvas with the view as it stands. */
export function snapshot() {
  return viewer.value?.snapshot();
}

/** three.js is most of the page's weight, so the grid does not wait for it. @param {HTMLElement} host */
async function openViewer(host) {
  try {
    const { Viewer } = await import("../../viewer/viewer.js");
    viewer.value = new Viewer(host, { pointed, preset, onOpen: showContainer });
  } catch (error) {
    console.warn(error);
    viewer.value = null;
  }
  effect(() =>
    viewer.value?.show({
      shown: shown.value,
      units: shownUnits.value,
      items: itemsById.value,
      bands: bands.value,
      showsBalance: showsBalance.value,
    }),
  );
}

function Display() {
  const chooseColours = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => {
    colourMode.value = /** @type {ColourMode} */ (event.currentTarget.value);
  };
  const toggleBalance = () => {
    showsBalance.value = !showsBalance.value;
  };
  return html`
    ${
      loaded.value?.summary.centre_of_gravity &&
      html`<label><input type="checkbox" checked=${showsBalance.value} onChange=${toggleBalance} />Balance</label>`
    }
    <select class="small" aria-label="Colour by" value=${colourMode.value} onChange=${chooseColours}>
      ${["item", "stop", "weight"].map((mode) => html`<option value=${mode}>By ${mode}</option>`)}
    </select>`;
}

function Pointer() {
  return pointed.value && html`<${PointedCard} pointed=${pointed.value} />`;
}

export function View() {
  const host = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    if (host.current) openViewer(host.current);
  }, []);
  const turnTo = (/** @type {Preset} */ chosen) => viewer.value?.turnTo(chosen);
  return html`<div class="view">
    <div class="view-host" ref=${host} />
    ${
      viewer.value === null
        ? html`<p class="no-view"><strong>The 3D view needs WebGL</strong>It is missing or turned off in this browser. Planning and all figures work without it.</p>`
        : html`<div class="view-tools">
            <${Segments} label="View" choices=${isSideBySide.value ? YARD_PRESETS : PRESETS} value=${preset.value} onChoose=${turnTo} />
            ${containerCount.value > 0 && html`<${Display} />`}
          </div>`
    }
    <${Pointer} />
  </div>`;
}
