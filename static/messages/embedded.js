/** The catalogue in the page's language. A script that the browser caches sets it before the page's own run: see
 * loads/page_catalogue.py. Node reads the files instead: see package.json. */

/**
 * @typedef {object} Catalogue
 * @property {string} language Its code, such as "de".
 * @property {string} locale For numbers, dates, plurals and lists.
 * @property {Record<string, string>} names Each language on offer by its code, as its own speakers name it.
 * @property {string} text Every message, in Fluent.
 * @property {string} english The same in English, for a translation with a mistake in it. Empty on an English page.
 */

export default /** @type {Catalogue} */ (Reflect.get(globalThis, "packwebCatalogue"));
