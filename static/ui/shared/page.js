import { html } from "htm/preact";
import { isImperial } from "../../job/units.js";
import { UNTITLED } from "../../library/wording.js";
import { sentence } from "../../messages/index.js";
import { moment } from "../../messages/locale.js";
import { DOCK_ADDRESS, isDockOpen } from "../../state/dock.js";
import { units } from "../../state/load.js";
import { waiting } from "../../state/recording.js";
import { chooseSystem, failure, fileAddress, refresh, shared } from "../../state/shared.js";
import { containerCount, hasLongSheet, orderOnShow, plan } from "../../state/view.js";
import { Menu } from "../controls/menu.js";
import { Segments } from "../controls/segments.js";
import { LanguageSwitch } from "../language-switch.js";
import { LOGO } from "../logo.js";
import { OrdersTable } from "../orders/table.js";
import { ContainerTabs } from "../stage/container-tabs.js";
import { Findings } from "../stage/findings.js";
import { Legend } from "../stage/legend.js";
import { MixTable } from "../stage/mix-table.js";
import { Freight, WhatToOrder } from "../stage/ordering.js";
import { BuildsButton, PalletBuilds } from "../stage/pallet-builds.js";
import { Securing } from "../stage/securing.js";
import { StepButton, Stepper } from "../stage/stepper.js";
import { SummaryFigures } from "../stage/summary.js";
import { Mark, verdictOnShow } from "../stage/verdict.js";
import { View } from "../stage/view.js";
import { ThemeSwitch } from "../theme-switch.js";
import { Cautions } from "./cautions.js";
import { DetailsAndPapers } from "./details.js";
import { Dock } from "./dock.js";
import { Connection } from "./recording.js";
import { StepList } from "./step-list.js";

const SYSTEMS = [
  { label: sentence("shared_metric"), value: false },
  { label: sentence("shared_imperial"), value: true },
];

function SheetLink() {
  const order = hasLongSheet.value && orderOnShow.value?.order;
  return html`<a class="button" href=${fileAddress("sheet.pdf", order ? { order } : {})} onClick=${refresh}>
    ${order ? sentence("orders_own_sheet") : sentence("shared_loading_sheet")}
  </a>`;
}

/** @param {{title: string, hasPlan?: boolean}} props */
function Heading({ title, hasPlan }) {
  return html`<header class="shared-bar">
    <img src=${LOGO} alt="Packweb" width="26" height="26" />
    <h1>${title}</h1>
    ${
      hasPlan &&
      html`<div class="shared-actions">
        <${SheetLink} />
        ${containerCount.value > 0 && html`<a class="button primary" href=${DOCK_ADDRESS}>${sentence("shared_dock_mode")}</a>`}
      </div>`
    }
    <${Menu} label=${sentence("shared_settings")}>
      ${hasPlan && html`<${Segments} label=${sentence("shared_units")} choices=${SYSTEMS} value=${isImperial(units.value)} onChoose=${chooseSystem} />`}
      <${ThemeSwitch} />
      <${LanguageSwitch} isOnLink />
    <//>
  </header>`;
}

/** @param {{title: string, headline: string, advice: string, canRetry: boolean}} props */
function Nothing({ title, headline, advice, canRetry }) {
  const unsent = failure.value?.isDead ? waiting.value.length : 0;
  return html`<${Heading} title=${title} />
    <main class="nothing">
      <h2>${headline}</h2>
      <p>${advice}</p>
      ${unsent > 0 && html`<p class="caution" role="alert">${sentence("recording_never_sent", { count: unsent })}</p>`}
      ${canRetry && html`<button type="button" onClick=${() => location.reload()}>${sentence("shared_look_again")}</button>`}
    </main>`;
}

function Answer() {
  const { tone, headline } = verdictOnShow() ?? {};
  const { planned_at: plannedAt, expires_at: expiresAt } = shared.value ?? {};
  return html`<div class="answer">
    <${Mark} tone=${tone} />
    <div role="status" aria-label=${sentence("shared_answer")}>
      <h2 class="verdict">${headline}</h2>
      <p>
        ${plannedAt && sentence(plan.value?.edited ? "shared_edited_on" : "shared_planned_on", { time: moment(plannedAt) })}
        ${expiresAt && ` ${sentence("shared_works_until", { time: moment(expiresAt) })}`}
      </p>
    </div>
  </div>`;
}

/** @param {{title: string}} props */
function Overview({ title }) {
  const isLoaded = containerCount.value > 0;
  return html`<${Heading} title=${title} hasPlan />
    <main class="overview">
      <section id="stage" class="stage" aria-label=${sentence("shared_plan")}>
        <${Connection} />
        <${Cautions} />
        <${Answer} />
        <${DetailsAndPapers} />
        <${OrdersTable} />
        ${
          isLoaded &&
          html`<div class="stage-bars">
              ${containerCount.value > 1 && html`<div class="switchers"><${ContainerTabs} /></div>`}
              <div class="workbench"><${StepButton} /><${BuildsButton} /></div>
            </div>
            <${View} />
            <${Stepper} />
            <${Legend} />`
        }
        <${Findings} />
        <${WhatToOrder} />
        <${Freight} />
        <${Securing} />
        <${SummaryFigures} />
        <${MixTable} />
      </section>
      ${isLoaded && html`<${StepList} />`}
    </main>
    <${PalletBuilds} />`;
}

export function SharedPage() {
  if (failure.value?.isDead) {
    const advice = sentence("shared_it_has_expired_or_was");
    return html`<${Nothing} title="Packweb" headline=${sentence("shared_this_link_no_longer")} advice=${advice} />`;
  }
  if (failure.value)
    return html`<${Nothing} title="Packweb" headline=${sentence("shared_the_load_could_not")} advice=${failure.value.message} canRetry />`;
  const title = shared.value?.name || UNTITLED;
  if (!plan.value)
    return html`<${Nothing} title=${title} headline=${sentence("shared_no_plan_yet")} advice=${sentence("shared_this_link_will_show")} canRetry />`;
  return html`<${isDockOpen.value ? Dock : Overview} title=${title} />`;
}
