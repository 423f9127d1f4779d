import { html } from "htm/preact";
import { METHOD, ZONES } from "../job/load-fields.js";
import { tripOf } from "../job/trip.js";
import { capitalised, counted, figure } from "../plan/figures.js";
import { dialog } from "../state/focus.js";
import { draft } from "../state/load.js";

/** The load's main rules in one line, and the way to all of them. */
export function LoadRulesLine() {
  const { rules = {}, options = {}, transport } = draft.value;
  const { min_support: support = 0.75, light_on_heavy: heavier, separate, zones } = rules;
  const zonesLabel = !options.quote && ZONES.choices?.find(({ value }) => value === zones?.by)?.label;
  const stated = [
    options.quote ? "quote only, not for loading" : transport && `secured for ${tripOf(transport.modes).inWords}`,
    zonesLabel && `together ${zonesLabel.toLowerCase()}`,
    heavier ? `at most ${Number(heavier) || heavier}× as heavy on top` : "any weight on top",
    typeof support === "number" && (support ? `${figure(support * 100, 1)}% support` : "pieces may float"),
    separate?.length && `${counted(separate.length, "pair")} kept apart`,
    options.compact === "height" && "low load",
    options.compact === "stable" && "low and stable",
    options.method !== "auto" && METHOD.choices?.find(({ value }) => value === options.method)?.label,
  ];
  const open = () => {
    dialog.value = { name: "load", index: 0 };
  };
  return html`<p class="stated load-rules">
    <button type="button" class="link" onClick=${open}>Load rules</button>
    <span>${capitalised(stated.filter(Boolean).join(" · "))}</span>
  </p>`;
}
