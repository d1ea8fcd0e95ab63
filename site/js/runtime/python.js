// Start Pyodide with scoreseq on its path, in the page or in a worker.
import {
  PlainError,
  addressOf,
  download,
  downloadNow,
  importScript,
  lengthOf,
  stream,
} from "./download.js";

const WASM = "pyodide.asm.wasm";
const SCRIPTS = ["pyodide.js", "pyodide.asm.js"];
const LIBRARY = "python_stdlib.zip";
const LATE_LIBRARY = "python_late.zip";
const LOCK = "pyodide-lock.json";
const CORE = "scoreseq";

/** Download everything at once and start Python. `onProgress` gets the fraction downloaded. */
export async function bootPython(onProgress = () => {}) {
  const total = [...SCRIPTS, WASM, LIBRARY, LOCK, CORE].reduce((sum, name) => sum + lengthOf(name), 0);
  let received = 0;
  const count = (bytes) => onProgress((received += bytes) / total);
  const load = (name) => importScript(name).finally(() => count(lengthOf(name)));

  const parts = Promise.all([
    ...SCRIPTS.map(load),
    compile(stream(WASM, count)),
    download(LIBRARY, count),
    download(LOCK, count),
  ]);
  const [pyodide, core] = await Promise.all([parts.then(launch), download(CORE, count)]);

  pyodide.FS.writeFile("/lib/scoreseq.whl", core, { canOwn: true });
  // Without the working folder on the path, PyScript's package is imported precompiled.
  pyodide.runPython("import sys; sys.path.remove(''); sys.path.append('/lib/scoreseq.whl')");
  pyodide.pyimport("late_imports").install(`/lib/${LATE_LIBRARY}`, () => {
    const bytes = downloadNow(LATE_LIBRARY);
    if (bytes) keepLateLibrary(pyodide, bytes);
    return bytes !== null;
  });
  return pyodide;
}

/** Fetch the rest of the standard library, so that no import has to wait for it. */
export async function loadLateLibrary(pyodide) {
  if (pyodide.FS.analyzePath(`/lib/${LATE_LIBRARY}`).exists) return;
  keepLateLibrary(pyodide, await download(LATE_LIBRARY));
}

function keepLateLibrary(pyodide, bytes) {
  pyodide.FS.writeFile(`/lib/${LATE_LIBRARY}`, bytes, { canOwn: true });
}

/** Compile while downloading, whatever type the server gives the file. */
async function compile(bytes) {
  const [code, copy] = bytes.tee();
  const headers = { "Content-Type": "application/wasm" };
  try {
    return await WebAssembly.compileStreaming(new Response(code, { headers }));
  } catch (error) {
    await copy.pipeTo(new WritableStream()); // a failed download explains itself
    throw new PlainError(
      "This browser cannot run the page's Python, or the file pyodide.asm.wasm is damaged. " +
        "Update the browser or try another one.",
      { cause: error },
    );
  }
}

// Pyodide fetches its two large files by itself, without progress, and waits for ever if one is
// bad. So while it starts, its calls are answered from the downloads above.
async function launch([{ loadPyodide }, { default: createPyodideModule }, module, library, lock]) {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  const folder = new URL(".", addressOf(WASM)).href;
  const answers = { [addressOf(WASM)]: null, [addressOf(LIBRARY)]: library };
  try {
    return await new Promise((resolve, reject) => {
      globalThis.fetch = async (address, options) =>
        address in answers ? new Response(answers[address]) : fetch(address, options);
      WebAssembly.instantiateStreaming = (_, imports) =>
        WebAssembly.instantiate(module, imports).then((instance) => ({ instance, module }), reject);
      loadPyodide({
        indexURL: folder,
        packageBaseUrl: folder,
        stdLibURL: addressOf(LIBRARY),
        lockFileContents: new TextDecoder().decode(lock),
        createPyodideModule,
      }).then(resolve, reject);
    });
  } finally {
    globalThis.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  }
}
