// Downloads and starts Python and PyScript. It is separate from app.js, so that the page can draw
// without waiting for them. PyScript is configured to load this file in place of Pyodide's own.
import { PlainError, importScript, runPacked } from "./download.js";
import { installExtra } from "./extras.js";
import { storeSite } from "./offline.js";
import { bootPython, completeLibrary, loadLateLibrary } from "./python.js";
import { forgetSnapshot, restoreSnapshot } from "./snapshot.js";

const never = new Promise(() => {});
const reached = (stage) => new Promise((resolve) => startup.when(stage, resolve));
const installed = new Map();
let stored;

startup.when("idle", () => (stored = storeSite()));
startup.reach("interpreter");
const pyodide = startup.supported ? start().catch(giveUp) : never;

/** PyScript calls this to get its Python. */
export const loadPyodide = () => pyodide;

async function start() {
  // On a first visit the large files wait for the first picture, which they would otherwise delay.
  const lineIsFree = startup.cached ? reached("page") : reached("picture");
  // Once the site is stored, the unpacked copy of PyScript is quicker to run.
  const runPyScript = () =>
    startup.cached ? importScript("pyscript.js") : runPacked("pyscript-js.bin", { type: "module" });
  lineIsFree.then(runPyScript).catch(giveUp);

  const restoring = restoreSnapshot(() => {
    startup.progress(1);
    startup.when("failure", forgetSnapshot); // so that Reload starts in the ordinary way
  });
  const boot = () => lineIsFree.then(() => bootPython(startup.progress));
  const python = await completeLibrary(restoring.then((kept) => kept ?? boot()));
  startup.when("idle", () => loadLateLibrary(python).catch(() => {})); // an import will try again
  if (!(await restoring)) startup.when("idle", async () => (await stored) && keepSnapshot());
  return python;
}

function giveUp(error) {
  startup.fail(error instanceof PlainError ? error.message : undefined, error);
  return never;
}

/** Have a worker make and store the snapshot. If that fails, later visits are only slower. */
async function keepSnapshot() {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.postMessage({ snapshot: true });
  await new Promise((resolve) => (worker.onmessage = worker.onerror = resolve));
  worker.terminate();
}

/** Install an extra with micropip, once. After a failure the next call tries again. */
export function install(name) {
  if (!installed.has(name)) {
    const attempt = pyodide
      .then((python) => installExtra(python, name))
      .catch((cause) => {
        installed.delete(name);
        const advice = "Check the connection and try again, or reload the page.";
        throw new Error(`This needs ${name}, which could not be loaded. ${advice}`, { cause });
      });
    installed.set(name, attempt);
  }
  return installed.get(name);
}
