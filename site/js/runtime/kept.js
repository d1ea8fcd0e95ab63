// Stores the snapshot's parts in the browser's cache, and checks them when they are read.
// `app` is any address in the folder of this build's scripts.

const PARTS = ["wasm", "library", "core", "memory"];

const cacheOf = (app) => `scoreseq ${new URL("..", app)} snapshot`; // service-worker.js never deletes it
const keyOf = (app, part) => new URL(`snapshot/${part}`, app).href;
/** A text that changes if the bytes or the browser's version do. It is stored with each part. */
const sealOf = (bytes) => encodeURI(`${bytes.length} ${checksum(bytes)} ${navigator.userAgent}`);

/** A quick checksum that notices any one changed word. `crypto.subtle` would first copy all the bytes. */
function checksum(bytes) {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  const mix = (sum, word) => Math.imul((sum << 5) | (sum >>> 27), 0x9e3779b1) ^ word;
  let sum = bytes.subarray(words.byteLength).reduce(mix, 1);
  for (let k = 0; k < words.length; k++) sum = mix(sum, words[k]);
  return sum;
}

/** Keep the bytes of each part, in place of any older snapshot. */
export async function keep(app, parts) {
  const cache = await caches.open(cacheOf(app));
  await Promise.all((await cache.keys()).map((key) => cache.delete(key)));
  for (const part of PARTS) {
    await cache.put(keyOf(app, part), new Response(parts[part], { headers: { Seal: sealOf(parts[part]) } }));
  }
}

/**
 * Start reading the snapshot. Resolves to null if a part is missing. Otherwise it gives a promise for
 * each part: of its bytes, or of null if they fail their check.
 */
export async function read(app) {
  const find = async (part) => caches.match(keyOf(app, part), { cacheName: cacheOf(app) });
  const found = await Promise.all(PARTS.map(find)).catch(() => [null]);
  if (!found.every(Boolean)) return null;
  return Object.fromEntries(PARTS.map((part, k) => [part, unseal(found[k]).catch(() => null)]));
}

async function unseal(response) {
  const bytes = new Uint8Array(await response.arrayBuffer());
  return response.headers.get("Seal") === sealOf(bytes) ? bytes : null;
}

export const forget = (app) => caches.delete(cacheOf(app)).catch(() => {});
