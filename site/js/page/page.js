// Draws the page for the link in the address, and changes that link. All other state follows from it.
import { drawnAhead, fetchAhead, outline } from "./ahead.js";
import { NotYet, ask, guarded, hasPython, onPython, stopWaiting } from "./bridge.js";
import { followJob } from "./jobs.js";
import { prepare } from "./morph.js";
import { moveTo, run } from "./motion.js";

const MOTION_MS = 1100;
const QUICK_MS = 170; // the answer to a drag
const SOON_MS = 40;
const SMALL_DRAWING = 40_000; // characters; Python makes one of this size between two frames of a motion
const MOST_KEPT = 48;
const MODE = /[?&](present|embed)=1\b/;
const NEAR = "#chapter-next, #chapter-back, #enter";
const SMALL = matchMedia("(width < 600px), (height < 440px)");
const UPRIGHT = matchMedia("(orientation: portrait)");
const NARROW = matchMedia("(width < 1100px), (max-aspect-ratio: 3/2)");
const TALL_ENOUGH = matchMedia("(height >= 600px)"); // for the caption, the result and the controls in one column
const root = document.documentElement;
const framed = window.top !== window;
const announcer = Object.assign(document.createElement("div"), { id: "announcer" });
announcer.setAttribute("aria-live", "polite");
document.body.append(announcer);

/** Python's last answer, and the reader's settings, which are no part of the link. */
export const page = { steps: [], index: 0, speed: 1, playing: false, revealed: false, noting: false, unfolded: false, allOpen: false };

/** How the reader has set the panels: the `chosen` one, its `zoom`, and the frames `held` still. */
export let panels = {};
export const setPanels = (settings) => (panels = settings);

// The link is kept here as well as in the address bar, since Safari limits how often that may change.
let hash = location.hash;

export const mode = () => hash.match(MODE)?.[1] ?? "";

/** The link without its mode. With a mode, the front page is replaced by its example. */
export function link() {
  const rest = hash.replace(MODE, (found) => (found[0] === "?" ? "?" : ""));
  return mode() && /^#\/?\?$/.test(rest) ? "#/phi" : rest;
}

export const address = () => location.href.split("#")[0] + page.permalink;
const withKey = (base, pair) => `${base}${base.includes("?") ? "&" : "?"}${pair}`;

/** The layouts for a figure alone and beside prose. The style sheets break at the same sizes. */
function layouts(inMode = mode()) {
  if (SMALL.matches) return { layout: "phone", beside: inMode === "embed" ? "" : "snug", presented: inMode === "present" };
  const [layout, beside] = UPRIGHT.matches
    ? ["tablet", "pair"]
    : NARROW.matches
      ? ["pair", "phone"]
      : ["wide", "pair"];
  // A projector shows the phone's picture beside prose, since that one can be scaled up furthest.
  if (inMode === "present") return { layout, beside: "phone", presented: true };
  if (inMode === "embed") return { layout, beside: "" };
  return { layout: layout === "wide" && TALL_ENOUGH.matches ? "laptop" : layout, beside };
}

/** Put the reader's settings back on controls that Python has just drawn. */
export function showSettings() {
  root.toggleAttribute("data-playing", page.playing);
  root.toggleAttribute("data-revealed", page.revealed);
  root.toggleAttribute("data-noting", page.noting);
  root.toggleAttribute("data-unfolded", page.unfolded);
  document.getElementById("play")?.setAttribute("aria-label", page.playing ? "Pause" : "Play");
  document.getElementById("reveal")?.setAttribute("aria-pressed", page.revealed);
  for (const control of document.querySelectorAll('[data-command="notes"]')) control.setAttribute("aria-pressed", page.noting);
  document.getElementById("more")?.setAttribute("aria-expanded", page.unfolded);
  const speed = document.getElementById("speed");
  if (speed) Object.assign(speed, { value: page.speed, className: page.speed === 1 ? "" : "changed" });
}

export function toggleSetting(name) {
  page[name] = !page[name];
  showSettings();
}

export function announce(text) {
  announcer.textContent = text;
}

const stepLink = (index) => withKey(page.link, `step=${page.steps[index]}`);

