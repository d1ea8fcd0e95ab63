// Does one long job away from the page, or makes the snapshot. The script that starts it also ends it.
import { PlainError } from "./download.js";
import { addExtraToPath, installNetworkX } from "./extras.js";
import { bootPython, completeLibrary } from "./python.js";
import { makeSnapshot, restoreSnapshot } from "./snapshot.js";

const PROGRESS_STEP = 0.002; // finer reports would only keep the page busy
const OVERFLOW = /Maximum call stack size|too much recursion/;
const TOO_DEEP =
  "The recursion went deeper than this browser allows. That can happen after a few hundred calls, if they pass " +
  "through a built-in function such as map or max. Work out the small cases first, in a loop.";

onmessage = async ({ data }) => {
  try {
    postMessage({ result: await (data.snapshot ? makeSnapshot() : run(data)) });
  } catch (error) {
    postMessage({ failure: explanation(error), cause: `${error}` });
  }
};

/** What to tell the reader about an error, or null if its cause is not known. */
function explanation(error) {
  if (error instanceof PlainError) return error.message;
  return OVERFLOW.test(error) ? TOO_DEEP : null;
}

async function run({ request, extra, cached }) {
  holdLock();
  const python = await completeLibrary(restoreSnapshot().then((kept) => kept ?? bootPython()), cached);
  if (extra) await addExtraToPath(python, extra);
  const { task, code } = JSON.parse(request);
  if (task === "code") await installWhatCodeUses(python, code);
  return python.pyimport("scoreseq.explorer.jobs").run(request, report);
}

let lastShare = -1;

/** Send the page the share of the work that is done, or a text such as the console's output. */
function report(progress) {
  if (typeof progress === "number") {
    if (Math.abs(progress - lastShare) < PROGRESS_STEP) return;
    lastShare = progress;
  }
  postMessage({ progress });
}

// micropip must be awaited, which an import statement cannot do. So it runs before the code does.
async function installWhatCodeUses(python, code) {
  if (!python.pyimport("scoreseq.explorer.views.python.unavailable").uses_networkx(code)) return;
  report(JSON.stringify(["status", "Loading NetworkX…"]));
  await installNetworkX(python);
  report(JSON.stringify(["status", "Running…"]));
}

// Holds a lock for as long as this worker lives. A browser may end a worker without any event, but
// that frees the lock, which the page notices.
function holdLock() {
  const lock = `scoreseq job ${Math.random()}`;
  const hold = () => new Promise(() => postMessage({ lock }));
  navigator.locks?.request(lock, hold).catch(() => {}); // blocked storage has no locks
}
