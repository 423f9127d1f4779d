import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { isEmpty } from "../../state/load.js";
import { arrangement, isOutOfDate } from "../../state/view.js";
import { EditButton, HistoryButtons } from "../editor/editor.js";
import { EditFoot } from "../editor/foot.js";
import { EditTools } from "../editor/tools.js";
import { VersionBanner } from "../editor/versions.js";
import { Examples } from "../examples.js";
import { OrderSheetButton, Orders } from "../orders/orders.js";
import { CompareButton } from "../what-if/compare.js";
import { FillUpBar, FillUpButton } from "../what-if/fill-up.js";
import { AddTypesButton } from "./add-types-button.js";
import { Answer } from "./answer.js";
import { BalanceButton } from "./balance-button.js";
import { Findings } from "./findings.js";
import { Legend } from "./legend.js";
import { MixTable } from "./mix-table.js";
import { Freight, WhatToOrder } from "./ordering.js";
import { BuildsButton } from "./pallet-builds.js";
import { DockProgress } from "./progress.js";
import { Securing } from "./securing.js";
import { StepButton, Stepper } from "./stepper.js";
import { SummaryFigures } from "./summary.js";
import { Switchers } from "./switchers.js";
import { View } from "./view.js";

export function Stage() {
  return html`<section id="stage" class="stage ${isOutOfDate.value ? "out-of-date" : ""}" aria-label=${sentence("stage_plan")}>
    <${Answer} />
    <${DockProgress} />
    <${Orders} />
    <div class="stage-bars">
      <${Switchers} />
      ${
        arrangement.value &&
        html`<div class="workbench" role="group" aria-label=${sentence("stage_workbench")}>
          <${OrderSheetButton} />
          <${StepButton} />
          <${EditButton} />
          <${CompareButton} />
          ${!arrangement.value.orders && html`<${FillUpButton} />`}
          <${BuildsButton} />
          <${HistoryButtons} />
        </div>`
      }
    </div>
    <${VersionBanner} />
    <${EditTools} />
    <${FillUpBar} />
    <${View}><${EditFoot} /><//>
    <${Stepper} />
    <${Legend} />
    <${Findings} remedies=${{ off_centre: BalanceButton, breakbulk: AddTypesButton }} />
    <${WhatToOrder} />
    <${Freight} />
    <${Securing} />
    <${SummaryFigures} />
    <${MixTable} />
    ${!arrangement.value && isEmpty.value && html`<div class="examples"><h3>${sentence("stage_or_try_an_example")}</h3><${Examples} /></div>`}
  </section>`;
}
