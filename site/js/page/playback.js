// Plays a story step by step, and starts and ends presenting.
import { guarded } from "./bridge.js";
import { goToStep, mode, page, setMode, showSettings } from "./page.js";

const PAUSE_MS = 1300;
const READING_MS = 13; // for each character of a caption
let timer;

const atEnd = () => page.index >= page.steps.length - 1;

/** Go to a step, and go on to the next after enough time to read its caption. */
function advance(to) {
  goToStep(to); // first, as it may have to wait for Python
  page.playing = !atEnd();
  showSettings();
  if (!page.playing) return;
  // After the first of a run, such as turn-1, the captions differ only in their numbers.
  const repeated = /-(?!1$)\d+$/.test(page.steps[page.index]);
  const wait = PAUSE_MS + (repeated ? 0 : READING_MS * page.caption.length);
  timer = setTimeout(guarded, wait / page.speed, () => page.playing && advance(page.index + 1));
}

export function pause() {
  clearTimeout(timer);
  if (!page.playing) return;
  page.playing = false;
  showSettings();
}

export function playOrPause() {
  if (page.playing || page.steps.length < 2) return pause();
  advance(atEnd() ? 0 : page.index + 1);
}

export function jump(index) {
  pause();
  goToStep(index);
}

export function present() {
  if (!page.steps.length || mode()) return;
  setMode("present");
  // Where full screen is refused, the window will do.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function leave() {
  if (mode() !== "present") return;
  setMode("");
  if (document.fullscreenElement) document.exitFullscreen();
  document.getElementById("present").focus();
}

addEventListener("drawn", ({ detail }) => detail.moved && pause());
document.addEventListener("fullscreenchange", () => document.fullscreenElement || guarded(leave));
