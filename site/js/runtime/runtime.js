// The functions that the page's scripts call: to get Python, install a package, run a long job or
// report a failure.
// `startup` is the object that startup.js makes.

const PICTURE_MS = 3000; // Python's download waits at most this long for the first picture
const script = document.getElementById("python");
const handedOver = new Promise((resolve) => (script.handOver = resolve));

/** Resolves to `scoreseq.explorer.bridge.handle`, once PyScript has run main.py. */
export async function startPython() {
  const handle = await handedOver;
  return (request) => handle(request);
}

/** Make "openpyxl" or "segno" importable. Rejects with a message for the reader. */
export async function install(name) {
  const interpreter = await import(new URL("interpreter.js", import.meta.url).href);
  await interpreter.install(name);
}

/**
 * Run `scoreseq.explorer.jobs.run(request)` in a worker of its own, which ends with the job.
 * The job may also import the package `extra`, such as "openpyxl". Returns a promise of the `result`,
 * and a function to `cancel` the job.
 */
export function runJob(request, onProgress, extra) {
  let worker;
  let cancel;
  const result = new Promise((resolve, reject) => {
    const fail = (message, cause) => reject(new Error(message ?? JOB_FAILED, { cause }));
    cancel = () => reject(new DOMException("The calculation was cancelled.", "AbortError"));
    try {
      worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    } catch (error) {
      return fail(null, error);
    }
    worker.onerror = worker.onmessageerror = (event) => {
      event.preventDefault();
      fail(null, event.message);
    };
    worker.onmessage = ({ data }) => {
      if ("progress" in data) onProgress(data.progress);
      else if ("result" in data) resolve(data.result);
      else if ("lock" in data) navigator.locks.request(data.lock, () => fail());
      else fail(data.failure, data.cause);
    };
    worker.postMessage({ request, extra, cached: startup.cached });
  }).finally(() => worker?.terminate());
  return { result, cancel };
}

const JOB_FAILED =
  "The calculation stopped before it was done. Try again, try a smaller number, or reload the page.";

/** Show a message in the failure box. */
export function reportFailure(message) {
  startup.fail(message);
}

// Report a failure if main.py ends without handing Python over. PyScript itself only logs the exception.
script.addEventListener("py:done", () => {
  const unanswered = new Promise((resolve) => setTimeout(resolve));
  Promise.race([handedOver, unanswered]).then((handle) => handle || startup.fail());
});

setTimeout(startup.reach, PICTURE_MS, "picture");
