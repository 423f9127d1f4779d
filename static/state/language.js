import { LANGUAGE } from "../messages/locale.js";
import { saveBeforeLeaving } from "./leaving.js";

/** loads/language.py reads it. */
const COOKIE = "packweb_language";
const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** For the query of a request whose answer holds sentences: steps, a sheet or a workbook. */
export const IN_PAGE_LANGUAGE = { language: LANGUAGE };

/** Opens the page again in another language, once its work is saved.
 * @param {string} code @param {boolean} [isOnLink] A link has its own language, which only the address outranks. */
export async function chooseLanguage(code, isOnLink) {
  // Without a connection, the browser would put its own error in the page's place.
  if (!navigator.onLine) await new Promise((resolve) => addEventListener("online", resolve, { once: true }));
  await saveBeforeLeaving();
  // biome-ignore lint/suspicious/noDocumentCookie: a page that is served without TLS has no Cookie Store.
  document.cookie = `${COOKIE}=${code}; path=/; max-age=${YEAR_SECONDS}; SameSite=Lax`;
  const address = new URL(location.href);
  if (isOnLink) address.searchParams.set("language", code);
  else address.searchParams.delete("language");
  history.replaceState(history.state, "", address);
  location.reload();
}