/** All panels stay open from step to step and from view to view, but a projector shows one. */
const openPanels = (inMode = mode()) => (page.allOpen && inMode !== "present" ? { all_open: true } : {});

/** The last few drawings, by their requests. The same request always gives the same drawing. */
const drawings = new Map();

/** Python's drawing of a link, for this screen and these panels. */
export function drawingOf(target, remarks = {}) {
  const request = { link: target, ...layouts(), ...openPanels(), ...panels, ...remarks };
  if (!hasPython()) return early(() => drawnAhead(request));
  const key = JSON.stringify(request);
  const drawing = drawings.get(key) ?? ask("draw", request);
  drawings.delete(key);
  if (!drawing.job) drawings.set(key, drawing);
  if (drawings.size > MOST_KEPT) drawings.delete(drawings.keys().next().value);
  return drawing;
}

/** Run a task before Python has arrived, and then forget any choice of panels, which needs Python. */
function early(task) {
  try {
    return task();
  } finally {
    panels = {};
  }
}

/** After showing a drawing made in advance, drop stale waiting tasks and fetch the neighbouring drawings. */
function goOnEarly(moved) {
  stopWaiting(moved ? undefined : "term");
  startup.shown();
  if (page.doorFrames.length) fetchAhead({ link: page.link, ...layouts() });
  for (const { hash: near } of document.querySelectorAll(NEAR)) fetchAhead({ link: near, ...layouts() });
}

let lookingAhead;

/** While the reader reads, have Python draw the steps on either side. */
function lookAhead(delay) {
  const neighbours = [page.index + 1, page.index - 1].filter((index) => page.steps[index]);
  const drawNext = () => {
    prepare(drawingOf(stepLink(neighbours.shift())).html);
    if (neighbours.length) lookingAhead = setTimeout(guarded, SOON_MS, drawNext);
  };
  if (neighbours.length && !panels.chosen) lookingAhead = setTimeout(guarded, delay, drawNext);
}

/** Put the scrubber at a place in the story. */
export function showPlace(place) {
  const scrubber = document.getElementById("scrub");
  if (scrubber) scrubber.value = place;
}

/** Run the prepared motion to its end, moving the step slider from the place `from` to this step. */
export function runMotion(from, quick = false) {
  const duration = quick ? QUICK_MS : MOTION_MS / page.speed;
  run(duration, (t) => showPlace(from + (page.index - from) * t));
  return duration;
}

/**
 * Draw the link. What the reader is typing is kept, unless the input is `renewed`.
 *
 * The change can be `still` (no motion), `quick`, or `paused` at its start. In a drag, `held` is a selector
 * for the shapes that follow the pointer and not the motion.
 */
export function draw({ renewed, still, quick, paused, trial, held, problem, notice } = {}) {
  const before = { ...page };
  clearTimeout(lookingAhead);
  Object.assign(page, drawingOf(link(), { problem, notice }), { shape: JSON.stringify(layouts()) });
  root.dataset.mode = mode();
  if (before.route && before.route !== page.route) root.removeAttribute("data-typing");
  const keeps = (name, node) =>
    (name === "value" && !renewed && before.card === page.card && node.matches("input") && node.value !== node.defaultValue) ||
    (name === "open" && !renewed);
  moveTo(document.getElementById("app"), page.html, { still: still || before.route !== page.route, keeps, held, renewed: renewed || before.card !== page.card });
  const moved = before.link !== page.link;
  const duration = paused ? 0 : runMotion(moved ? page.index : before.index, quick);
  // A projector shows a result or the lecturer's notes only for the card that they were asked for on.
  const turned = moved || before.card !== page.card;
  if (turned) page.revealed = false;
  if (mode() && (turned || mode() !== before.drawnIn)) page.noting = false;
  page.drawnIn = mode();
  showSettings();
  if (!trial) {
    document.title = `${page.title} · Score sequences`;
    if (before.route && page.caption !== page.announced) {
      const count = page.steps.length > 1 ? `Step ${page.index + 1} of ${page.steps.length}. ` : "";
      announce(count + page.caption);
    }
    page.announced = page.caption;
    if (problem) document.getElementById("alert").scrollIntoView({ block: "nearest" });
    followJob(page.job, draw, renewed);
    if (hasPython()) lookAhead(page.html.length < SMALL_DRAWING ? SOON_MS : duration + SOON_MS);
    else goOnEarly(moved);
  }
  root.dataset.link = hash;
  if (hasPython()) root.setAttribute("data-ready", "");
  dispatchEvent(new CustomEvent("drawn", { detail: { moved } }));
}

