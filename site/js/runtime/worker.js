// Does one long job away from the page, or makes the snapshot. Whoever starts it ends it.
import { PlainError } from "./download.js";
import { borrowExtra } from "./extras.js";
import { bootPython, completeLibrary } from "./python.js";
import { makeSnapshot, restoreSnapshot } from "./snapshot.js";

const PROGRESS_STEP = 0.002; // finer reports would only keep the page busy
const OVERFLOW = /Maximum call stack size|too much recursion/;
const TOO_DEEP =
  "The recursion went deeper than this browser allows, which through @cache may be a few hundred calls. " +
  "Work out the small cases first, in a loop.";

onmessage = async ({ data }) => {
  try {
    postMessage({ result: await (data.snapshot ? makeSnapshot() : run(data)) });
  } catch (error) {
    const failure = error instanceof PlainError ? error.message : OVERFLOW.test(error) ? TOO_DEEP : null;
    postMessage({ failure, cause: `${error}` });
  }
};

async function run({ request, extra, cached }) {
  holdLock();
  let reported = -1;
  const report = (progress) => {
    if (typeof progress === "number" && Math.abs(progress - reported) < PROGRESS_STEP) return; // text is the console's output
    reported = progress;
    postMessage({ progress });
  };
  const python = await completeLibrary(restoreSnapshot().then((kept) => kept ?? bootPython()), cached);
  if (extra) await borrowExtra(python, extra);
  return python.pyimport("scoreseq.explorer.jobs").run(request, report);
}

// A browser may end a worker without a word. That frees its locks, which the page can notice.
function holdLock() {
  const lock = `scoreseq job ${Math.random()}`;
  const hold = () => new Promise(() => postMessage({ lock }));
  navigator.locks?.request(lock, hold).catch(() => {}); // blocked storage has no locks
}
