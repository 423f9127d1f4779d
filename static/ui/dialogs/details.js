/** @import { TargetedEvent } from "preact" */
/** @import { Details, Entry, Letterhead, RealContainer } from "../../papers/entries.js" */
import { html } from "htm/preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { equipmentName, sentence } from "../../messages/index.js";
import { containerKey, numberEntry, sealEntry, textEntry, weightEntry } from "../../papers/entries.js";
import { commas } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import {
  changeLogo,
  details,
  detailsFailure,
  fetchDetails,
  letterhead,
  saveDetails,
  showDetails,
  type,
  typed,
} from "../../state/details.js";
import { announce, notice, units } from "../../state/load.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Modal } from "./modal.js";

const CONTAINERS_AT_ONCE = 30;
/** As loads/limits.py has it. A much larger file would not even reach the server's own check. */
const LOGO_MEGABYTES = 4;

/** @param {{entry: Entry, label: string, unit?: string, rows?: number} & Record<string, unknown>} props */
function DetailField({ entry, label, unit, rows, ...attributes }) {
  const id = useId();
  const { text = entry.stored, problem } = typed.value.get(entry.key) ?? {};
  const onInput = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => type(entry, event.currentTarget.value);
  const kind = rows ? { rows } : { type: "text", inputmode: unit ? "decimal" : "text" };
  return html`<div class="field ${rows ? "wide" : ""}">
    <label for=${id}>${label}</label>
    <div class="field-input">
      <${rows ? "textarea" : "input"} id=${id} ...${kind} value=${text} readonly=${!canEdit.value} autocomplete="off" spellcheck=${false}
        aria-invalid=${Boolean(problem)} aria-describedby=${problem && `${id}-note`} onInput=${onInput} onBlur=${saveDetails} ...${attributes} />
      ${unit && html`<span class="unit">${unit}</span>`}
    </div>
    ${problem && html`<p id="${id}-note" class="error" role="alert">${problem}</p>`}
  </div>`;
}

/** @param {{record: Details}} props */
function References({ record }) {
  const entry = (/** @type {"customer" | "booking" | "shipper" | "notes"} */ name) =>
    textEntry("details", record, name);
  return html`<section class="detail-fields">
    <${DetailField} entry=${entry("customer")} label=${sentence("papers_customer")} maxlength="200" />
    <${DetailField} entry=${entry("booking")} label=${sentence("papers_booking")} maxlength="100" />
    <${DetailField} entry=${entry("shipper")} label=${sentence("papers_shipper")} maxlength="200" placeholder=${letterhead.value?.company} />
    <${DetailField} entry=${entry("notes")} label=${sentence("details_notes")} maxlength="2000" rows=${2} />
  </section>`;
}

/** @param {{container: RealContainer, total: number}} props */
function ContainerFields({ container, total }) {
  const { kind, position, name, order } = container;
  const unit = units.value.weight === "lb" ? "lb" : "kg";
  const title = sentence("papers_position", { kind, position, total });
  return html`<div class="real-container" role="group" aria-label=${title}>
    <p><strong>${title}</strong> <span>${commas([order && sentence("orders_on_show", { order }), equipmentName(name)])}</span></p>
    <${DetailField} entry=${numberEntry(container)} label=${sentence("papers_number", { kind })} maxlength="40" autocapitalize="characters" />
    <${DetailField} entry=${sealEntry(container)} label=${sentence("papers_seal")} maxlength="40" />
    <${DetailField} entry=${weightEntry(container, "tare_kg", unit)} label=${sentence("details_tare")} unit=${unit} />
    <${DetailField} entry=${weightEntry(container, "securing_kg", unit)} label=${sentence("details_securing")} unit=${unit} />
  </div>`;
}

