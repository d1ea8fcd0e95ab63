// Checks that a Pyodide with trimmed exports works, and that it can start from a snapshot.
// usage: node check-pyodide.js FOLDER_OF_PYODIDE
import { pathToFileURL } from "node:url";
import { memoryAfter, startFromMemory } from "../../site/js/runtime/pyodide-memory.js";

// Uses each kind of call between Python and JavaScript that the page does, and every module in C.
const EXERCISE = `
import asyncio, decimal, importlib, pathlib, sys
from pyodide.ffi import create_proxy
for name in sys.builtin_module_names:
    importlib.import_module(name)
await asyncio.sleep(0)
text = pathlib.Path("/tmp/number").read_text()
create_proxy(lambda double: str(decimal.Decimal(text) * double(3)))
`;

const { loadPyodide } = await import(pathToFileURL(`${process.argv[2]}/pyodide.mjs`));

async function check(what, works) {
  const fault = await works().then((yes) => (yes ? "" : "it gave a wrong answer"), String);
  if (!fault) return;
  console.error(`${what} does not work: ${fault}`);
  process.exit(1);
}

await check("Pyodide with trimmed exports", async () => {
  const python = await loadPyodide();
  python.FS.writeFile("/tmp/number", "7");
  const multiply = await python.runPythonAsync(EXERCISE);
  return multiply((x) => 2 * x) === "42";
});

await check("Starting from a snapshot", async () => {
  const memory = await memoryAfter(loadPyodide, "import sys; sys.remembered = 42");
  const python = await startFromMemory(loadPyodide, memory);
  return python.runPython("import sys; sys.remembered") === 42;
});
