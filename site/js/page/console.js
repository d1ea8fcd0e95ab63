// The console: its editor, its buttons and its output. Code never comes from a link.
import { runJob } from "../runtime/runtime.js";
import { guarded } from "./bridge.js";
import { readCode, saveCode } from "./code-files.js";
import { onChangeElsewhere } from "./keeping.js";
import { deleteEarlier, earlierCode, firstCode, markAsExample, newerCode, setAside, storeCode } from "./kept-code.js";
import { go } from "./page.js";

const NOT_STORED = "This browser will not keep your code. Save it as a file before you leave.";
const SET_ASIDE = "What you had written is under Earlier code.";
const WHEN = { dateStyle: "medium", timeStyle: "short" };

const element = (id) => document.getElementById(id);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

let loading;
/** CodeMirror, once it has loaded. It is made once, and so keeps its history between views. */
let editor;
/** The job that is running the code, if there is one. */
let running;
/** The name of the file that the editor's code came from, if it came from one. */
let fileName;
let isStored = true;

async function loadEditor() {
  const { createEditor } = await import(new URL("editor.js", import.meta.url).href);
  const example = document.querySelector("[data-program]")?.dataset.program ?? "";
  editor = createEditor(firstCode(example), { onChange, onRun: () => guarded(run), onSave: save });
}

/** Put the editor into the page, with the newest code in it. Returns whether it is there. */
async function showEditor() {
  try {
    await (loading ??= loadEditor());
  } catch {
    say("The editor could not be loaded. Check the connection, and reload the page.");
    return false;
  }
  const place = element("editor");
  if (place && editor.element.parentNode !== place) place.append(editor.element);
  followOtherTabs();
  return Boolean(place);
}

function onChange(text) {
  isStored = storeCode(text);
  if (!isStored) say(NOT_STORED);
  showEarlierCode();
}

function followOtherTabs() {
  if (!editor) return;
  const newer = newerCode(editor.text());
  if (newer !== null) {
    editor.follow(newer);
    fileName = undefined;
    if (!running) say("The code was changed in another tab.");
  }
  showEarlierCode();
}

/** Show a line beside the buttons. */
function say(status) {
  if (!element("console")) return;
  element("console-status").textContent = status;
  element("stop").disabled = !running;
}

/** Fill the menu of earlier code, which is hidden while it has nothing to offer. */
function showEarlierCode() {
  const menu = element("earlier");
  if (!menu) return;
  const copies = earlierCode().filter(({ text }) => text !== editor.text());
  const names = copies.map(({ name }) => name).join();
  if (menu.dataset.names === names) return; // Redrawing would take the focus from its buttons.
  menu.dataset.names = names;
  menu.hidden = !copies.length;
  menu.querySelector("summary").textContent = `Earlier code (${copies.length})`;
  menu.querySelector("ul").replaceChildren(...copies.map(earlierItem));
}

function earlierItem({ name, text, time }) {
  const lines = text.trim().split("\n");
  const title = lines[0].slice(0, 80);
  const details = `${lines.length} ${lines.length === 1 ? "line" : "lines"}, ${new Date(time).toLocaleString("en-GB", WHEN)}`;
  const open = create("button", { type: "button", onclick: () => guarded(() => replaceCode(text)) });
  open.append(create("code", { textContent: title }), create("small", { textContent: details }));
  const remove = create("button", { type: "button", textContent: "Delete" });
  remove.setAttribute("aria-label", `Delete ${title}`);
  remove.onclick = () => {
    if (!confirm(`Delete the code that starts with “${title}”? This cannot be undone.`)) return;
    deleteEarlier(name);
    showEarlierCode();
  };
  const item = create("li");
  item.append(open, remove);
  return item;
}

/** Put other code in the editor, after keeping a copy of the reader's own. */
async function replaceCode(text, { isExample = false, name } = {}) {
  if (!(await showEditor())) return;
  const wasKept = text !== editor.text() && setAside(editor.text());
  if (isExample) markAsExample(text);
  fileName = name;
  stop();
  running = null;
  element("console-output").replaceChildren();
  editor.replace(text);
  const news = [name && `Opened ${name}.`, wasKept && SET_ASIDE, !isStored && NOT_STORED];
  say(news.filter(Boolean).join(" "));
}

/** Go to the console, and put an example in its editor. */
export async function openProgram(code) {
  if (!element("console")) go("#/python");
  await replaceCode(code, { isExample: true });
}

async function openFile(file) {
  const { text, problem } = await readCode(file);
  if (problem) say(problem);
  else await replaceCode(text, { name: file.name });
}

function save() {
  if (!editor) return;
  const name = saveCode(editor.text(), fileName);
  say(`Saved as ${name}. Outside this page, begin it with: from scoreseq import *`);
}

/** Add a piece of output. A picture is shown as an image, in which no script can run. */
function show(kind, content) {
  const output = element("console-output");
  if (kind === "status") return say(content);
  if (kind === "text" && output.lastChild?.className === "text") return output.lastChild.append(content);
  const part = kind === "picture" ? pictureOf(content) : create("pre", { textContent: content });
  part.className = kind;
  output.append(part);
  const reveal = () => part.scrollIntoView({ block: "nearest" });
  if (kind === "picture") part.onload = reveal;
  else if (kind !== "text") reveal();
}

function pictureOf(svg) {
  const title = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("title");
  return create("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: title?.textContent ?? "A picture" });
}

export const stop = () => running?.cancel();

/** Run the editor's code in a worker of its own, in place of any run that is still going. */
export async function run() {
  if (!(await showEditor())) return;
  stop();
  element("console-output").replaceChildren();
  const showIfCurrent = (kind, content) => {
    if (running === job && element("console")) show(kind, content);
  };
  const request = JSON.stringify({ task: "code", code: editor.text() });
  const job = runJob(request, (message) => showIfCurrent(...JSON.parse(message)));
  running = job;
  say("Running…");
  const status = await job.result.catch((error) => {
    if (error.name === "AbortError") return "Stopped.";
    showIfCurrent("error", error.message);
    return "Failed.";
  });
  if (running !== job) return;
  running = null;
  say(status);
}

/** Close the console's menus, except for one whose heading was just clicked. */
function closeMenus(clicked) {
  for (const menu of document.querySelectorAll("#console details[open]")) {
    if (clicked?.closest("summary")?.parentNode !== menu) menu.open = false;
  }
}

document.addEventListener("click", ({ target }) => {
  closeMenus(target);
  if (target.id === "save-code") save();
  if (target.id === "open-code") element("code-file").click();
});

document.addEventListener("keydown", ({ key, target }) => {
  if (key !== "Escape") return;
  target.closest?.("#console details")?.querySelector("summary").focus();
  closeMenus();
});

document.addEventListener("change", ({ target }) => {
  if (target.id !== "code-file" || !target.files.length) return;
  const [file] = target.files;
  target.value = ""; // so that the same file can be chosen again
  guarded(() => openFile(file));
});

// A .py file that is dropped on the console is code. Any other file is taken for a table of results.
addEventListener(
  "drop",
  (event) => {
    const [file] = event.dataTransfer.files;
    if (!element("console") || !/\.py$/i.test(file?.name)) return;
    event.preventDefault();
    event.stopPropagation();
    guarded(() => openFile(file));
  },
  { capture: true },
);

onChangeElsewhere(followOtherTabs);
addEventListener("drawn", () => (element("console") ? guarded(showEditor) : stop()));
