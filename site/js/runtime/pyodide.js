// Pyodide's scripts as one. It exports nothing, so that it can also run from its packed copy.
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";

globalThis.launchPyodide = (options) =>
  loadPyodide({ createPyodideModule, lockFileContents: { info, packages: {} }, ...options });
