// Handles dragging, by mouse, finger or keys. Each stage is drawn, but only the end is added to the history.
import { ask, guarded } from "./bridge.js";
import { ARROWS, clamp, frameOf, gaugeOf, modulo, panelOf, placeOf } from "./geometry.js";
import { GRIPS, carryPlayer, othersLike, shareOfRoom, sizeOf, successor, valueOf } from "./grips.js";
import { settle } from "./motion.js";
import { act, draw, drawingOf, go, link, page, panels, setPanels } from "./page.js";
import { pause } from "./playback.js";
import { turnSolid } from "./turning.js";

const SLOP = 4; // a press that moves less is a click
const REACH = 17; // how far from a small dot a finger may land
const KEY_STEP = 6; // how far a key moves a player, in hundredths of the panel
const KEY_TURN = 15; // degrees
const root = document.documentElement;

let press;
let swallowClick = false;

const inScene = ({ clientX, clientY }) => {
  const toScene = document.getElementById("scene").getScreenCTM().inverse();
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScene);
  return [x, y];
};

/** The draggable shape that a press is on, or for a finger is near, if there is one. */
function handleAt(event) {
  const { target, clientX, clientY, pointerType } = event;
  if (!target.closest?.("#scene") || target.closest(".as-ghost")) return null;
  const own = target.closest("[data-drag]");
  if (own) return own;
  // A bead that cannot be moved by itself turns the whole clock, and a dot of a solid turns the solid.
  const gauge = target.closest("[data-gauge]")?.dataset.gauge;
  const dial = document.querySelector(`#scene :is([data-drag="clock"], [data-drag="solid"])[data-gauge="${gauge}"]`);
  if (dial || pointerType !== "touch") return dial;
  const far = (dot) => {
    const { x, y, width, height } = dot.getBoundingClientRect();
    return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
  };
  const near = [...document.querySelectorAll("#scene g[data-drag]")].filter((dot) => far(dot) < REACH);
  return near.sort((a, b) => far(a) - far(b))[0];
}

/** Keep all the panels where they are for the length of a drag. */
function holdPanels(handle) {
  const chosen = panelOf(handle.id);
  if (page.frames[chosen] && !(panels.held && panels.chosen === chosen)) setPanels({ ...panels, chosen, held: page.frames });
}

/** Start a drag in whole steps. Python draws each step as it is reached, and the next one in advance. */
function stepwise(handle, start) {
  const { held, measure, follow } = GRIPS[handle.dataset.drag](handle, start);
  const [origin, action, links] = [link(), handle.dataset.grip, new Map([[0, link()]])];
  const linkAt = (steps) => {
    if (!links.has(steps)) links.set(steps, ask("act", { address: origin, action: `${action} ${steps}`, fields: {} }).link);
    return links.get(steps) ?? origin;
  };
  let [steps, last] = [0, 0];
  let showPart = follow(0);
  let timer;
  const drawAhead = (next) => {
    timer = undefined;
    if (press) drawingOf(linkAt(next));
  };
  return {
    move(point) {
      const exact = measure(point);
      const whole = Math.round(exact) || 0;
      if (whole !== steps) {
        steps = whole;
        go(linkAt(steps), { trial: true, quick: true, held });
        showPart = follow(steps);
      } else if (exact !== last) {
        // Ask for the next drawing in a later frame, so that no frame has to both draw and update the page.
        const next = steps + Math.sign(exact - last);
        if (!links.has(next)) timer ??= setTimeout(guarded, 0, () => drawAhead(next));
      }
      last = exact;
      showPart(exact - steps);
    },
    end: (kept) => go(kept ? linkAt(steps) : origin, { stay: true, quick: true }),
  };
}

/** A drag that the page draws by itself. `follow` starts it, and gives the numbers that Python is told at the end. */
const free = (follow) => (handle, start) => {
  const carry = follow(handle, start);
  let place;
  return {
    move: (point) => (place = carry(point)),
    end(kept) {
      if (!kept || act(`${handle.dataset.grip} ${place.join(" ")}`, {}, { stay: true, still: true })) draw({ still: true });
    },
  };
};

/** A drag in any direction, from dot to dot. Python finds the dot that is nearest to the finger, and draws it. */
function dotToDot(handle, start) {
  const gauge = gaugeOf(handle);
  const [left, top, width, height] = frameOf(gauge);
  const [unit, origin, action] = [Number(gauge.dataset.unit), link(), handle.dataset.grip];
  let [asked, shown] = ["", origin];
  return {
    move([x, y]) {
      const steps = [clamp(x, left, left + width) - start[0], start[1] - clamp(y, top, top + height)];
      const words = steps.map((length) => (length / unit).toFixed(1)).join(" ");
      if (words === asked) return;
      asked = words;
      const next = ask("act", { address: origin, action: `${action} ${words}`, fields: {} }).link ?? shown;
      if (next !== shown) go((shown = next), { trial: true, quick: true });
    },
    end: (kept) => go(kept ? shown : origin, { stay: true, quick: true }),
  };
}

