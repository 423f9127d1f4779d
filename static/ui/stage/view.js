/** @import { TargetedEvent } from "preact" */
/** @import { ColourMode } from "../../plan/colours.js" */
/** @import { Pointed, Viewer } from "../../viewer/viewer.js" */
/** @import { Preset } from "../../viewer/camera.js" */
import { effect, signal } from "@preact/signals";
import { html } from "htm/preact";
import { useEffect, useRef } from "preact/hooks";
import { bands, colourMode, containerType, itemsById, loaded, shownUnits, showsBalance } from "../../state/view.js";
import { Segments } from "../controls/segments.js";
import { PieceCard } from "./piece-card.js";

const PRESETS = ["3D", "Side", "Top", "Door"].map((name) => ({ label: name, value: name }));

/** `undefined` until three.js has arrived, `null` if it cannot draw here. */
const viewer = signal(/** @type {Viewer | null | undefined} */ (undefined));
const preset = signal(/** @type {Preset | undefined} */ ("3D"));
const pointed = signal(/** @type {Pointed | undefined} */ (undefined));

/** three.js is most of the page's weight, so the grid does not wait for it. @param {HTMLElement} host */
async function openViewer(host) {
  try {
    const { Viewer } = await import("../../viewer/viewer.js");
    viewer.value = new Viewer(host, { pointed, preset });
  } catch (error) {
    console.warn(error);
    viewer.value = null;
  }
  effect(() =>
    viewer.value?.show({
      container: containerType.value,
      units: shownUnits.value,
      loaded: loaded.value,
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
  return pointed.value && html`<${PieceCard} pointed=${pointed.value} />`;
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
            <${Segments} label="View" choices=${PRESETS} value=${preset.value} onChoose=${turnTo} />
            ${loaded.value && html`<${Display} />`}
          </div>`
    }
    <${Pointer} />
  </div>`;
}
