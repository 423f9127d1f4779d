/** The page's language, and how it writes dates and sorts. */
import catalogue from "#catalogue";

export const { language: LANGUAGE, locale: LOCALE, names: LANGUAGE_NAMES } = catalogue;

/** The browser's own locale, such as en-US or de-CH. */
export const BROWSER_LOCALE = globalThis.navigator?.language ?? LOCALE;

/** @param {string} a @param {string} b */
export const isSameLanguage = (a, b) => a.split("-")[0] === b.split("-")[0];

const DATE_LOCALE = isSameLanguage(BROWSER_LOCALE, LOCALE) ? BROWSER_LOCALE : LOCALE;

/** A date with its time of day, in the reader's time zone. @param {string | number} time @param {"short" | "medium"} [timeStyle] */
export function moment(time, timeStyle = "short") {
  return new Date(time).toLocaleString(DATE_LOCALE, { dateStyle: "medium", timeStyle });
}

const LISTS = new Intl.ListFormat(LOCALE);

/** "a, b and c". Chinese sets Latin letters and figures off by a space, which its word for "and" does not bring.
 * @param {string[]} parts */
export function joined(parts) {
  if (LANGUAGE !== "zh" || parts.length < 2) return LISTS.format(parts);
  const [before, last] = parts.slice(-2);
  return LISTS.format([...parts.slice(0, -2), before.replace(/[!-~]$/, "$& "), last.replace(/^[!-~]/, " $&")]);
}

/** For `sort`. Digits count as numbers, so that "Class 2" comes before "Class 10". */
export const alphabetically = new Intl.Collator(LOCALE, { numeric: true }).compare;
