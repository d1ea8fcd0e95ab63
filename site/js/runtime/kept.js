// Where the snapshot is kept, and whether it is still what was put there.
// `app` is any address in the build's own folder.

const PARTS = ["wasm", "library", "core", "memory"];

const cacheOf = (app) => `scoreseq ${new URL("..", app)} snapshot`; // service-worker.js spares it
const keyOf = (app, part) => new URL(`snapshot/${part}`, app).href;
const sealOf = (bytes) => encodeURI(`${bytes.length} ${checksum(bytes)} ${navigator.userAgent}`);

/** Any one changed word changes it. `crypto.subtle` would first copy all the bytes. */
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

/** For each part a promise of its bytes, or of null if they are in doubt; or null if one is missing. */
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
