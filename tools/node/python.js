// Run a task of tools/in_pyodide.py on Pyodide's own Python, with a folder mounted at /work.
// usage: node python.js NODE_MODULES STANDARD_LIBRARY FOLDER TASK
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [modules, stdLibURL, folder, task] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${modules}/pyodide/pyodide.mjs`));
// A fixed hash seed makes the bytecode, and so the names of the site's folders, reproducible.
// Columns in tracebacks would make it a tenth larger.
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ stdLibURL, env });
pyodide.mountNodeFS("/work", folder);
try {
  pyodide.runPython(readFileSync(new URL("../in_pyodide.py", import.meta.url), "utf8"));
  pyodide.globals.get(task)();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
