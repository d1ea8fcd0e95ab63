// Runs one long job away from the page. runtime.js starts it and ends it.
import { PlainError } from "./download.js";
import { bootPython, loadLateLibrary } from "./python.js";

const PROGRESS_STEP = 0.002; // finer reports would only keep the page busy

onmessage = async ({ data: { request, cached } }) => {
  let reported = -1;
  const report = (progress) => {
    if (Math.abs(progress - reported) >= PROGRESS_STEP) postMessage({ progress: (reported = progress) });
  };
  try {
    const python = await bootPython();
    // From the cache, the rest of the library costs next to nothing.
    if (cached) await loadLateLibrary(python);
    postMessage({ result: python.pyimport("scoreseq.explorer.jobs").run(request, report) });
  } catch (error) {
    postMessage({ failure: error instanceof PlainError ? error.message : null, cause: `${error}` });
  }
};
