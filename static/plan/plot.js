/** @import { Run, TracePoint } from "../types.js" */
import { tallyOf } from "./mix.js";

const SERIES = /** @type {const} */ (["fill", "price", "length", "height", "cost", "temperature"]);

/** What the search brings down once everything fits: the price of a mix, or else the load's extent. @param {Run} run */
export function goalOf({ job, plan }) {
  const last = plan?.unplaced.length === 0 ? plan.containers.at(-1) : undefined;
  if (!plan || !last) return undefined;
  const price = job.containers.length > 1 ? tallyOf(job, plan.containers).cost : undefined;
  const measure = job.options?.compact === "height" ? "height" : "length";
  if (price !== undefined) return { price };
  const seeksLeastSecuring =
    job.transport && !job.options?.quote && (job.options?.compact ?? "securing") === "securing";
  return seeksLeastSecuring ? undefined : { [measure]: last.summary[measure] };
}

/** The lines worth drawing over this many seconds. @param {TracePoint[]} trace @param {number} seconds */
export function plotLines(trace, seconds) {
  const lines = SERIES.map((name) => ({ name, path: plotPath(trace, name, seconds) })).filter(({ path }) => path);
  const fitsWhole = lines.some(({ name }) => ["price", "length", "height"].includes(name));
  const isFillFlat = new Set(trace.flatMap((point) => point.fill || [])).size < 2;
  return lines.filter(({ name }) => !(fitsWhole && isFillFlat && name === "fill"));
}

/**
 * One figure of the search as steps across a unit square, y down, scaled to its own range.
 * A figure that only some methods report is drawn only where it was reported.
 * @param {TracePoint[]} trace @param {(typeof SERIES)[number]} name @param {number} seconds
 * @returns {string} An SVG path.
 */
export function plotPath(trace, name, seconds) {
  const values = trace.flatMap((point) => point[name] ?? []);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const range = values.reduce((a, b) => Math.max(a, b), -Infinity) - least;
  return trace
    .map((point, index) => {
      const value = point[name];
      if (typeof value !== "number") return "";
      const [x, y] = [point.seconds / seconds, range ? 1 - (value - least) / range : 0.5].map((at) =>
        Number(at.toFixed(3)),
      );
      return typeof trace[index - 1]?.[name] === "number" ? `H${x}V${y}` : `M${x} ${y}`;
    })
    .join("");
}
