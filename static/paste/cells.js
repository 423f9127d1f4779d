/**
 * Splits clipboard text into rows of cells. Spreadsheets put tabs between them.
 * A quote opens a quoted cell only where another closes it, since spreadsheets leave `"Euro" box` and `48"` as they are.
 * @param {string} text @returns {string[][]}
 */
export function splitCells(text) {
  const lines = text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n$/, "");
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;
  /** @type {string[][]} */
  const rows = [[]];
  for (;;) {
    const [, quoted, plain, end] = /** @type {RegExpExecArray} */ (cell.exec(lines));
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (!end) return rows;
    if (end === "\n") rows.push([]);
  }
}
