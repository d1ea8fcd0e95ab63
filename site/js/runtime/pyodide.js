// Pyodide's scripts as one. It exports nothing, so that it can also run from its packed copy.
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";

// Given these, Pyodide runs Python on a stack of its own, which nothing here needs. Chromium's heap
// sampler, which is on in some tabs by chance, reads past the end of that stack and crashes the tab.
delete WebAssembly.Suspending;
delete WebAssembly.Suspender;

globalThis.launchPyodide = (options) =>
  loadPyodide({ createPyodideModule, lockFileContents: { info, packages: {} }, ...options });
