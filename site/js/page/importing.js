// Reads a file or a text of results, through the Import dialog.
import { install, runJob } from "../runtime/runtime.js";
import { ask, guarded } from "./bridge.js";
import { dialog, openDialog } from "./dialogs.js";
import { choices, element, forget, show, showSource } from "./import-preview.js";
import { go } from "./page.js";

const LARGEST_FILE = 5 * 2 ** 20;
const LONGEST_QUICK_FILE = 40_000;

let cancelJob; // of the worker that is reading, if one is
let latest; // the newest request, and its answer once that has come

/** Read a file as base64, but only to one byte past the limit, which is enough for Python to refuse it. */
function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`The browser could not read ${file.name}.`));
    reader.readAsDataURL(file.slice(0, LARGEST_FILE + 1));
  });
}

/** Have a worker read a long file, so that the page does not freeze. */
async function loadElsewhere(request) {
  const isWorkbook = request.file?.startsWith("UEsD"); // "PK", in base64
  const [text, file] = [request.text, request.file ?? ""].map((all) => all.slice(0, LONGEST_QUICK_FILE));
  const refusal = isWorkbook ? {} : ask("glance", { text, file });
  if (refusal.problem) return refusal;
  const task = JSON.stringify({ task: "ask", request: { kind: "load", ...request } });
  const job = runJob(task, () => {}, isWorkbook ? "openpyxl" : undefined);
  cancelJob = job.cancel;
  return JSON.parse(await job.result);
}

async function load(request, size) {
  if (size > LONGEST_QUICK_FILE && size <= LARGEST_FILE) return loadElsewhere(request);
  const answer = ask("load", request);
  if (!answer.needs) return answer;
  await install(answer.needs);
  return ask("load", request);
}

function abandon() {
  cancelJob?.();
  latest = cancelJob = undefined;
}

function setBusy(busy) {
  element("form").toggleAttribute("data-busy", busy);
  element("read").textContent = busy ? "Reading…" : "Read";
  element("open").textContent = busy ? "Reading…" : "Open";
}

function open() {
  const { link, notice } = latest?.answer ?? {};
  if (!link) return;
  dialog.close();
  go(link, { notice });
}

/** Read the import form, its file if it has one or else its text, and show what was understood. */
export async function importResults() {
  const form = element("form");
  const [file] = element("file").files;
  const request = { text: element("text").value, encoding: form.elements.encoding.value, ...choices() };
  abandon();
  const mine = (latest = {});
  setBusy(true);
  try {
    if (file) Object.assign(request, { file: await base64Of(file), text: "" });
    if (latest === mine) mine.answer = await load(request, file?.size ?? request.text.length);
  } catch (error) {
    if (error.name === "PythonError") throw error;
    mine.answer = { problem: error.message };
  } finally {
    if (latest === mine && form.isConnected) setBusy(false);
  }
  if (latest !== mine || !dialog.open || !form.isConnected) return;
  // Plain scores leave nothing to misread.
  if (mine.answer.link && !mine.answer.preview) open();
  else show(mine.answer);
}

/** Read files or text that were dropped or pasted on the page. */
export async function importTransfer(files, text) {
  await openDialog("import");
  if (files) element("file").files = files;
  else element("text").value = text;
  await importResults();
}

// The event comes late, by when a drop or a paste may have opened the dialog again.
dialog.addEventListener("close", () => dialog.open || abandon());

dialog.addEventListener("input", ({ target }) => {
  if (!target.closest("#import-source")) return;
  if (target === element("text")) element("file").value = "";
  abandon();
  setBusy(false);
  forget();
});

dialog.addEventListener("change", ({ target }) => {
  const isChoice = target.closest("#import-choices");
  const isEncoding = target.closest("#import-source select") && element("file").files.length;
  if (target.name === "pick") element("form").elements.only.value = ""; // it belongs to the last pick
  if (isChoice || isEncoding) guarded(importResults);
});

dialog.addEventListener("click", ({ target }) => {
  if (target === element("open")) guarded(open);
  if (target === element("back")) showSource();
  if (!target.matches("#import-switches button")) return;
  target.setAttribute("aria-pressed", target.getAttribute("aria-pressed") !== "true");
  guarded(importResults);
});
