// Reading results into the page, through the dialog.
import { install, runJob } from "../runtime/runtime.js";
import { ask } from "./bridge.js";
import { complain, dialog, openDialog } from "./dialogs.js";
import { go } from "./page.js";

const LARGEST_FILE = 5 * 2 ** 20;
const LONGEST_QUICK_FILE = 40_000;

/** One byte past the limit is enough for Python to refuse the file. */
function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`The browser could not read ${file.name}.`));
    reader.readAsDataURL(file.slice(0, LARGEST_FILE + 1));
  });
}

const element = (name) => document.getElementById(`import-${name}`);

/** Offer a choice among `count` tournaments, or withdraw it. */
function offerPick(count = 0) {
  const [label, input] = element("pick").children;
  element("pick").hidden = input.disabled = !count;
  label.textContent = `There are ${count.toLocaleString("en")} tournaments here. Read number`;
  Object.assign(input, { max: count, value: 1 }).focus();
}

/** A long file is read in a worker, so that the page stays alive. Closing the dialog ends it. */
async function loadElsewhere(request) {
  const isWorkbook = request.file?.startsWith("UEsD"); // "PK", in base64
  const [text, file] = [request.text, request.file ?? ""].map((all) => all.slice(0, LONGEST_QUICK_FILE));
  const refusal = isWorkbook ? {} : ask("glance", { text, file });
  if (refusal.problem) return refusal;
  const task = JSON.stringify({ task: "ask", request: { kind: "load", ...request } });
  const job = runJob(task, () => {}, isWorkbook ? "openpyxl" : undefined);
  dialog.addEventListener("close", job.cancel, { once: true });
  return JSON.parse(await job.result);
}

async function load(request, size) {
  if (size > LONGEST_QUICK_FILE && size <= LARGEST_FILE) return loadElsewhere(request);
  const answer = ask("load", request);
  if (!answer.needs) return answer;
  await install(answer.needs);
  return ask("load", request);
}

/** Read the import form: its file if it has one, or else its text. */
export async function importResults() {
  const request = Object.fromEntries(new FormData(element("form")));
  const [file] = element("file").files;
  const button = element("form").querySelector("button");
  let answer;
  Object.assign(button, { textContent: "Reading…", disabled: true });
  try {
    if (file) Object.assign(request, { file: await base64Of(file), text: "" });
    answer = await load(request, file?.size ?? request.text.length);
  } catch (error) {
    if (error.name === "PythonError") throw error;
    answer = { problem: error.message };
  } finally {
    Object.assign(button, { textContent: "Read", disabled: false });
  }
  if (!dialog.open || !button.isConnected) return;
  if (answer.problem) return complain(answer.problem);
  document.getElementById("dialog-problem").hidden = true;
  if (answer.count) return offerPick(answer.count);
  dialog.close();
  go(answer.link, { notice: answer.notice });
}

/** Read files or text that were dropped or pasted on the page. */
export async function importTransfer(files, text) {
  await openDialog("import");
  if (files) element("file").files = files;
  else element("text").value = text;
  await importResults();
}

dialog.addEventListener("input", ({ target }) => {
  if (target === element("text")) element("file").value = "";
  if (target === element("text") || target === element("file")) offerPick();
});
