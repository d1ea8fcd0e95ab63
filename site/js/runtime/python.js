// Start Python, in the page or in a worker, and give it the rest of the standard library.
import { download, downloadNow, importScript, lengthOf, runPacked, streamPacked } from "./download.js";
import { compile, launch } from "./launch.js";
import { collect } from "./unpack.js";

const CORE = "scoreseq.bin";
const PACKED = ["pyodide-js.bin", "python-early.bin", "pyodide-wasm.bin", CORE];
const LATE_LIBRARY = "python-late.bin";
const LATE_PATH = "/lib/python_late.zip";

/** Download and start Python. `onProgress` gets the fraction downloaded. */
export async function bootPython(onProgress = () => {}) {
  const total = PACKED.reduce((sum, name) => sum + lengthOf(name), 0);
  let received = 0;
  onProgress(0);
  // Python can start without scoreseq. So that is fetched last, while the line would otherwise be idle.
  let fetchCore;
  const core = new Promise((resolve) => (fetchCore = resolve)).then(() => collect(streamPacked(CORE, count)));
  core.catch(() => {}); // `launch` reports the failure
  const count = (bytes) => {
    onProgress((received += bytes) / total);
    if (received === total - lengthOf(CORE)) fetchCore();
  };
  // Files are unpacked in this order. The largest comes last, so that it does not hold up the others.
  const [, library, module] = await Promise.all([
    // A worker cannot make a script element, so it imports the unpacked copy.
    globalThis.document ? runPacked("pyodide-js.bin", { onBytes: count }) : importScript("pyodide.js"),
    collect(streamPacked("python-early.bin", count)),
    compile(streamPacked("pyodide-wasm.bin", count)),
  ]);
  // In a worker, one of the files is imported and its bytes are not counted. So the fetch has not yet begun there.
  fetchCore();
  return launch({ module, library, core });
}

/**
 * Wait for the Python that is `starting`, and let it import the rest of the standard library. If
 * `meanwhile` is true, that is fetched while Python starts; otherwise at the first import that needs it.
 */
export async function completeLibrary(starting, meanwhile = false) {
  const late = meanwhile && download(LATE_LIBRARY).catch(() => {}); // an import will try again
  const [python, whole] = await Promise.all([starting, late]);
  if (whole) keepLateLibrary(python, whole);
  python.pyimport("late_imports").install(LATE_PATH, () => {
    const bytes = downloadNow(LATE_LIBRARY);
    if (bytes) keepLateLibrary(python, bytes);
    return bytes !== null;
  });
  return python;
}

/** Fetch the rest of the standard library, so that no import has to wait for it. */
export async function loadLateLibrary(python) {
  if (python.FS.analyzePath(LATE_PATH).exists) return;
  keepLateLibrary(python, await download(LATE_LIBRARY));
}

function keepLateLibrary(python, bytes) {
  python.FS.writeFile(LATE_PATH, bytes, { canOwn: true });
}
