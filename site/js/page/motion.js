// Runs the motion from one scene to the next. It can also be held at any moment, or ended at once.
import { morph } from "./morph.js";
import { plan } from "./moves.js";

const root = document.documentElement;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

let frame;
let motion;
let time;

function halt() {
  cancelAnimationFrame(frame);
  root.removeAttribute("data-moving");
}

/** Hold the motion at a moment between 0 and 1. */
export function rest(t) {
  halt();
  motion?.show((time = t), true);
}

/** End the motion at once. */
export function settle() {
  halt();
  motion?.finish();
  motion = null;
}

/** Run the motion on to its end, which from its start takes `duration`. */
export function run(duration, onTime = () => {}) {
  halt();
  const [start, started] = [time, performance.now()];
  const tick = (now) => {
    time = motion && !reducedMotion.matches ? start + Math.max(0, now - started) / duration : 1;
    onTime(Math.min(1, time));
    if (time >= 1) return settle();
    motion.show(time);
    frame = requestAnimationFrame(tick);
  };
  root.setAttribute("data-moving", "");
  tick(started);
}

/**
 * Update the page, and prepare the motion that leads to it, unless it is to be `still`. Shapes start from
 * wherever they are now, so one step can interrupt another.
 */
export function moveTo(app, html, { still, keeps, held, renewed }) {
  halt();
  motion?.discard();
  const size = () => document.getElementById("scene")?.getAttribute("viewBox");
  const before = size();
  const report = morph(app, html, keeps, renewed);
  time = 0;
  motion = before && before === size() && !still ? plan(document.getElementById("scene"), report, held) : null;
  if (motion) return;
  report.gone.forEach((shape) => shape.remove());
  report.admit();
}
