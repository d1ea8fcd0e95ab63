// Runs one long job away from the page. runtime.js starts it and ends it.
import { EXTRAS, PlainError, download } from "./download.js";
import { bootPython, loadLateLibrary } from "./python.js";

const PROGRESS_STEP = 0.002; // finer reports would only keep the page busy

onmessage = async ({ data: { request, extra, cached } }) => {
  holdLock();
  let reported = -1;
  const report = (progress) => {
    if (Math.abs(progress - reported) < PROGRESS_STEP) return;
    reported = progress;
    postMessage({ progress });
  };
  try {
    const python = await bootPython();
    if (cached) await loadLateLibrary(python); // from the cache it costs next to nothing
    for (const name of EXTRAS[extra] ?? []) {
      python.FS.writeFile(`/lib/${name}.whl`, await download(name));
      python.runPython(`import sys; sys.path.append("/lib/${name}.whl")`);
    }
    postMessage({ result: python.pyimport("scoreseq.explorer.jobs").run(request, report) });
  } catch (error) {
    postMessage({ failure: error instanceof PlainError ? error.message : null, cause: `${error}` });
  }
};

// A browser may end a worker without a word. That frees its locks, which the page can notice.
function holdLock() {
  const lock = `scoreseq job ${Math.random()}`;
  const hold = () => new Promise(() => postMessage({ lock }));
  navigator.locks?.request(lock, hold).catch(() => {}); // blocked storage has no locks
}