const GESTURES = { player: free(carryPlayer), solid: free(turnSolid), vector: dotToDot };

/** Start the drag, once the pointer has moved far enough. The figure keeps its place and size until it ends. */
function begin() {
  pause();
  settle(); // so that the handle is where Python drew it
  for (const id of ["introduction", "inputs", "messages", "stage"]) {
    root.style.setProperty(`--held-${id}`, `${document.getElementById(id)?.getBoundingClientRect().height}px`);
  }
  root.dataset.dragging = press.handle.dataset.drag;
  root.setPointerCapture(press.event.pointerId);
  holdPanels(press.handle);
  return (GESTURES[press.handle.dataset.drag] ?? stepwise)(press.handle, press.start);
}

/** End the press. A drag's result is `kept`, or else undone. */
function release(kept) {
  const { gesture } = press;
  press = null;
  if (!gesture) return;
  swallowClick = true;
  delete root.dataset.dragging;
  guarded(() => gesture.end(kept));
}

document.addEventListener("pointerdown", (event) => {
  swallowClick = false;
  if (press) return release(false); // A second finger means a pinch.
  const handle = event.isPrimary && !event.button && root.hasAttribute("data-ready") && handleAt(event);
  if (handle) press = { handle, event, start: inScene(event) };
});

document.addEventListener("pointermove", (event) => {
  if (event.pointerId !== press?.event.pointerId) return;
  const distance = Math.hypot(event.clientX - press.event.clientX, event.clientY - press.event.clientY);
  if (press.gesture || distance > SLOP) guarded(() => (press.gesture ??= begin()).move(inScene(event)));
});

for (const type of ["pointerup", "pointercancel"]) {
  const listener = (event) => {
    if (event.pointerId !== press?.event.pointerId) return;
    if (press.gesture) event.preventDefault();
    release(type === "pointerup");
  };
  document.addEventListener(type, listener, { capture: true });
}

// Stop the page from scrolling under a finger that began on a handle. Safari ignores touch-action in an SVG.
document.addEventListener("touchmove", (event) => press && event.cancelable && event.preventDefault(), { passive: false });
document.addEventListener("click", (event) => swallowClick && event.detail && event.stopImmediatePropagation(), { capture: true });

/** For the handles that move in two directions: the numbers that an arrow key adds to the action. */
const KEY_MOVES = {
  player: (way, handle) => shareOfRoom(handle, placeOf(handle)).map((at, axis) => clamp(at + KEY_STEP * way[axis], 0, 100)),
  solid: (way) => way.map((sign) => sign * KEY_TURN),
  // No dot lies straight above another. Leaning a little makes Down undo Up.
  vector: ([across, down]) => [across - 0.2 * down, -0.9 * down],
};

/** Move the focused shape with an arrow key, or cancel a drag with Escape. Returns whether the key was used. */
export function dragByKey({ target: handle, key }) {
  if (key === "Escape" && press?.gesture) {
    release(false);
    return true;
  }
  const kind = handle.dataset?.drag;
  if (!kind || !ARROWS[key]) return false;
  const [across, down] = ARROWS[key];
  const oneOfMany = kind === "score" || kind === "bead";
  if (oneOfMany && across) {
    const all = othersLike(handle);
    if (kind === "score") all.sort((a, b) => placeOf(a)[0] - placeOf(b)[0]);
    all[modulo(all.indexOf(handle) + across, all.length)].focus();
    return true;
  }
  guarded(() => {
    pause();
    settle();
    const [copy, place, by] = [handle.cloneNode(), placeOf(handle), across - down];
    const value = valueOf(handle) + by;
    if (kind === "score" && (value < 0 || value >= sizeOf(handle))) return;
    const words = KEY_MOVES[kind]?.([across, down], handle) ?? [by];
    holdPanels(handle);
    const held = oneOfMany || kind === "clock" ? GRIPS[kind](handle, place).held : undefined;
    act(`${handle.dataset.grip} ${words.join(" ")}`, {}, { stay: true, quick: true, held });
    (oneOfMany ? successor(copy, modulo(value, sizeOf(copy)), place) : document.getElementById(copy.id))?.focus();
  });
  return true;
}
