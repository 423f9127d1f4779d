import { html } from "htm/preact";
import { METHOD } from "../../job/load-fields.js";
import { sentence } from "../../messages/index.js";
import { plotLines } from "../../plan/plot.js";
import { isLive, run, trace } from "../../state/run.js";

export function SearchPlot() {
  const points = trace.value;
  if (points.length < 2) return null;
  const latest = points[points.length - 1];
  const share = isLive.value ? run.value?.progress?.share || 1 : 1;
  const method = METHOD.choices?.find(({ value }) => value === latest.method)?.label;
  const lines = plotLines(points, latest.seconds / share);
  return html`<figure class="search-plot" aria-label=${sentence("plot_progress_of_the_search")} title=${method && sentence("plot_method", { method })}>
    <svg viewBox="0 -0.08 1 1.16" preserveAspectRatio="none" aria-hidden="true">
      ${lines.map(({ name, path }) => html`<path class=${name} d=${path} />`)}
    </svg>
    <figcaption>${lines.map(({ name }) => html`<span class=${name}>${sentence(`plot_series_${name}`)}</span>`)}</figcaption>
  </figure>`;
}
