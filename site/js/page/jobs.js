// Runs long work in a worker, and shows a box with its progress and a Cancel button.
import { ask, guarded } from "./bridge.js";
import { runJob } from "../runtime/runtime.js";

/** The job that is running. There is never more than one. */
let running;
/** The request that the page last said it was waiting for. */
let followed = "";

/** Show the job's box, with a text and one button. */
function showBox(text, role, label, onClick) {
  document.getElementById("job")?.remove();
  const box = Object.assign(document.createElement("div"), { id: "job" });
  const button = Object.assign(document.createElement("button"), { textContent: label });
  button.onclick = onClick;
  box.setAttribute("role", role);
  box.append(Object.assign(document.createElement("span"), { textContent: text }), button);
  return document.body.appendChild(box);
}

/** Cancel the job, if there is one, and remove its box. */
function dismiss() {
  running?.cancel();
  running = null;
  document.getElementById("job")?.remove();
}

/**
 * Start a job in place of any other, and hand its answer to `done`. The `request` is either JSON for
 * Python, or a function that starts the work and returns what `runJob` does. If the job sends a part
 * of its answer early, that goes to `partlyDone`.
 */
export function startJob(request, text, done, partlyDone = () => {}) {
  dismiss();
  const bar = document.createElement("progress");
  bar.setAttribute("aria-label", text);
  const onProgress = (news) => {
    if (typeof news === "number") bar.value = news;
    else guarded(() => partlyDone(news));
  };
  const job = typeof request === "function" ? request(onProgress) : runJob(request, onProgress);
  running = job;
  const { lastChild: cancel } = showBox(text, "status", "Cancel", job.cancel);
  cancel.setAttribute("data-job-cancel", "");
  cancel.before(bar);
  job.result.then(
    (answer) => {
      dismiss();
      guarded(() => done(answer));
    },
    (error) => {
      if (running !== job) return;
      const [why, role] = error.name === "AbortError" ? ["Cancelled.", "status"] : [error.message, "alert"];
      const box = showBox(why, role, "Start again", () => startJob(request, text, done, partlyDone));
      box.append(Object.assign(document.createElement("button"), { textContent: "Close", onclick: dismiss }));
    },
  );
}

/**
 * Run the job that the page is waiting for, and redraw as its results arrive. A job that the reader
 * has cancelled starts again only if they have entered the input again, which `renewed` says.
 */
export function followJob(job, redraw, renewed) {
  document.documentElement.toggleAttribute("data-unfinished", Boolean(job));
  const isAskedAgain = job && renewed && !document.querySelector("#job progress");
  if (job === followed && !isAskedAgain) return;
  followed = job;
  if (!job) return dismiss();
  const show = (answer) => {
    ask("remember", { job, answer });
    redraw();
  };
  startJob(job, JSON.parse(job).task === "sample" ? "Sampling…" : "Counting…", show, show);
}
