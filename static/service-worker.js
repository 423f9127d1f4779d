/** Opens a link's page from the copy that static/dock/copy.js has kept, when the server does not answer. It stores
 * nothing itself, and leaves requests to the API alone. It is served as it stands, so it imports nothing. */

/** @typedef {Event & {request: Request, respondWith: (response: Promise<Response>) => void}} FetchEvent */

const PATIENCE_MS = 4000;
const RELEASE_HEADER = "Packweb-Release";
const ANY_COOKIE = { ignoreVary: true };

/** Of the page that was opened last. Its files are taken from a copy only if that is of the same release. */
let release = "";

/** A body that stops halfway is no answer either. @param {Request} request */
async function fetchWhole(request) {
  const response = await fetch(request);
  await response.clone().arrayBuffer();
  return response;
}

/** @param {Request} request @param {string} path */
async function openPage(request, path) {
  const cacheName = `packweb-link:${path}`;
  const kept = await caches.match(path, { cacheName, ...ANY_COOKIE }).catch(() => undefined);
  const asked = fetchWhole(request).then(async (response) => {
    // Without the header it is the error page of a server in trouble, of a proxy or of a guest network.
    if (!response.headers.has(RELEASE_HEADER)) return kept ?? response;
    if (response.status === 404) await caches.delete(cacheName);
    return response;
  });
  /** @type {Response} */
  const page = await (kept
    ? Promise.race([asked.catch(() => kept), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))])
    : asked);
  release = page.headers.get(RELEASE_HEADER) ?? "";
  return page;
}

/** @param {Request} request @param {string} path */
async function openFile(request, path) {
  if (release) return (await caches.match(`${path}?release=${release}`, ANY_COOKIE)) ?? fetch(request);
  // The browser ends an idle worker, which then no longer knows the release.
  return fetch(request).catch(
    async () => (await caches.match(path, { ignoreSearch: true, ...ANY_COOKIE })) ?? Response.error(),
  );
}

addEventListener("install", () => /** @type {{skipWaiting?: () => void}} */ (self).skipWaiting?.());

addEventListener("fetch", (given) => {
  const event = /** @type {FetchEvent} */ (given);
  const { request } = event;
  const { pathname } = new URL(request.url);
  // A page that makes its copy must get what the server has now.
  if (request.method !== "GET" || request.headers.has("Packweb-Copy")) return;
  if (request.mode === "navigate") event.respondWith(openPage(request, pathname));
  else if (!pathname.startsWith("/api/")) event.respondWith(openFile(request, pathname));
});
