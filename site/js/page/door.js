// Plays the moving picture on the front page. Its frames are not links, so the address does not change.
import { moveTo, run } from "./motion.js";
import { page } from "./page.js";

const MOTION_MS = 1300;
const FIRST_REST_MS = 2000;
const REST_MS = 4300; // time to move, and to read the caption

let paused = matchMedia("(prefers-reduced-motion: reduce)").matches;
let shown = 0;
let timer;

function advance() {
  const holder = document.getElementById("example-frame");
  if (!holder) return;
  shown = (shown + 1) % page.doorFrames.length;
  moveTo(holder, page.doorFrames[shown], { keeps: () => false });
  run(MOTION_MS);
  timer = setTimeout(advance, REST_MS);
}

function runAfter(delay) {
  clearTimeout(timer);
  const control = document.getElementById("door-pause");
  if (!control) return;
  control.textContent = paused ? "Play" : "Pause";
  if (!paused) timer = setTimeout(advance, delay);
}

export function pauseOrPlayDoor() {
  paused = !paused;
  runAfter(0);
}

addEventListener("drawn", () => {
  shown = 0;
  paused ||= matchMedia("(prefers-reduced-motion: reduce)").matches;
  runAfter(FIRST_REST_MS);
});