/** @param {{containers: RealContainer[]}} props */
function Containers({ containers }) {
  const [most, setMost] = useState(CONTAINERS_AT_ONCE);
  const unstored = [...typed.value.keys()];
  const shown = containers.filter(
    (container) => container.position <= most || unstored.some((key) => key.startsWith(containerKey(container))),
  );
  return html`<section class="stack">
    <p class="help">${sentence(containers.length ? "details_containers_help" : "details_no_containers")}</p>
    ${shown.map((container) => html`<${ContainerFields} key=${containerKey(container)} container=${container} total=${containers.length} />`)}
    ${
      shown.length < containers.length &&
      html`<p><button type="button" onClick=${() => setMost(most + CONTAINERS_AT_ONCE)}>${sentence("details_show_more")}</button></p>`
    }
  </section>`;
}

/** @param {{logo: string | null}} props */
function LogoField({ logo }) {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  const { attempt, failure, isWaiting } = useAttempt();
  const upload = (/** @type {TargetedEvent<HTMLInputElement>} */ { currentTarget }) => {
    const [file] = currentTarget.files ?? [];
    currentTarget.value = ""; // So that the same file can be chosen again.
    if (!file) return;
    attempt(async () => {
      if (file.size <= LOGO_MEGABYTES * 2 ** 20) return changeLogo(file);
      throw new Error(sentence("logo_too_many_bytes", { megabytes: LOGO_MEGABYTES }));
    });
  };
  return html`<div class="logo-field wide">
    ${logo && html`<img src=${logo} alt=${sentence("details_logo")} />`}
    ${
      canEdit.value &&
      html`<input type="file" hidden ref=${input} accept="image/png,image/jpeg,image/gif,image/webp" aria-label=${sentence("details_logo_file")} onChange=${upload} />
        <button type="button" disabled=${isWaiting} onClick=${() => input.current?.click()}>${sentence(logo ? "details_change_logo" : "details_add_logo")}</button>
        ${logo && html`<button type="button" class="link danger" disabled=${isWaiting} onClick=${() => attempt(() => changeLogo())}>${sentence("details_remove_logo")}</button>`}`
    }
    <${Failure} message=${failure} />
  </div>`;
}

/** @param {{record: Letterhead}} props */
function LetterheadFields({ record }) {
  const entry = (/** @type {"company" | "address" | "signatory" | "place"} */ name) =>
    textEntry("letterhead", record, name);
  const [startsOpen] = useState(() => [...typed.value.keys()].some((key) => key in record));
  return html`<details class="letterhead" open=${startsOpen}>
    <summary>${sentence("details_letterhead")} <span>${record.company || sentence("details_letterhead_about")}</span></summary>
    <section class="detail-fields">
      <p class="help wide">${sentence("details_letterhead_help")}</p>
      <${DetailField} entry=${entry("company")} label=${sentence("papers_company")} maxlength="200" />
      <${DetailField} entry=${entry("address")} label=${sentence("details_address")} maxlength="500" rows=${3} />
      <${DetailField} entry=${entry("signatory")} label=${sentence("details_signatory")} maxlength="100" />
      <${DetailField} entry=${entry("place")} label=${sentence("details_place")} maxlength="100" />
      <${LogoField} logo=${record.logo} />
    </section>
  </details>`;
}

async function saveOnClosing() {
  if (await saveDetails()) return;
  const actions = [{ label: sentence("details_open"), run: showDetails }];
  announce({ headline: sentence("details_not_saved"), notes: [detailsFailure.value].filter(Boolean), actions });
}

export function ShipmentDetails() {
  useEffect(() => {
    if (notice.value?.headline === sentence("details_not_saved")) notice.value = undefined;
    fetchDetails();
    return () => void saveOnClosing();
  }, []);
  const failure = html`<${Failure} message=${detailsFailure.value} />`;
  return html`<${Modal} title=${sentence("details_title")} about=${sentence("details_about")} kind="shipment-details" actions=${failure}>
    ${
      details.value && letterhead.value
        ? html`<${References} record=${details.value} />
          <${LetterheadFields} record=${letterhead.value} />
          <${Containers} containers=${details.value.containers} />`
        : html`<section class="help">${sentence("details_loading")}</section>`
    }
  <//>`;
}
