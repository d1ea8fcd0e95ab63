// A Python that has already started, kept in the browser for later visits and for workers.
//
// A worker of its own makes it, and that worker is told nothing of the reader. It is used only by
// the build and the browser that made it, and only if every part matches its checksum.
// Pyodide's options for this are private, and so tied to the pinned version.
import { importScript, streamPacked } from "./download.js";
import { withGaps, withoutGaps } from "./gaps.js";
import { forget, keep, read } from "./kept.js";
import { launch } from "./launch.js";
import { collect } from "./unpack.js";

/** Start a Python, load all that the page may need, and keep it. */
export async function makeSnapshot() {
  const [, library, core, wasm] = await Promise.all([
    importScript("pyodide.js"),
    ...["python-early.bin", "scoreseq.bin", "pyodide-wasm.bin"].map((name) => collect(streamPacked(name))),
  ]);
  const module = await WebAssembly.compile(wasm);
  const python = await launch({ module, library, core }, { _makeSnapshot: true });
  python.runPython("__import__('preload').preload()");
  await keep(import.meta.url, { wasm, library, core, memory: withoutGaps(python.makeMemorySnapshot()) });
}

/**
 * The kept Python, running again; or null if there is none, or any doubt about it.
 * `onFound` is called before it is tried.
 */
export async function restoreSnapshot(onFound = () => {}) {
  const found = await (globalThis.snapshotBeingRead ?? read(import.meta.url));
  delete globalThis.snapshotBeingRead; // or its bytes would stay in memory
  if (!found) return null;
  onFound();
  try {
    const sound = (part) => found[part].then((bytes) => bytes ?? stale());
    const module = sound("wasm").then(WebAssembly.compile);
    module.catch(() => {}); // `launch` reports it
    const [, library, core, memory] = await Promise.all([
      importScript("pyodide.js"),
      sound("library"),
      sound("core"),
      sound("memory").then(withGaps),
    ]);
    const python = await launch({ module, library, core }, { _loadSnapshot: memory });
    python.runPython("__import__('random').seed()"); // or every visit would draw the same numbers
    return python;
  } catch (error) {
    console.warn(error);
    await forgetSnapshot();
    return null;
  }
}

const stale = () => Promise.reject(new Error("The snapshot is stale."));

export const forgetSnapshot = () => forget(import.meta.url);
