/** The language switch of the pages that the server draws. loads/language.py reads the cookie. */
const choice = /** @type {HTMLSelectElement} */ (document.getElementById("language"));
const YEAR_SECONDS = 365 * 24 * 60 * 60;

choice.addEventListener("change", () => {
  // biome-ignore lint/suspicious/noDocumentCookie: a page that is served without TLS has no Cookie Store.
  document.cookie = `packweb_language=${choice.value}; path=/; max-age=${YEAR_SECONDS}; SameSite=Lax`;
  // Not a reload, which would send a form again.
  const address = new URL(choice.dataset.page || location.href, location.href);
  address.searchParams.delete("language");
  address.hash = "";
  location.replace(address);
});

export {};
