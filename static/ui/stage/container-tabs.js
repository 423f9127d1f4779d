/** @import { TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { figure, percent } from "../../plan/figures.js";
import {
  batchOnShow,
  chosenContainer,
  containerIndex,
  isSideBySide,
  MOST_ON_SHOW,
  orderOnShow,
  showContainer,
  tabCount,
  tabIndexes,
  wantsAll,
} from "../../state/view.js";

/** Chooses among the batches of a plan with more containers than are shown at once. */
function Batches() {
  const [count, indexes] = [tabCount.value, tabIndexes.value];
  if (count <= MOST_ON_SHOW) return null;
  const starts = Array.from({ length: Math.ceil(count / MOST_ON_SHOW) }, (_, batch) => batch * MOST_ON_SHOW);
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => {
    chosenContainer.value = Number(event.currentTarget.value);
  };
  return html`<select class="small" aria-label=${sentence("tabs_containers_on_show")} value=${batchOnShow.value[0].index} onChange=${choose}>
    ${starts.map((start) => html`<option value=${indexes[start]}>${sentence("tabs_range", { from: indexes[start] + 1, to: indexes[Math.min(start + MOST_ON_SHOW, count) - 1] + 1 })}</option>`)}
  </select>`;
}

function Tabs() {
  const strip = useRef(/** @type {HTMLElement | null} */ (null));
  const chosen = isSideBySide.value ? undefined : containerIndex.value;
  useLayoutEffect(() => {
    const tab = strip.current?.querySelector(":checked")?.parentElement;
    if (!strip.current || !tab) return;
    const { scrollLeft, clientWidth } = strip.current;
    if (tab.offsetLeft < scrollLeft || tab.offsetLeft + tab.offsetWidth > scrollLeft + clientWidth)
      strip.current.scrollLeft = tab.offsetLeft - clientWidth / 2;
  }, [chosen]);
  const showAll = () => {
    wantsAll.value = true;
  };
  const isMixed = new Set(batchOnShow.value.map(({ container }) => container)).size > 1;
  return html`<div class="container-tabs" role="radiogroup" aria-label=${sentence("tabs_container")}>
    <label class="tab" title=${sentence("tabs_side_by_side")}>
      <input type="radio" name="Container" aria-label=${sentence("tabs_all_side_by_side")} checked=${chosen === undefined} onClick=${showAll} />
      <span><strong>${sentence("tabs_all")}</strong><small>${figure(tabCount.value)}</small></span>
    </label>
    <div class="strip" ref=${strip}>
      ${batchOnShow.value.map(({ index, container, loaded: { summary } }) => {
        const name = sentence("tabs_tab", {
          number: index + 1,
          name: nameOf(container),
          percent: percent(summary.fill),
        });
        return html`<label class="tab" title=${name}>
          <input type="radio" name="Container" aria-label=${name} checked=${index === chosen} onClick=${() => showContainer(index)} />
          <span><strong>${figure(index + 1)}</strong>${isMixed && html`<em>${container.id}</em>`}<small>${percent(summary.fill)}</small></span>
          <span class="gauge" style=${{ "--share": summary.fill }} />
        </label>`;
      })}
    </div>
    <${Batches} />
  </div>`;
}

export function ContainerTabs() {
  const order = orderOnShow.value?.order;
  return html`
    ${order && html`<span class="order-on-show">${sentence("orders_on_show", { order })}</span>`}
    ${tabCount.value > 1 && html`<${Tabs} />`}`;
}
