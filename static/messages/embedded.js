/** The catalogue's text, which the server puts into the page. Node reads the files instead: see package.json. */
export default /** @type {string} */ (JSON.parse(document.getElementById("catalogue")?.textContent ?? '""'));
