// The console: the reader's code, which is kept in this browser and never comes from a link.
import { runJob } from "../runtime/runtime.js";
import { guarded } from "./bridge.js";
import { keep, kept } from "./keeping.js";
import { go } from "./page.js";

const element = (id) => document.getElementById(id);
let loading;
let running;

/** The editor, in its place. It is made once, and keeps its history when the reader comes back. */
async function editor() {
  loading ??= import(new URL("editor.js", import.meta.url).href).then(({ createEditor }) => {
    const first = document.querySelector("[data-program]")?.dataset.program ?? "";
    if (kept("code") === null) keep("example", first);
    const onChange = (text) => keep("code", text) || say("This browser will not keep your code. Copy it before you leave.");
    return createEditor(kept("code") ?? first, { onChange, onRun: () => guarded(run) });
  });
  try {
    const made = await loading;
    if (made.element.parentNode !== element("editor")) element("editor")?.append(made.element);
    return made;
  } catch {
    say("The editor could not be loaded. Check the connection, and reload the page.");
  }
}

function say(status) {
  if (!element("console")) return;
  element("console-status").textContent = status;
  element("stop").disabled = !running;
}

/** As an image, a picture can run nothing, whatever the code has put in it. */
function show(kind, content) {
  const output = element("console-output");
  if (kind === "text" && output.lastChild?.className === "text") return output.lastChild.append(content);
  const part = document.createElement(kind === "picture" ? "img" : "pre");
  if (kind === "picture") {
    const title = new DOMParser().parseFromString(content, "image/svg+xml").querySelector("title");
    Object.assign(part, { src: `data:image/svg+xml,${encodeURIComponent(content)}`, alt: title?.textContent ?? "A picture" });
  } else part.textContent = content;
  output.append(Object.assign(part, { className: kind }));
  const reveal = () => part.scrollIntoView({ block: "nearest" });
  if (kind === "error") reveal();
  else part.onload = reveal; // only a picture loads
}

export const stop = () => running?.cancel();

export async function run() {
  const code = (await editor())?.text();
  if (code === undefined || !element("console")) return;
  stop();
  element("console-output").replaceChildren();
  const request = JSON.stringify({ task: "code", code });
  const hear = (kind, content) => running === job && element("console") && show(kind, content);
  const job = (running = runJob(request, (message) => hear(...JSON.parse(message))));
  say("Running…");
  const status = await job.result.catch((error) => {
    if (error.name === "AbortError") return "Stopped.";
    hear("error", error.message);
    return "Failed.";
  });
  if (running !== job) return;
  running = null;
  say(status);
}

/** Put an example in the editor: in place of an untouched one, and otherwise after the reader's code. */
export async function openProgram(code) {
  if (!element("console")) go("#/python");
  const made = await editor();
  if (!made) return;
  const own = made.text().trim() && made.text() !== kept("example") ? made.text() : "";
  made.replace(own.length, own ? `\n\n${code}` : code);
  keep("example", code);
  say(own ? "Added below your code." : "");
}

addEventListener("drawn", () => (element("console") ? guarded(editor) : stop()));
