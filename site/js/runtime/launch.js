// Start Pyodide from parts that are already at hand.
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
    await collect(copy); // a failed download explains itself
    const advice = "Update the browser or try another one.";
    throw new PlainError(`This browser cannot run the page's Python. ${advice}`, { cause });
  }
}

/**
 * A Python with scoreseq on its path. pyodide.js must have run, but the `module` may still be a
 * promise. `options` go to Pyodide.
 */
export async function launch({ module, library, core }, options = {}) {
  const folder = new URL(".", addressOf("pyodide.js")).href;
  const answers = { [`${folder}pyodide.asm.wasm`]: null, [`${folder}python_stdlib.zip`]: library };
  const python = await answering(answers, module, () =>
    globalThis.launchPyodide({ indexURL: folder, packageBaseUrl: folder, ...options }),
  );
  python.FS.writeFile(CORE_PATH, core, { canOwn: true });
  // Without the working folder on the path, PyScript's package is imported precompiled.
  python.runPython(`import sys; sys.path = [*dict.fromkeys(filter(None, [*sys.path, "${CORE_PATH}"]))]`);
  return python;
}

async function instantiate(compiling, imports) {
  const module = await compiling;
  return { module, instance: await WebAssembly.instantiate(module, imports) };
}

// Pyodide fetches its two large files by itself, without progress, and waits for ever if one is
// bad. So while it starts, its calls are answered from here.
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
