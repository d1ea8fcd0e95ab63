// Keeps one whole build for use offline. The build supplies BUILD: its id, its app folder
// and the checksum of each file.
//
// Pages come from the network when it answers, so a new deployment shows at the next visit. Files
// in versioned folders never change and come from the cache. Each folder has a cache of its own,
// so a new build downloads only what differs.
//
// A new service worker never takes over open tabs: if it were asleep at that moment, Chromium would
// bypass it for all of that tab's later requests. It only records that its build is complete. Old
// and new service workers alike then serve that build when offline.

const SCOPE = registration.scope;
const PREFIX = `scoreseq ${SCOPE} `; // other sites on the same host share the storage
const NEWEST = `${PREFIX}newest`;
const SNAPSHOT = `${PREFIX}snapshot`;
const PATIENCE_MS = 3000;
const VERSIONED = /^(app|library|networkx|runtime)-[0-9a-f]+(?=\/)/;
const DISPENSABLE = /^(icons\/|manifest|networkx-)/; // the page works offline even if a host refuses these
const NETWORKX = "networkx-";

const cacheOf = (path, id = BUILD.id) => PREFIX + (path.match(VERSIONED)?.[0] ?? id);
const lookUp = (path, cacheName) =>
  caches.match(SCOPE + path, { cacheName, ignoreVary: true }).catch(() => {});
const stored = (path, id) => lookUp(path, cacheOf(path, id));
// The drawings made at build time are not stored. Offline, Python starts quickly and draws them itself.
const nothing = () => new Response(null, { status: 204 });
const newestId = async () => (await lookUp("", NEWEST))?.text();

addEventListener("install", (event) => event.waitUntil(storeBuild()));

addEventListener("activate", (event) => event.waitUntil(clients.claim()));

addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const path = address.slice(SCOPE.length) || "index.html";
  // Stay awake until the page exists. A service worker that is being replaced stops as soon as it is idle.
  if (event.request.mode === "navigate") event.waitUntil(clients.get(event.resultingClientId));
  if (VERSIONED.test(path)) event.respondWith(cacheFirst(path, event.request));
  else if (path.startsWith("ahead-")) event.respondWith(fetch(event.request).catch(nothing));
  else if (path in BUILD.checksums) event.respondWith(networkFirst(path, event.request));
});

// Each visit sends the address of its script. If that is from our build, refill the storage, which
// another site on this host may have emptied, and delete older builds.
addEventListener("message", (event) => {
  const ours = event.data.startsWith(SCOPE + BUILD.app);
  const work = ours ? storeBuild().then(() => tidy(event.source)) : Promise.resolve();
  event.waitUntil(work.catch(() => {}).then(() => event.ports[0]?.postMessage("done")));
});

/** Store whatever is missing of this build, and then make it the one that opens offline. */
async function storeBuild() {
  const attempt = (path) => (DISPENSABLE.test(path) ? store(path).catch(() => {}) : store(path));
  // extras.js stores NetworkX on its first use. Only from then on does a new build bring its own copy.
  const usesNetworkX = (await caches.keys()).some((name) => name.startsWith(PREFIX + NETWORKX));
  const paths = Object.keys(BUILD.checksums).filter((path) => usesNetworkX || !path.startsWith(NETWORKX));
  await Promise.all(paths.map(attempt));
  // In a private window WebKit empties a cache that nothing holds open.
  self.heldOpen = await caches.open(SNAPSHOT);
  await (await caches.open(NEWEST)).put(SCOPE, new Response(BUILD.id));
}

/** Store a file, but only if it is whole and belongs to this build. */
async function store(path) {
  if (await stored(path)) return;
  const get = (cache) => (path.endsWith(".html") ? getPage(path, cache) : getFile(path, cache));
  const response = await get("default").catch(() => get("reload"));
  await (await caches.open(cacheOf(path))).put(SCOPE + path, response);
}

async function getFile(path, cache) {
  // Hosts may recompress an icon, and no build depends on its bytes.
  const integrity = VERSIONED.test(path) ? BUILD.checksums[path] : "";
  const response = await fetch(SCOPE + path, { cache, integrity });
  if (!response.ok) throw new Error(`${path} is missing`);
  return response;
}

// Fetches an HTML page of this build. Hosts may add to a page, so it is recognised by the folder that it
// names, and not by a checksum. It is copied, because browsers refuse to open a redirected response.
async function getPage(path, cache) {
  const text = await (await getFile(path, cache)).text();
  if (!text.includes(BUILD.app) || !text.includes("</html>")) {
    throw new Error(`${path} is from another build`);
  }
  return new Response(text, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

async function cacheFirst(path, request) {
  return (await stored(path)) ?? fetch(request);
}

async function networkFirst(path, request) {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: request.redirect });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh, late]).catch(() => {});
  if (response && response.status < 400) return response;
  return (await stored(path, await newestId())) ?? fresh;
}

/** Delete the caches of older builds, unless a tab other than the `sender` may need them. */
async function tidy(sender) {
  const tabs = await clients.matchAll({ includeUncontrolled: true });
  // It is not enough that there is one tab: the sender may have closed, leaving a tab of an older build.
  const alone = tabs.every((tab) => tab.id === sender?.id || !tab.url.startsWith(SCOPE));
  const names = await caches.keys();
  if (!alone || registration.installing || registration.waiting) return;
  const ours = Object.keys(BUILD.checksums).map((path) => cacheOf(path));
  const needed = new Set([NEWEST, SNAPSHOT, ...ours]);
  const old = names.filter((name) => name.startsWith(PREFIX) && !needed.has(name));
  await Promise.all(old.map((name) => caches.delete(name)));
}
