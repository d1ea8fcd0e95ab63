// Handles the step slider, which can show any place in the story, also between two steps.
import { guarded } from "./bridge.js";
import { clamp } from "./geometry.js";
import { rest } from "./motion.js";
import { goToStep, page, runMotion, showPlace } from "./page.js";
import { pause } from "./playback.js";

const SNAP = 0.03; // so near a step, the scrubber is on it

/** How far the motion into the step on show has got, if it is resting on the way. */
let resting = null;
addEventListener("drawn", () => (resting = null));

function scrubTo(place) {
  pause();
  const index = Math.ceil(place - SNAP);
  const t = place - index + 1;
  if (t > 1 - SNAP) return goToStep(index, { still: true });
  if (resting === null || page.index !== index) {
    goToStep(index - 1, { still: true, trial: true, stay: false });
    goToStep(index, { paused: true });
  }
  rest((resting = t));
  showPlace(place);
}

/** Finish the motion that the slider has left half done, if there is one. Returns whether there was. */
export function finishResting() {
  if (resting === null) return false;
  resting = null;
  runMotion(page.index - 1);
  return true;
}

/** Move the scrubber by a part of a step. */
export function nudge(by) {
  const { value, max } = document.getElementById("scrub");
  scrubTo(clamp(Number(value) + by, 0, Number(max)));
}

document.addEventListener("input", ({ target }) => {
  if (target.id === "scrub") guarded(() => scrubTo(Number(target.value)));
});
