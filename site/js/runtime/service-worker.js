// Keeps one whole build for use offline. The build supplies BUILD: its id, its app folder
// and the checksum of each file.
//
// Pages come from the network when it answers, so a new deployment shows at the next visit. Files
// in versioned folders never change and come from the cache. Each folder has a cache of its own,
// so a new build downloads only what differs.

const SCOPE = registration.scope;
const PREFIX = `scoreseq ${SCOPE} `; // other sites on the same host share the storage
const PATIENCE_MS = 3000;
const VERSIONED = /^(app|library|runtime)-[0-9a-f]+(?=\/)/;

const cacheOf = (path) => PREFIX + (path.match(VERSIONED)?.[0] ?? BUILD.id);
const stored = (path) =>
  caches.match(SCOPE + path, { cacheName: cacheOf(path), ignoreVary: true }).catch(() => {});

addEventListener("install", (event) => {
  event.waitUntil(Promise.all(Object.keys(BUILD.checksums).map(store)).then(() => skipWaiting()));
});

addEventListener("activate", (event) => event.waitUntil(clients.claim()));

addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !address.startsWith(SCOPE)) return;
  const path = address.slice(SCOPE.length) || "index.html";
  if (VERSIONED.test(path)) event.respondWith(cacheFirst(path, event.request));
  else if (path in BUILD.checksums) event.respondWith(networkFirst(path, event.request));
});

addEventListener("message", (event) => event.waitUntil(tidy(event.data, event.source)));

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

// Hosts may add to a page, so it is known by the folder that it names. A copy is stored because a
// response that came by a redirect may not answer a navigation.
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
  return response && response.status < 400 ? response : ((await stored(path)) ?? fresh);
}

/** Delete the caches of older builds, unless a tab may need them. `script` is the `sender`'s. */
async function tidy(script, sender) {
  const tabs = await clients.matchAll({ includeUncontrolled: true });
  // Counting tabs will not do: the sender may have gone, leaving one of an older build.
  const alone = tabs.every((tab) => tab.id === sender?.id || !tab.url.startsWith(SCOPE));
  const current = script.startsWith(SCOPE + BUILD.app);
  if (!alone || !current || registration.installing || registration.waiting) return;
  const needed = new Set(Object.keys(BUILD.checksums).map(cacheOf));
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && !needed.has(name));
  await Promise.all(old.map((name) => caches.delete(name)));
}
