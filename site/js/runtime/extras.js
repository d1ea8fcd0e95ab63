// The packages that are installed on first use. The build supplies WHEELS: each one's file name.
import { PlainError, addressOf, download } from "./download.js";
import { loadLateLibrary } from "./python.js";

/** The wheels that each extra consists of. */
const EXTRAS = { networkx: ["networkx"], openpyxl: ["et_xmlfile", "openpyxl"], segno: ["segno"] };

const pathOf = (name) => `/tmp/${WHEELS[name]}`;

/** Download a wheel into Python's file system, and return its path there. */
async function save(python, name) {
  python.FS.writeFile(pathOf(name), await download(`${name}.bin`));
  return pathOf(name);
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

/** Put an extra's wheels on Python's path. For a Python that does one job, this is quicker than installing. */
export async function addExtraToPath(python, extra) {
  const wheels = await Promise.all(EXTRAS[extra].map((name) => save(python, name)));
  python.runPython(`import sys; sys.path += ${JSON.stringify(wheels)}`);
}

/** Install NetworkX, and keep it for use offline. It is large, so nothing fetches it before this. */
export async function installNetworkX(python) {
  try {
    await installExtra(python, "networkx");
  } catch (cause) {
    throw new PlainError(
      "NetworkX could not be loaded, so the code was not run. Its first use needs a connection to this site. " +
        "Check the connection and run the code again, or reload the page.",
      { cause },
    );
  }
  // Where storage is blocked or full, NetworkX works all the same, but only online.
  await store(addressOf("networkx.bin"), python.FS.readFile(pathOf("networkx"))).catch(() => {});
}

// Puts a file in the cache where service-worker.js will look for it. The service worker cannot do
// this itself, because on a first visit it may not be running yet.
async function store(address, bytes) {
  const folder = address.split("/").at(-2);
  const cache = await caches.open(`scoreseq ${new URL("..", address)} ${folder}`);
  if (!(await cache.match(address))) await cache.put(address, new Response(bytes));
}
