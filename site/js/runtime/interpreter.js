// The interpreter that PyScript is configured to load. The page loads it first, so that Python
// is already on its way while PyScript and the page's own script arrive.
import { EXTRAS, PlainError, addressOf, download } from "./download.js";
import { bootPython, loadLateLibrary } from "./python.js";

const installed = new Map();

const pyodide = startup.supported ? start() : new Promise(() => {});

/** What PyScript calls. */
export const loadPyodide = () => pyodide;

async function start() {
  try {
    const python = await bootPython(startup.progress);
    // On a later visit the rest of the library is in the cache, and costs next to nothing.
    if (startup.cached) await loadLateLibrary(python).catch(() => {});
    startup.whenIdle(() => loadLateLibrary(python).catch(() => {})); // an import will try again
    return python;
  } catch (error) {
    startup.fail(error instanceof PlainError ? error.message : undefined, error);
    return new Promise(() => {});
  }
}

/** Install an extra with micropip, once. After a failure the next call tries again. */
export function install(name) {
  if (!installed.has(name)) {
    const attempt = installWheels(EXTRAS[name]).catch((cause) => {
      installed.delete(name);
      const advice = "Check the connection and try again, or reload the page.";
      throw new Error(`This needs ${name}, which could not be loaded. ${advice}`, { cause });
    });
    installed.set(name, attempt);
  }
  return installed.get(name);
}

async function installWheels(packages) {
  const python = await pyodide;
  const save = async (name) => {
    const path = `/tmp/${addressOf(name).split("/").pop()}`;
    python.FS.writeFile(path, await download(name));
    return path;
  };
  const [, micropip, ...wheels] = await Promise.all([
    loadLateLibrary(python),
    ...["micropip", ...packages].map(save),
  ]);
  await python.runPythonAsync(`
    import importlib.util, site, zipfile
    if not importlib.util.find_spec("micropip"):
        zipfile.ZipFile("${micropip}").extractall(site.getsitepackages()[0])
        importlib.invalidate_caches()
    import micropip
    await micropip.install(${JSON.stringify(wheels.map((path) => `emfs:${path}`))}, deps=False)
  `);
}
