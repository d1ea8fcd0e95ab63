// Lets the reader choose a panel, by its button or a swipe, and magnify it.
import { NotYet, guarded, hasPython } from "./bridge.js";
import { modulo } from "./geometry.js";
import { draw, page, panels, setPanels } from "./page.js";

const SWIPE = 48;

/** Show a panel. Choosing it a second time goes back to the panels that the step is about. */
export function choose(key) {
  setPanels(panels.chosen === key && !panels.held ? {} : { chosen: key });
  page.allOpen = false;
  draw({ quick: true });
}

/** Keep all panels open, or go back to the one that the step is about. */
export function toggleAllPanels() {
  if (!hasPython()) throw new NotYet();
  page.allOpen = !page.allOpen;
  setPanels({});
  draw({ quick: true });
}

/** Magnify by a factor, keeping the middle of the stage where it is. */
export function zoom(factor) {
  const level = (panels.zoom ?? 1) * factor;
  if (level < 1 || (factor > 1 && !page.magnifiable)) return;
  let stage = document.getElementById("stage");
  const x = (stage.scrollLeft + stage.clientWidth / 2) / stage.scrollWidth;
  const y = (stage.scrollTop + stage.clientHeight / 2) / stage.scrollHeight;
  const chosen = panels.zoom ? panels.chosen : page.magnifiable;
  setPanels(level > 1 ? { chosen, zoom: level } : { chosen });
  draw({ still: true });
  stage = document.getElementById("stage");
  stage.scrollTo(x * stage.scrollWidth - stage.clientWidth / 2, y * stage.scrollHeight - stage.clientHeight / 2);
}

/** The next panel that is out of sight, on one side of those on show. */
function neighbour(side) {
  const keys = Object.keys(page.frames);
  const from = keys.indexOf(panels.chosen ?? keys.find((key) => page.frames[key]));
  return keys.map((_, k) => keys[modulo(from + side * (k + 1), keys.length)]).find((key) => !page.frames[key]);
}

let touched;
document.addEventListener("pointerdown", (event) => {
  touched = event.pointerType === "touch" && event.target.closest?.("#stage:not(.zoomed)") && event;
});
document.addEventListener("pointerup", ({ clientX, clientY, defaultPrevented }) => {
  if (!touched || defaultPrevented) return;
  const [across, down] = [clientX - touched.clientX, clientY - touched.clientY];
  const key = Math.abs(across) > Math.max(SWIPE, 2 * Math.abs(down)) && neighbour(-Math.sign(across));
  if (key) guarded(() => choose(key));
});
