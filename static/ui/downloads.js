import { html } from "htm/preact";
import { isImperial } from "../job/units.js";
import { figure } from "../plan/figures.js";
import { downloadFile, downloadPicture, isDownloading } from "../state/downloads.js";
import { units } from "../state/load.js";
import { arrangement, containerCount, containerIndex, isOutOfDate, loaded } from "../state/view.js";
import { Menu } from "./controls/menu.js";
import { canSnapshot, snapshot } from "./stage/view.js";

/** @param {{title: string, about: string, onClick: () => void}} props */
function Entry({ title, about, onClick }) {
  return html`<button type="button" class="entry" disabled=${isDownloading.value} onClick=${onClick}>
    <strong>${title}</strong><small>${about}</small>
  </button>`;
}

function PlanFiles() {
  const [usual, other] = isImperial(units.value) ? ["Letter", "A4"] : ["A4", "Letter"];
  const container = containerIndex.value + 1;
  const entries = [
    loaded.value &&
      containerCount.value > 1 && {
        title: `Loading sheet for container ${figure(container)}`,
        about: `PDF on ${usual}, for the one on show`,
        onClick: () => downloadFile("sheet.pdf", { container: String(container) }),
      },
    {
      title: `Loading sheet on ${other}`,
      about: `PDF; the Loading sheet button gives ${usual}`,
      onClick: () => downloadFile("sheet.pdf", { paper: other.toLowerCase() }),
    },
    { title: "Excel workbook", about: "Summary, cargo and placements", onClick: () => downloadFile("plan.xlsx") },
    { title: "Placements as CSV", about: "One row for each piece", onClick: () => downloadFile("placements.csv") },
    canSnapshot.value && {
      title: "Picture of the view",
      about: "PNG, as it stands now",
      onClick: () => downloadPicture(snapshot()),
    },
    { title: "Plan as JSON", about: "For other programs", onClick: () => downloadFile("plan.json") },
    { title: "Job as JSON", about: "Cargo, equipment and rules", onClick: () => downloadFile("job.json") },
  ];
  return entries.map((entry) => entry && html`<${Entry} ...${entry} />`);
}

/** A plan that is out of date is not offered: on paper, nothing would show that it is. */
export function Downloads() {
  const obstacle = arrangement.value ? isOutOfDate.value && "The load has changed. Plan again first." : "Plan first.";
  return html`<div class="downloads" role="group" aria-label="Downloads" aria-busy=${isDownloading.value}>
    <button type="button" title=${obstacle || "A PDF for the dock"} disabled=${Boolean(obstacle) || isDownloading.value} onClick=${() => downloadFile("sheet.pdf")}>
      Loading sheet
    </button>
    <${Menu} label="Export">
      ${obstacle ? html`<p class="help">${obstacle}</p>` : html`<${PlanFiles} />`}
      <a class="entry" href="/api/v1/template.xlsx?${new URLSearchParams(units.value)}" download>
        <strong>Cargo list template</strong><small>An Excel workbook to fill in and import</small>
      </a>
    <//>
  </div>`;
}
