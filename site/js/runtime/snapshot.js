// The snapshot: a Python that has already started, kept in the browser for later visits and for
// workers. docs/development.md says how much time it saves.
//
// A separate worker makes it, so it holds nothing of the reader's. It is used only by the build and
// the browser version that made it, and only if every part matches its checksum.
import { importScript, streamPacked } from "./download.js";
import { withZeroBlocks, withoutZeroBlocks } from "./zero-blocks.js";
import { forget, keep, read } from "./kept.js";
import { launch } from "./launch.js";
import { memoryAfter, startFromMemory } from "./pyodide-memory.js";
import { collect } from "./unpack.js";

/** Start a Python, load all that the page may need, and keep it. */
export async function makeSnapshot() {
  const [, library, core, wasm] = await Promise.all([
    importScript("pyodide.js"),
    ...["python-early.bin", "scoreseq.bin", "pyodide-wasm.bin"].map((name) => collect(streamPacked(name))),
  ]);
  const module = await WebAssembly.compile(wasm);
  const start = (options) => launch({ module, library, core }, options);
  const memory = await memoryAfter(start, "__import__('preload').preload()");
  await keep(import.meta.url, { wasm, library, core, memory: withoutZeroBlocks(memory) });
}

/**
 * Start Python from the snapshot. Resolves to null if there is none, or if anything is wrong with it.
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
      sound("memory").then(withZeroBlocks),
    ]);
    const python = await startFromMemory((options) => launch({ module, library, core }, options), memory);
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
