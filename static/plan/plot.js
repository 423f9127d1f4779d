/** @import { Trace } from "../types.js" */

/**
 * One figure of the search as steps across a unit square, y down, scaled to its own range.
 * A figure that only some methods report is drawn only where it was reported.
 * @param {(Trace & {seconds: number})[]} trace @param {"fill" | "cost" | "temperature"} name @param {number} seconds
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
