// Gets Python and PyScript, apart from the page's own script, which waits for neither.
// It is also the interpreter that PyScript is configured to load.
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

/** What PyScript calls. */
export const loadPyodide = () => pyodide;

async function start() {
  // On a slow line the large files would keep the first picture waiting.
  const lineIsFree = startup.cached ? reached("page") : reached("picture");
  // What is stored need not be small, and is quicker to run as it is.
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

/** If this fails, later visits are only slower. */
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
