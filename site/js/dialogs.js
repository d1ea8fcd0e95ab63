// The one dialog, and reading results into the page through it.
import { ask } from "./bridge.js";
import { address, draw, go } from "./page.js";
import { install } from "./runtime.js";

const LARGEST_FILE = 5 * 2 ** 20;

export const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.setAttribute("aria-labelledby", "dialog-title");
dialog.addEventListener("mousedown", ({ target }) => target === dialog && dialog.close());

/** Show a refusal where the reader is looking. */
export function complain(problem) {
  if (!dialog.open) return draw({ problem });
  const line = document.getElementById("dialog-problem");
  Object.assign(line, { textContent: problem, hidden: false }).scrollIntoView({ block: "nearest" });
}

export async function openDialog(name) {
  const { html, problem } = ask("dialog", { name, link: address() });
  if (problem) return complain(problem);
  dialog.innerHTML = `<div>${html}</div>`;
  dialog.dataset.name = name;
  if (!dialog.open) dialog.showModal();
  else dialog.querySelector("button").focus();
  const waiting = dialog.querySelector("[data-needs]");
  if (!waiting) return;
  try {
    await install(waiting.dataset.needs);
  } catch (error) {
    waiting.textContent = error.message;
    return;
  }
  if (dialog.open && waiting.isConnected) await openDialog(name);
}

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
export function offerPick(count = 0) {
  const [label, input] = element("pick").children;
  element("pick").hidden = input.disabled = !count;
  label.textContent = `There are ${count.toLocaleString("en")} tournaments here. Read number`;
  Object.assign(input, { max: count, value: 1 }).focus();
}

/** Read the import form: its file if it has one, or else its text. */
export async function importResults() {
  const request = Object.fromEntries(new FormData(element("form")));
  const [file] = element("file").files;
  const progress = element("form").querySelector("button");
  try {
    if (file) Object.assign(request, { file: await base64Of(file), text: "" });
  } catch (error) {
    return complain(error.message);
  }
  let answer = ask("load", request);
  if (answer.needs) {
    progress.textContent = "Fetching the workbook reader…";
    const failure = await install(answer.needs).then(() => null, ({ message }) => ({ problem: message }));
    progress.textContent = "Read";
    answer = failure ?? ask("load", request);
  }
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
