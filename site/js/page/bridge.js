// Questions for Python, what waits until it has arrived, and what to do when something
// unforeseen goes wrong.
import { reportFailure, startPython } from "../runtime/runtime.js";

const PROMISE = "That needs Python, and will happen as soon as it has arrived.";

/**
 * Ends a task that has come too early, before it has changed anything. `guarded` runs it again
 * after the `arrival` of a small file, or else runs it, or another `instead`, once Python is there.
 * Of each `kind` only the last is kept, since a reader who sees nothing happen asks again.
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

/** Have a task run when Python has arrived, and then all that has been waiting for it. */
export function onPython(task) {
  pythonStarted.then(() => [task, ...waiting.values()].forEach(guarded));
}

/** The reader has moved on: forget what was waiting, or only one `kind` of it. */
export function stopWaiting(kind) {
  if (kind) waiting.delete(kind);
  else waiting.clear();
  if (!waiting.size) startup.say({});
}

/** Python's answer. A refusal is an answer too: it has a `problem`. */
export function ask(kind, details) {
  if (!handle) throw new NotYet({ kind: details.name?.startsWith("term ") ? "term" : kind });
  return JSON.parse(handle(JSON.stringify({ kind, ...details })));
}

/** Run a task as soon as it can be. Whatever it throws ends in a message, not in a dead page. */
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
