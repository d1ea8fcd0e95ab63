// Sends requests to Python. It also holds back tasks until Python has arrived, and reports unexpected errors.
import { reportFailure, startPython } from "../runtime/runtime.js";

const PROMISE = "That needs Python, and will happen as soon as it has arrived.";

/**
 * Thrown by a task that cannot run yet, before it has changed anything. `guarded` runs the task again later.
 *
 * That is when the promise `arrival` resolves, if there is one, and otherwise when Python arrives. A task
 * `instead` then runs in its place, if one is given. Only the last task of each `kind` is kept, since a
 * reader who sees nothing happen clicks again.
 */
export class NotYet {
  constructor({ arrival, instead, kind = "change" } = {}) {
    Object.assign(this, { arrival, instead, kind });
  }
}

let handle;
let arriving;
const waiting = new Map();

export const hasPython = () => Boolean(handle);
const pythonStarted = startPython().then((started) => (handle = started));

/** When Python arrives, run this task, and then those that have been waiting. */
export function onPython(task) {
  pythonStarted.then(() => [task, ...waiting.values()].forEach(guarded));
}

/** Forget the waiting tasks, or only the one of this `kind`, because the reader has moved on. */
export function stopWaiting(kind) {
  if (kind) waiting.delete(kind);
  else waiting.clear();
  if (!waiting.size) startup.say({});
}

/** Send a request to Python, and return its answer. If Python refuses, the answer has a `problem`. */
export function ask(kind, details) {
  if (!handle) throw new NotYet({ kind: details.name?.startsWith("term ") ? "term" : kind });
  return JSON.parse(handle(JSON.stringify({ kind, ...details })));
}

/** Run a task now, or later if it throws NotYet. Any other error is shown to the reader. */
export async function guarded(task) {
  while (arriving) await arriving;
  try {
    await task();
  } catch (error) {
    if (error instanceof NotYet) postpone(task, error);
    else report(error);
  }
}

function postpone(task, { arrival, instead, kind }) {
  if (arrival || handle) {
    arriving = Promise.race([arrival, pythonStarted]).then(() => {
      arriving = null;
      guarded(task);
    });
  } else {
    waiting.set(kind, instead ?? task);
    startup.say({ detail: PROMISE });
  }
}

function report(error) {
  console.warn(error);
  const cause = String(error.message ?? error).trim().split("\n").pop().slice(0, 200);
  reportFailure(
    `Something went wrong that should not have (${cause}). The rest of the page still works. ` +
      "If it happens again, send the link to whoever runs this site.",
  );
}