/** Draw again if the window's new size calls for another layout. */
export function redrawIfReshaped() {
  if (!page.shape || page.shape === JSON.stringify(layouts())) return;
  panels = {};
  draw({ still: true });
}

const routeOf = (target) => target.split("?")[0];

/**
 * Go to a link. A new input adds to the history and a new step does not, so that Back undoes an input.
 *
 * A `trial` is drawn but not recorded, for a drag that has not ended. The reader's choice of panels is
 * dropped, unless a panel is magnified or `stay` is set.
 */
export function go(target, { replace = false, trial = false, stay = trial, inMode = mode(), ...options } = {}) {
  const next = inMode ? withKey(target, `${inMode}=1`) : target;
  if (!stay) panels = panels.zoom && routeOf(target) === `#/${page.route}` ? { ...panels, held: undefined } : {};
  // If this has to wait, the address must not change yet.
  if (!hasPython()) early(() => drawnAhead({ link: target, ...layouts(inMode), ...panels }));
  hash = next;
  // Inside another page, the history is that page's.
  if (!trial) record(replace || framed || next === recorded ? "replaceState" : "pushState");
  draw({ renewed: !replace, trial, ...options });
}

let recorded = hash;
let retry;
/** Write the link into the address bar, and try again later if the browser refuses. */
function record(method) {
  clearTimeout(retry);
  recorded = hash;
  try {
    history[method](null, "", recorded || location.pathname + location.search);
  } catch {
    retry = setTimeout(record, 1000, method);
  }
}

export function goToStep(index, options) {
  const target = Math.max(0, Math.min(page.steps.length - 1, index));
  if (target !== page.index && layouts().layout === "phone") page.unfolded = false; // the figure needs the room
  if (target !== page.index || options) go(stepLink(target), { replace: true, ...options });
}

/** Switch to "present" or "embed", or with "" back to the ordinary page. */
export function setMode(name) {
  const here = page.steps.length > 1 ? stepLink(page.index) : page.link;
  panels = {};
  page.unfolded = false; // More is out of reach there
  go(here, { replace: true, inMode: name, still: true });
}

/** Draw what the address bar says, after the reader or the Back button has changed it. */
export function followAddress(options) {
  recorded = hash = location.hash;
  panels = {};
  try {
    draw(options);
  } catch (error) {
    if (!(error instanceof NotYet) || error.arrival) throw error;
    Object.assign(page, { steps: [], index: 0, shape: "", permalink: link() }); // until Python takes over
    stopWaiting();
    startup.awaits(outline(link()));
  }
}

/** When Python arrives, draw again only if its drawing differs from the one that is shown. */
onPython(() => {
  if (!page.shape) return followAddress({ still: true });
  if (drawingOf(link()).html !== page.html) return draw({ still: true });
  root.setAttribute("data-ready", "");
  lookAhead(MOTION_MS);
});

document.addEventListener("pointerdown", ({ target }) => {
  if (hasPython() || !target.closest?.("#scene [data-drag]")) return;
  startup.say({ detail: "Dragging needs Python, and will work as soon as it has arrived." });
});

function actOrComplain(action) {
  const problem = act(action);
  if (problem) draw({ problem });
}

/** Send an action to the view, and go to the link that it answers. If it refuses, return the refusal. */
export function act(action, fields = {}, { address = link(), ...options } = {}) {
  if (!hasPython()) {
    // A form's task is run again later, so that it reads what has been typed by then. A click on the figure
    // keeps its action, since the figure may have changed by then.
    panels = {};
    throw new NotYet({ instead: Object.keys(fields).length ? undefined : () => actOrComplain(action) });
  }
  const answer = ask("act", { address, action, fields });
  if (!answer.problem) go(answer.link, options);
  return answer.problem;
}

root.dataset.mode = mode();
