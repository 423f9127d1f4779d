import { html } from "htm/preact";
import { METHOD } from "../job/load-fields.js";
import { tripOf } from "../job/trip.js";
import { sentence } from "../messages/index.js";
import { capitalised, exactPercent } from "../plan/figures.js";
import { dialog } from "../state/focus.js";
import { draft } from "../state/load.js";

/** The load's main rules in one line, and the way to all of them. */
export function LoadRulesLine() {
  const { rules = {}, options = {}, transport } = draft.value;
  const { min_support: support = 0.75, light_on_heavy: heavier, separate, zones } = rules;

  const stated = [
    options.quote ? sentence("rules_line_quote") : transport && tripOf(transport.modes).secured,
    !options.quote && zones?.by && sentence("rules_line_zones", { by: zones.by }),
    heavier
      ? sentence("rules_line_light_on_heavy", { times: Number(heavier) || heavier })
      : sentence("rules_line_any_weight"),
    typeof support === "number" &&
      (support ? sentence("rules_line_support", { percent: exactPercent(support) }) : sentence("rules_line_may_float")),
    separate?.length && sentence("rules_line_kept_apart", { count: separate.length }),
    options.compact === "height" && sentence("rules_line_low"),
    options.compact === "stable" && sentence("rules_line_stable"),
    options.method !== "auto" && METHOD.choices?.find(({ value }) => value === options.method)?.label,
  ];
  const open = () => {
    dialog.value = { name: "load", index: 0 };
  };
  return html`<p class="stated load-rules">
    <button type="button" class="link" onClick=${open}>${sentence("rules_line_load_rules")}</button>
    <span>${capitalised(stated.filter(Boolean).join(" · "))}</span>
  </p>`;
}
