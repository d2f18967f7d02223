// The service worker. It serves one release whole, so that a page never meets another release's worker.

/** @type {[name: string, integrity: string][]} Filled in by `cargo xtask build`, as is the release's hash. */
const FILES = [];
const RELEASE = "";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the page may share an origin.
const PREFIX = `automata-workbench ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE;

/** @returns {Promise<void>} */
async function install() {
  const cache = await caches.open(CACHE);
  // A file of another release fails its integrity check, and then nothing is installed.
  await cache.addAll(FILES.map(([name, integrity]) => new Request(name === "index.html" ? "./" : name, { integrity, cache: "no-cache" })));
  await worker.skipWaiting();
}

/** Keeps the release before this one too, for tabs that still run it. @returns {Promise<void>} */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @returns {Promise<Response>} */
async function respond(request) {
  const address = new URL(request.url);
  const isPage = [worker.registration.scope, `${worker.registration.scope}index.html`].includes(address.origin + address.pathname);
  const own = await caches.match(isPage ? "./" : request, { cacheName: CACHE, ignoreVary: true });
  return own ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
