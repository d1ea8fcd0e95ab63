// Bundles Pyodide's scripts into one. It sets a global and exports nothing, so that it can also run
// as the text of a script element, after being unpacked.
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";

// Hide stack switching from Pyodide, which would use it to run Python on a separate stack. Chromium
// turns on a heap sampler in some tabs at random. That reads past the end of such a stack, and crashes
// the tab.
delete WebAssembly.Suspending;
delete WebAssembly.Suspender;

globalThis.launchPyodide = (options) =>
  loadPyodide({ createPyodideModule, lockFileContents: { info, packages: {} }, ...options });
