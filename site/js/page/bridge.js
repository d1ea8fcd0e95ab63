// Questions for Python, and what to do when something unforeseen goes wrong.
import { reportFailure, startPython } from "../runtime/runtime.js";

let handle;
export const pythonStarted = startPython().then((started) => (handle = started));

/** Python's answer. A refusal is an answer too: it has a `problem`. */
export function ask(kind, details) {
  return JSON.parse(handle(JSON.stringify({ kind, ...details })));
}

/** Run a task once Python is there. Whatever it throws ends in a message, not in a dead page. */
export async function guarded(task) {
  if (!handle) await pythonStarted;
  try {
    await task();
  } catch (error) {
    console.warn(error);
    const cause = String(error.message ?? error).trim().split("\n").pop().slice(0, 200);
    reportFailure(
      `Something went wrong that should not have (${cause}). The rest of the page still works. ` +
        "If it happens again, send the link to whoever runs this site.",
    );
  }
}
