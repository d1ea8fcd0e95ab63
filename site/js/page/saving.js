// Copies text to the clipboard, and saves exported files.
import { ask } from "./bridge.js";
import { openProgram } from "./console.js";
import { film } from "./filming.js";
import { startJob } from "./jobs.js";
import { address, announce, draw } from "./page.js";
import { completedWebPage } from "./web-page.js";

const PNG_ZOOM = 2;
const LARGEST_CANVAS = 16e6; // pixels, on an iPad

/** Copy the text, and say so on the button that asked. */
export async function copy(text, button) {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A classroom's own server is often plain http, where only the old way is allowed.
    const holder = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    button.after(holder);
    holder.select();
    copied = document.execCommand("copy");
    holder.remove();
    button.focus();
  }
  if (!copied) return prompt("The browser would not copy this. Copy it from here:", text);
  announce("Copied.");
  button.classList.add("copied");
  setTimeout(() => button.classList.remove("copied"), 1500);
}

function download(name, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, 60_000, href);
}

/** Turn an SVG into the bytes of a PNG that records its link. */
async function rasterize(svg, link) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const zoom = Math.min(PNG_ZOOM, Math.sqrt(LARGEST_CANVAS / (image.width * image.height)));
  const [width, height] = [Math.floor(image.width * zoom), Math.floor(image.height * zoom)];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d").drawImage(image, 0, 0, width, height);
  const { png } = ask("stamp", { png: canvas.toDataURL().split(",")[1], link });
  return Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
}

/** Read the export form's options. If no panel's box was changed, each step keeps its own panels. */
function looksIn(form) {
  if (!form?.elements.background) return {};
  const boxes = [...form.querySelectorAll('[name^="panel-"]')];
  const chosen = boxes.some((box) => box.checked !== box.defaultChecked);
  const panels = chosen ? boxes.filter((box) => box.checked).map((box) => box.name.slice("panel-".length)) : undefined;
  return { panels, background: form.elements.background.value, signed: form.elements.signed.checked };
}

function saveGif(link, button, { panels = [], background }) {
  const [first, last] = ["first", "last"].map((name) => Number(button.form.elements[name].value));
  const reel = ask("reel", { link, first, last, background });
  if (reel.problem) return reel.problem;
  button.closest("dialog").close();
  const start = (onProgress) => film(link, { first, last, panels }, reel, onProgress);
  startJob(start, `Making ${reel.name}…`, (gif) => download(reel.name, "image/gif", gif));
}

async function saveWebPage(name, type, html) {
  try {
    download(name, type, await completedWebPage(html));
  } catch {
    return "The web page’s styles and script could not be fetched. Check the connection, and try again.";
  }
}

/** Save what is on show in the form that a button names. Returns a refusal, if there is one. */
export async function save(form, button) {
  const [link, looks] = [address(), looksIn(button.form)];
  if (looks.panels?.length === 0) return "Choose at least one panel.";
  if (form === "gif") return saveGif(link, button, looks);
  const { problem, name, type, text, job } = ask("export", { link, form: form === "png" ? "svg" : form, ...looks });
  if (problem) return problem;
  const finish = (content) => (form === "web-page" ? saveWebPage(name, type, content) : download(name, type, content));
  if (form === "python") await copy(text, button);
  else if (form === "console") {
    button.closest("dialog").close();
    await openProgram(text);
  } else if (form === "png") download(name.replace(/svg$/, "png"), "image/png", await rasterize(text, link));
  else if (!job) return finish(text);
  else {
    button.closest("dialog")?.close();
    startJob(job, `Making ${name}…`, async (answer) => {
      const failure = await finish(answer);
      if (failure) draw({ problem: failure });
    });
  }
}
