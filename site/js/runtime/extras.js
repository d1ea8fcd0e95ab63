// The packages that are fetched on first use. The build supplies WHEELS: each one's file name.
import { download } from "./download.js";
import { loadLateLibrary } from "./python.js";

/** The wheels that each extra consists of. */
const EXTRAS = { openpyxl: ["et_xmlfile", "openpyxl"], segno: ["segno"] };

async function save(python, name) {
  const path = `/tmp/${WHEELS[name]}`;
  python.FS.writeFile(path, await download(`${name}.bin`));
  return path;
}

/** Install an extra with micropip. */
export async function installExtra(python, extra) {
  const [, micropip, ...wheels] = await Promise.all([
    loadLateLibrary(python),
    ...["micropip", ...EXTRAS[extra]].map((name) => save(python, name)),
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

/** Import an extra straight from its wheels, which is quicker for a Python that does one job. */
export async function borrowExtra(python, extra) {
  const wheels = await Promise.all(EXTRAS[extra].map((name) => save(python, name)));
  python.runPython(`import sys; sys.path += ${JSON.stringify(wheels)}`);
}
