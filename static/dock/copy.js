/** The copy of a link's page and data from which static/service-worker.js opens it without a signal. Browsers allow
 * one only over HTTPS or on localhost. Every function here does nothing where they refuse, or the disk is full. */

const PREFIX = "packweb-link:";
const PAGE = location.pathname;
const CACHE = PREFIX + PAGE;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
const FETCH_MS = 60_000;

/** Tells this page's scripts, styles and sentences from those of another release or language. */
export const RELEASE = document.querySelector("meta[name=release]")?.getAttribute("content") ?? "";

export const isCopyAllowed = "caches" in globalThis && "serviceWorker" in navigator;
let isDropped = false;

/** @template T @param {(cache: Cache) => Promise<T>} use @returns {Promise<T | undefined>} */
async function withCache(use) {
  if (!isCopyAllowed || isDropped) return undefined;
  return caches
    .open(CACHE)
    .then(use)
    .catch(() => undefined);
}

/** @param {string} name @returns {Promise<any>} */
export async function readCopy(name) {
  if (!isCopyAllowed) return undefined;
  return caches
    .match(PAGE + name, { cacheName: CACHE })
    .then((response) => response?.json())
    .catch(() => undefined);
}

/** Resolves to whether it was stored. @param {string} name @param {object} data */
export async function writeCopy(name, data) {
  const stored = await withCache((cache) =>
    cache.put(PAGE + name, new Response(JSON.stringify(data))).then(() => true),
  );
  return Boolean(stored);
}

export async function dropCopy() {
  isDropped = true;
  if (isCopyAllowed) await caches.delete(CACHE).catch(() => {});
}

/** @param {string} address */
async function fetchAfresh(address) {
  const signal = AbortSignal.timeout(FETCH_MS);
  const response = await fetch(address, { cache: "no-cache", headers: { "Packweb-Copy": "1" }, signal });
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  await response.clone().arrayBuffer();
  return response;
}

/** Those that the browser has fetched for this page so far, and those that the page names. */
function addressesOfFiles() {
  const named = [...document.querySelectorAll("script[src], link[href]")].map(
    (element) => element.getAttribute("src") ?? element.getAttribute("href") ?? "",
  );
  const fetched = performance.getEntriesByType("resource").map(({ name }) => name);
  const all = [...named, ...fetched].map((address) => new URL(address, location.href));
  const files = all.filter(
    ({ origin, pathname }) => origin === location.origin && /\.(js|css|svg|woff2)$/.test(pathname),
  );
  return new Map(files.map(({ pathname, href }) => [`${pathname}?release=${RELEASE}`, href]));
}

/** The page goes in last, and only if the server still has this release, so a copy never mixes two.
 * @param {Cache} cache */
async function copyFiles(cache) {
  const held = (await cache.keys()).map(({ url }) => url.slice(location.origin.length));
  const missing = [...addressesOfFiles()].filter(([key]) => !held.includes(key));
  const files = await Promise.all(missing.map(([, address]) => fetchAfresh(address)));
  const page = await fetchAfresh(PAGE + location.search);
  if (page.headers.get("Packweb-Release") !== RELEASE) return held.includes(PAGE);
  await Promise.all(missing.map(([key], index) => cache.put(key, files[index])));
  await cache.put(PAGE, page);
  const outdated = held.filter((key) => key.includes("?release=") && !key.endsWith(RELEASE));
  await Promise.all(outdated.map((key) => cache.delete(key)));
  return true;
}

/** A link that is never opened again cannot learn that it was revoked. */
async function dropUnusedCopies() {
  for (const cacheName of (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE)) {
    const used = await (await caches.match(`${cacheName.slice(PREFIX.length)}used`, { cacheName }))?.json();
    if (!(Date.now() - used?.at < KEPT_MS)) await caches.delete(cacheName);
  }
}

/** Resolves to whether the page will now open without a signal. */
export async function copyPage() {
  const isCopied = await withCache(async (cache) => {
    await writeCopy("used", { at: Date.now() });
    await navigator.serviceWorker.register("/s/service-worker.js");
    await navigator.serviceWorker.ready;
    await dropUnusedCopies();
    return copyFiles(cache);
  });
  return Boolean(isCopied);
}
