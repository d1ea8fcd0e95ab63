// A Python that has already started, kept in the browser for later visits and for workers.
//
// A worker of its own makes it, and that worker is told nothing of the reader. It is used only by
// the build and the browser that made it, and only if every part matches its checksum.
// Pyodide's options for this are private, and so tied to the pinned version.
import { importScript, streamPacked } from "./download.js";
import { withGaps, withoutGaps } from "./gaps.js";
import { launch } from "./launch.js";
import { collect } from "./unpack.js";

const CACHE = `scoreseq ${new URL("..", import.meta.url)} snapshot`; // service-worker.js spares it
const PARTS = ["wasm", "library", "core", "memory"];

const keyOf = (part) => new URL(`snapshot/${part}`, import.meta.url).href;

async function sealOf(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return encodeURI(`${digest.join(".")} ${navigator.userAgent}`);
}

/** Start a Python, load all that the page may need, and keep it in place of any older one. */
export async function makeSnapshot() {
  const [, library, core, wasm] = await Promise.all([
    importScript("pyodide.js"),
    ...["python-early.bin", "scoreseq.bin", "pyodide-wasm.bin"].map((name) => collect(streamPacked(name))),
  ]);
  const module = await WebAssembly.compile(wasm);
  const python = await launch({ module, library, core }, { _makeSnapshot: true });
  python.runPython("__import__('preload').preload()");
  const parts = { wasm, library, core, memory: withoutGaps(python.makeMemorySnapshot()) };
  const cache = await caches.open(CACHE);
  await Promise.all((await cache.keys()).map((key) => cache.delete(key)));
  for (const part of PARTS) {
    await cache.put(keyOf(part), new Response(parts[part], { headers: { Seal: await sealOf(parts[part]) } }));
  }
}

/**
 * The kept Python, running again; or null if there is none, or any doubt about it.
 * `onFound` is called before it is tried.
 */
export async function restoreSnapshot(onFound = () => {}) {
  const find = (part) => caches.match(keyOf(part), { cacheName: CACHE });
  const found = await Promise.all(PARTS.map(async (part) => find(part))).catch(() => [null]);
  if (!found.every(Boolean)) return null;
  onFound();
  try {
    const [wasm, ...others] = found.map(unseal);
    const [, module, library, core, memory] = await Promise.all([
      importScript("pyodide.js"),
      wasm.then(WebAssembly.compile),
      ...others,
    ]);
    const python = await launch({ module, library, core }, { _loadSnapshot: withGaps(memory) });
    python.runPython("__import__('random').seed()"); // or every visit would draw the same numbers
    return python;
  } catch (error) {
    console.warn(error);
    await forgetSnapshot();
    return null;
  }
}

async function unseal(response) {
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (response.headers.get("Seal") !== (await sealOf(bytes))) throw new Error("The snapshot is stale.");
  return bytes;
}

export const forgetSnapshot = () => caches.delete(CACHE).catch(() => {});
