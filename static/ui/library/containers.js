/** @import { TargetedEvent } from "preact" */
/** @import { SavedContainer } from "../../library/records.js" */
import { html } from "htm/preact";
import { useLayoutEffect } from "preact/hooks";
import { CODE, COUNT, IDENTITY_FIELDS, PRICE, TARE } from "../../job/container-fields.js";
import { readIn } from "../../job/conversion.js";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { capitalised, size } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { standardsByKind } from "../../state/equipment.js";
import {
  choose,
  chosen,
  isChanged,
  remove,
  saveShown,
  shownSpec,
  startCopy,
  startNew,
} from "../../state/library/containers.js";
import { draft, storedContainers, units } from "../../state/load.js";
import { Notice } from "../cargo/notices.js";
import { ContainerForm, FieldRow } from "../container-form.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Icon } from "../controls/icon.js";
import { UnitChoices } from "../controls/unit-choices.js";
import { ContainerPicture } from "../stage/container-picture.js";
import { EmptyState, PageHead } from "./parts.js";

/** @param {{title: string, entries: SavedContainer[]}} props */
function Group({ title, entries }) {
  return html`<h2>${title}</h2>
    ${entries.map(
      (
        entry,
      ) => html`<button type="button" class="entry" key=${entry.id} aria-current=${entry.id === chosen.value?.id} onClick=${() => choose(entry)}>
        <strong>${capitalised(nameOf(entry.spec))}</strong><small>${size(entry.spec, entry.units)}</small>
      </button>`,
    )}`;
}

function ContainerList() {
  const hasOwn = storedContainers.value.some(({ builtin }) => !builtin);
  return html`<nav class="container-list" aria-label=${sentence("containers_containers")}>
    ${!hasOwn && html`<h2>${sentence("containers_your_own")}</h2><p class="help">${sentence("containers_none_yet_copy_a_built")}</p>`}
    ${standardsByKind.value.map(({ title, entries }) => html`<${Group} title=${title} entries=${entries} />`)}
  </nav>`;
}

function ContainerEditor() {
  const { attempt, failure, isWaiting } = useAttempt();
  const [entry, spec] = [chosen.value, shownSpec.value];
  if (!spec)
    return html`<${EmptyState} title=${sentence("containers_pick_a_container")} about=${sentence("containers_its_measures_limits_and_picture")} />`;
  const isLocked = entry?.builtin || !canEdit.value;
  const submit = async (/** @type {TargetedEvent<HTMLFormElement>} */ event) => {
    event.preventDefault();
    const form = event.currentTarget;
    await attempt(saveShown);
    requestAnimationFrame(() => /** @type {HTMLElement | null} */ (form.querySelector("[aria-invalid=true]"))?.focus());
  };
  const convert = (/** @type {object} */ changed) => {
    draft.value = readIn(draft.value, { ...units.value, ...changed });
  };
  return html`<form class="container-editor" aria-labelledby="container-title" onSubmit=${submit}>
    <div class="editor-head">
      <button type="button" class="quiet square back" aria-label=${sentence("containers_back_to_the_list")} onClick=${() => choose()}><${Icon} name="previous" /></button>
      <h2 id="container-title">${capitalised(spec.name || spec.id ? nameOf(spec) : sentence("containers_new_container"))}</h2>
      ${entry?.builtin && html`<span class="badge plain">${sentence("containers_built_in")}</span>`}
      <div class="editor-actions">
        ${entry && !isLocked && html`<button type="button" class="quiet danger" onClick=${() => attempt(() => remove(entry))}>${sentence("containers_delete")}</button>`}
        ${entry && canEdit.value && html`<button type="button" class=${isLocked ? "primary" : ""} onClick=${() => startCopy(entry)}>${isLocked ? sentence("containers_copy_to_change") : sentence("containers_copy")}</button>`}
        ${!isLocked && html`<button type="submit" class="primary" disabled=${!isChanged.value || isWaiting}>${sentence("containers_save")}</button>`}
      </div>
      <${Failure} message=${isChanged.value ? failure : ""} />
    </div>
    <div class="editor-picture"><${ContainerPicture} container=${spec} units=${units.value} /></div>
    <fieldset class="dialog-body" disabled=${isLocked}>
      <section>
        <div class="section-head"><h3>${sentence("containers_description")}</h3><${UnitChoices} onChoose=${convert} /></div>
        <div class="identity"><${FieldRow} index=${0} fields=${IDENTITY_FIELDS} /></div>
        <${FieldRow} index=${0} fields=${[CODE, TARE, COUNT, PRICE]} />
      </section>
      <${ContainerForm} index=${0} />
    </fieldset>
  </form>`;
}

export function ContainersPage() {
  useLayoutEffect(() => {
    // On a narrow page the list and the form take turns, and the list comes first.
    if (matchMedia("(width >= 800px)").matches)
      choose(storedContainers.value.find(({ builtin }) => !builtin) ?? storedContainers.value[0]);
    addEventListener("beforeunload", (event) => isChanged.value && event.preventDefault());
  }, []);
  return html`<main class="page containers ${shownSpec.value ? "editing" : ""}">
    <${PageHead} title=${sentence("containers_containers")} about=${sentence("containers_the_equipment_that_the_planner")}>
      ${canEdit.value && html`<button type="button" class="primary" onClick=${startNew}><${Icon} name="plus" />${sentence("containers_new_container")}</button>`}
    <//>
    <${ContainerList} />
    <${ContainerEditor} />
    <div class="toast"><${Notice} /></div>
  </main>`;
}
