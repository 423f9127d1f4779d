/** Small choices that outlast a reload. Where the browser refuses storage, they last for the page alone. */

/** @param {string} key */
export function recall(key) {
  try {
    return localStorage.getItem(`packweb:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} key @param {string} value */
export function remember(key, value) {
  try {
    localStorage.setItem(`packweb:${key}`, value);
  } catch {}
}

/** @param {string} key */
export function forget(key) {
  try {
    localStorage.removeItem(`packweb:${key}`);
  } catch {}
}
