// The commands and keys that step through a story and present it. An exported web page has just these.
import { guarded } from "./bridge.js";
import { go, mode, page, showSettings, toggleSetting } from "./page.js";
import { jump, leave, playOrPause, present } from "./playback.js";
import { finishResting, nudge } from "./scrubbing.js";

const NUDGE = 0.1; // of a step

/** Go to a link, at the top of the page. */
export function follow(href) {
  page.unfolded = false;
  go(href);
  scrollTo({ top: 0, behavior: "instant" });
}

/** One step on or back. Past either end of a story, turn the tour's chapter or the gallery's page. */
function turn(direction) {
  if (direction > 0 && finishResting()) return;
  if (page.revealed && !document.getElementById("stage").offsetHeight) return reveal(); // a reason hides the figure
  const side = direction > 0 ? "next" : "back";
  const chapter = document.getElementById(`chapter-${side}`);
  if (page.steps[page.index + direction]) jump(page.index + direction);
  else if (!chapter) document.getElementById(`page-${side}`)?.click();
  else follow(direction < 0 && page.route === "paper" ? `${chapter.hash}&step=last` : chapter.hash);
}

/** Handle Page Up or Down. A presenter's remote cannot scroll, so these scroll a long list before they step. */
function turnOrScroll(direction) {
  const stage = document.getElementById("stage");
  if (!stage.matches(".long")) return turn(direction);
  const before = stage.scrollTop;
  stage.scrollTop += direction * 0.85 * stage.clientHeight;
  if (stage.scrollTop !== before) return;
  turn(direction);
  stage.scrollTop = 0;
}

const reveal = () => toggleSetting("revealed");

const notes = () => toggleSetting("noting");
const canScrub = () => Boolean(document.getElementById("scrub"));

export const STEPPING_COMMANDS = { previous: () => turn(-1), next: () => turn(1), play: playOrPause, present, leave, reveal, notes };

export const STEPPING_KEYS = {
  ArrowLeft: () => turn(-1),
  ArrowRight: () => turn(1),
  PageUp: () => turnOrScroll(-1),
  PageDown: () => turnOrScroll(1),
  Home: () => jump(0),
  End: () => jump(Infinity),
  " ": playOrPause,
  p: () => (mode() ? leave() : present()),
  r: reveal,
  n: notes,
  ",": () => canScrub() && nudge(-NUDGE),
  ".": () => canScrub() && nudge(NUDGE),
};

document.addEventListener("change", ({ target }) => {
  if (target.id === "speed") {
    page.speed = Number(target.value);
    showSettings();
  }
  if (target.id === "jump") guarded(() => jump(target.selectedIndex));
});
