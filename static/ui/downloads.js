import { html } from "htm/preact";
import { isImperial } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { canEdit } from "../state/account.js";
import { showDetails } from "../state/details.js";
import { downloadFile, downloadPicture, isDownloading, sheetLanguage } from "../state/downloads.js";
import { saveEdits } from "../state/editing.js";
import { loadId, units } from "../state/load.js";
import { savedId } from "../state/saving.js";
import { arrangement, containerCount, containerIndex, isOutOfDate, loaded } from "../state/view.js";
import { Menu } from "./controls/menu.js";
import { LanguageChoice } from "./language-switch.js";
import { printSheet } from "./orders/long-sheet.js";
import { canSnapshot, snapshot } from "./stage/view.js";

/** @param {{title: string, about: string, onClick: () => void}} props */
function Entry({ title, about, onClick }) {
  return html`<button type="button" class="entry" disabled=${isDownloading.value} onClick=${onClick}>
    <strong>${title}</strong><small>${about}</small>
  </button>`;
}

/** The dock may speak another language than the planner. A click that reached the menu would close it. */
function SheetLanguage() {
  const choose = (/** @type {string} */ code) => {
    sheetLanguage.value = code;
  };
  return html`<label class="sheet-language" onClick=${(/** @type {Event} */ event) => event.stopPropagation()}>
    <span>${sentence("export_language")}</span><${LanguageChoice} class="small" value=${sheetLanguage.value} onChoose=${choose} />
  </label>`;
}

const PAPERS = [
  { name: "packing-list.pdf", title: "papers_packing_list", about: "details_packing_list_about" },
  { name: "vgm.pdf", title: "papers_vgm", about: "details_vgm_about" },
  { name: "labels.pdf", title: "papers_labels", about: "details_labels_about" },
];

function Papers() {
  return PAPERS.map(
    ({ name, title, about }) =>
      html`<${Entry} title=${sentence(title)} about=${sentence(about)} onClick=${() => downloadFile(name)} />`,
  );
}

function DetailsEntry() {
  // The details belong to the stored load and its plan. Where saving fails, the bar or the view says so.
  const open = async () => {
    if (!(await saveEdits()) || !(await savedId().catch(() => undefined))) return;
    showDetails();
  };
  return (
    (canEdit.value || loadId.value) &&
    html`<${Entry} title=${sentence("details_title")} about=${sentence("details_menu_about")} onClick=${open} />`
  );
}

function PlanFiles() {
  const [usual, other] = isImperial(units.value) ? ["Letter", "A4"] : ["A4", "Letter"];
  const container = containerIndex.value + 1;
  const entries = [
    loaded.value &&
      containerCount.value > 1 && {
        title: sentence("export_sheet_for_container", { number: container }),
        about: sentence("export_sheet_for_container_about", { paper: usual }),
        onClick: () => downloadFile("sheet.pdf", { container: String(container) }),
      },
    {
      title: sentence("export_sheet_on_paper", { paper: other }),
      about: sentence("export_sheet_on_paper_about", { paper: usual }),
      onClick: () => printSheet({ paper: other.toLowerCase() }),
    },
    {
      title: sentence("export_excel_workbook"),
      about: sentence("export_summary_cargo_and_placements"),
      onClick: () => downloadFile("plan.xlsx"),
    },
    {
      title: sentence("export_placements_as_csv"),
      about: sentence("export_one_row_for_each"),
      onClick: () => downloadFile("placements.csv"),
    },
    canSnapshot.value && {
      title: sentence("export_picture_of_the_view"),
      about: sentence("export_png_as_it_stands"),
      onClick: () => downloadPicture(snapshot()),
    },
    {
      title: sentence("export_plan_as_json"),
      about: sentence("export_for_other_programs"),
      onClick: () => downloadFile("plan.json"),
    },
    {
      title: sentence("export_job_as_json"),
      about: sentence("export_cargo_equipment_and_rules"),
      onClick: () => downloadFile("job.json"),
    },
  ];
  return entries.map((entry) => entry && html`<${Entry} ...${entry} />`);
}

/** A plan that is out of date is not offered: on paper, nothing would show that it is. */
export function Downloads() {
  const obstacle = arrangement.value
    ? isOutOfDate.value && sentence("export_the_load_has_changed")
    : sentence("export_plan_first");
  return html`<div class="downloads" role="group" aria-label=${sentence("export_downloads")} aria-busy=${isDownloading.value}>
    <button type="button" title=${obstacle || sentence("export_a_pdf_for_the_dock")} disabled=${Boolean(obstacle) || isDownloading.value} onClick=${() => printSheet()}>
      ${sentence("export_loading_sheet")}
    </button>
    <${Menu} label=${sentence("export_export")}>
      ${obstacle ? html`<p class="help">${obstacle}</p>` : html`<${SheetLanguage} />`}
      <div class="papers"><${DetailsEntry} />${!obstacle && html`<${Papers} />`}</div>
      ${!obstacle && html`<${PlanFiles} />`}
      <a class="entry" href="/api/v1/template.xlsx?${new URLSearchParams(units.value)}" download>
        <strong>${sentence("export_cargo_list_template")}</strong><small>${sentence("export_an_excel_workbook_to_fill")}</small>
      </a>
    <//>
  </div>`;
}
