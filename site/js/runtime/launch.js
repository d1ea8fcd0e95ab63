// Starts Pyodide from files that we have downloaded ourselves.
import { PlainError, addressOf } from "./download.js";
import { collect } from "./unpack.js";

const CORE_PATH = "/lib/scoreseq.whl";

/** Compile a stream of WebAssembly while it arrives. */
export async function compile(bytes) {
  const [code, copy] = bytes.tee();
  const headers = { "Content-Type": "application/wasm" };
  try {
    return await WebAssembly.compileStreaming(new Response(code, { headers }));
  } catch (cause) {
    await collect(copy); // If the download was the cause, this throws its own clearer error.
    const advice = "Update the browser or try another one.";
    throw new PlainError(`This browser cannot run the page's Python. ${advice}`, { cause });
  }
}

/**
 * Start a Python with scoreseq on its path. pyodide.js must have run. `module` is the compiled
 * WebAssembly, `library` the standard library, and `core` scoreseq's wheel. `module` and `core` may be
 * promises. `options` go to Pyodide.
 */
export async function launch({ module, library, core }, options = {}) {
  const folder = new URL(".", addressOf("pyodide.js")).href;
  const answers = { [`${folder}pyodide.asm.wasm`]: null, [`${folder}python_stdlib.zip`]: library };
  const start = () => globalThis.launchPyodide({ indexURL: folder, packageBaseUrl: folder, ...options });
  const [python, wheel] = await Promise.all([answering(answers, module, start), core]);
  python.FS.writeFile(CORE_PATH, wheel, { canOwn: true });
  // Drop the working folder from the path, so that PyScript's package is imported precompiled.
  python.runPython(`import sys; sys.path = [*dict.fromkeys(filter(None, [*sys.path, "${CORE_PATH}"]))]`);
  return python;
}

async function instantiate(compiling, imports) {
  const module = await compiling;
  return { module, instance: await WebAssembly.instantiate(module, imports) };
}

// Runs `start` while Pyodide's requests for its two large files are answered with our own copies.
// Left to fetch them itself, Pyodide reports no progress, and waits for ever if one is damaged.
async function answering(answers, module, start) {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  try {
    return await new Promise((resolve, reject) => {
      globalThis.fetch = async (address, options) =>
        address in answers ? new Response(answers[address]) : fetch(address, options);
      WebAssembly.instantiateStreaming = (_, imports) =>
        instantiate(module, imports).catch(reject);
      start().then(resolve, reject);
    });
  } finally {
    globalThis.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  }
}
