// Long work in a worker, with a progress bar and Cancel.
import { ask, guarded } from "./bridge.js";
import { runJob } from "../runtime/runtime.js";

let running;
let followed = "";

function showBox(text, role, label, onClick) {
  document.getElementById("job")?.remove();
  const box = Object.assign(document.createElement("div"), { id: "job" });
  const button = Object.assign(document.createElement("button"), { textContent: label });
  button.onclick = onClick;
  box.setAttribute("role", role);
  box.append(Object.assign(document.createElement("span"), { textContent: text }), button);
  return document.body.appendChild(box);
}

function dismiss() {
  running?.cancel();
  running = null;
  document.getElementById("job")?.remove();
}

/** Run one job at a time, and hand its answer to `done`. It is a request for Python, or its own `runJob`. */
export function startJob(request, text, done) {
  dismiss();
  const bar = document.createElement("progress");
  bar.setAttribute("aria-label", text);
  const start = typeof request === "function" ? request : (onProgress) => runJob(request, onProgress);
  const job = (running = start((fraction) => (bar.value = fraction)));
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
      const box = showBox(why, role, "Start again", () => startJob(request, text, done));
      box.append(Object.assign(document.createElement("button"), { textContent: "Close", onclick: dismiss }));
    },
  );
}

/** Run the job that the page is waiting for. A cancelled one stays so until the input is `renewed`. */
export function followJob(job, redraw, renewed) {
  if (job === followed && (!job || !renewed || document.querySelector("#job progress"))) return;
  followed = job;
  if (!job) return dismiss();
  startJob(job, JSON.parse(job).task === "sample" ? "Sampling…" : "Counting…", (answer) => {
    ask("remember", { job, answer });
    redraw();
  });
}
