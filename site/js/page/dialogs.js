// Opens and fills the page's dialog. Share, Export and the others all use the same element.
import { ask, guarded, hasPython, stopWaiting } from "./bridge.js";
import "./meanings.js";
import { address, draw } from "./page.js";
import { pause } from "./playback.js";
import { install } from "../runtime/runtime.js";

export const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.setAttribute("aria-labelledby", "dialog-title");
// Close on a click outside. The target is the dialog for its backdrop and for its scrollbar, so test the
// place.
dialog.addEventListener("mousedown", ({ target, clientX, clientY }) => {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  const isInside = left <= clientX && clientX <= right && top <= clientY && clientY <= bottom;
  if (target === dialog && !isInside) dialog.close();
});

/** Show a refusal where the reader is looking. */
export function complain(problem) {
  if (!dialog.open) return draw({ problem });
  const line = document.getElementById("dialog-problem");
  Object.assign(line, { textContent: problem, hidden: false }).scrollIntoView({ block: "nearest" });
}

/** Show a Share dialog with just the link, which can be copied before Python has arrived. */
function showLinkAlone() {
  dialog.innerHTML =
    '<div><div class="heading"><h2 id="dialog-title">Share</h2><button type="button" data-command="close">Close</button></div>' +
    '<div class="row"><textarea id="share-link" aria-label="The link to this step" rows="2" readonly></textarea>' +
    '<button type="button" data-copy="share-link">Copy link</button></div><p>The QR code will follow when Python has arrived.</p></div>';
  document.getElementById("share-link").textContent = address();
  dialog.dataset.name = "share";
  if (!dialog.open) dialog.showModal();
  dialog.addEventListener("close", () => stopWaiting("dialog"), { once: true });
}

/** Draw the open dialog again, and keep what its status line says. */
export async function reopenDialog() {
  const status = () => dialog.querySelector('[role="status"]') ?? {};
  const { textContent } = status();
  await openDialog(dialog.dataset.name);
  status().textContent = textContent;
}

/** Show the dialog of this name. If a part of it needs a package, install that and then fill the part in. */
export async function openDialog(name) {
  if (name === "share" && !hasPython()) showLinkAlone();
  const { html, problem } = ask("dialog", { name, link: address() });
  if (problem) return complain(problem);
  dialog.innerHTML = `<div>${html}</div>`;
  dialog.dataset.name = name;
  dialog.scrollTop = 0;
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
  if (!dialog.open || !waiting.isConnected) return;
  // Only that part is renewed, for the reader may have used the rest meanwhile.
  const { content } = Object.assign(document.createElement("template"), { innerHTML: ask("dialog", { name, link: address() }).html });
  waiting.replaceWith(content.getElementById(waiting.id));
}

// A citation opens its statement over the page, so that the reader keeps their place.
document.addEventListener(
  "click",
  (event) => {
    const link = event.target.closest?.('a[href^="#"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (!link.dataset.statement) return dialog.contains(link) && dialog.close();
    event.preventDefault();
    event.stopPropagation();
    pause();
    guarded(() => openDialog(`statement ${link.dataset.statement}`));
  },
  { capture: true },
);
