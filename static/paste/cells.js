/**
 * Splits clipboard text into rows of cells. Spreadsheets put tabs between cells; text without any may use semicolons.
 * A quote opens a quoted cell only where another closes it, since spreadsheets leave `"Euro" box` and `48"` as they are.
 * @param {string} text @returns {string[][]}
 */
export function splitCells(text) {
  const lines = text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n$/, "");
  const separator = separatorOf(lines);
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, "y");
  /** @type {string[][]} */
  const rows = [[]];
  for (;;) {
    const [, quoted, plain, end] = /** @type {RegExpExecArray} */ (cell.exec(lines));
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (!end) return rows;
    if (end === "\n") rows.push([]);
  }
}

/** A semicolon or comma separates only where every line has enough of them for three measures.
 * @param {string} text */
function separatorOf(text) {
  if (text.includes("\t")) return "\t";
  const lines = text.split("\n").filter((line) => line.trim());
  const splits = (/** @type {string} */ mark) => lines.every((line) => line.split(mark).length > 3);
  return [";", ","].find(splits) ?? "\t";
}
