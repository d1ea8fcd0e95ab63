// The address is the state. This draws it, and changes it.
import { ask, guarded } from "./bridge.js";
import { followJob } from "./jobs.js";
import { moveTo } from "./motion.js";

const MOTION_MS = 950;
const MODE = /[?&](present|embed)=1\b/;
const root = document.documentElement;
const framed = window.top !== window;
const announcer = Object.assign(document.createElement("div"), { id: "announcer" });
announcer.setAttribute("aria-live", "polite");
document.body.append(announcer);

/** Python's last answer, and the reader's settings, which are no part of the link. */
export const page = { steps: [], index: 0, speed: 1, playing: false, revealed: false, unfolded: false };

// Kept here as well as in the address bar, since Safari limits how often that may change.
let hash = location.hash;

export const mode = () => hash.match(MODE)?.[1] ?? "";
const link = () => hash.replace(MODE, (found) => (found[0] === "?" ? "?" : ""));
export const address = () => location.href.split("#")[0] + page.permalink;
const withKey = (base, pair) => `${base}${base.includes("?") ? "&" : "?"}${pair}`;

/** The layouts for a figure alone and beside prose. page.css breaks at the same widths. */
function layouts() {
  const matches = (query) => matchMedia(query).matches;
  if (matches("(width < 600px)")) return { layout: "phone" };
  if (mode()) return { layout: innerWidth / innerHeight < 1.55 || innerWidth < 900 ? "pair" : "wide" };
  return matches("(width < 900px)") ? { layout: "tablet" } : { layout: "wide", beside: "pair" };
}

/** Put the reader's settings back on controls that Python has just drawn. */
export function showSettings() {
  root.toggleAttribute("data-playing", page.playing);
  root.toggleAttribute("data-revealed", page.revealed);
  document.getElementById("play")?.setAttribute("aria-label", page.playing ? "Pause" : "Play");
  document.getElementById("reveal")?.setAttribute("aria-pressed", page.revealed);
  document.getElementById("more")?.setAttribute("aria-expanded", page.unfolded);
  const speed = document.getElementById("speed");
  if (speed) speed.value = page.speed;
}

export function toggleSetting(name) {
  page[name] = !page[name];
  showSettings();
}

export function announce(text) {
  announcer.textContent = text;
}

/** Where the panels are stacked, bring the one that the step is about above the caption. */
function scrollToFocus() {
  const scene = document.getElementById("scene");
  const caption = document.getElementById("caption");
  if (!scene?.dataset.focus || !["phone", "tablet"].includes(layouts().layout)) return;
  const [, y, , height] = scene.dataset.focus.split(" ").map(Number);
  const { d: scale, f: offset } = scene.getScreenCTM();
  const [top, bottom] = [offset + y * scale, offset + (y + height) * scale];
  const floor = innerHeight - caption.offsetHeight - document.getElementById("transport").offsetHeight;
  if (top < 0 || bottom > floor) scrollBy({ top: Math.min(top, bottom - floor) });
}

const stepLink = (index) => withKey(page.link, `step=${page.steps[index]}`);
const ahead = new Map();
let lookingAhead;

/** While the reader reads, have Python draw the steps on either side. */
function lookAhead(delay) {
  clearTimeout(lookingAhead);
  ahead.clear();
  const neighbours = [page.index + 1, page.index - 1].filter((index) => page.steps[index]);
  const drawNext = () => {
    const target = stepLink(neighbours.shift());
    ahead.set(target + page.shape, ask("draw", { link: target, ...JSON.parse(page.shape) }));
    if (neighbours.length) lookingAhead = setTimeout(guarded, 0, drawNext);
  };
  if (neighbours.length) lookingAhead = setTimeout(guarded, delay, drawNext);
}

/** Draw the link. Unless the input is `renewed`, what the reader is typing stays as it is. */
export function draw({ renewed = false, still = false, problem = "", notice = "" } = {}) {
  const before = { ...page };
  page.shape = JSON.stringify(layouts());
  const drawn = !problem && !notice && ahead.get(link() + page.shape);
  Object.assign(page, drawn || ask("draw", { link: link(), ...layouts(), problem, notice }));
  root.dataset.mode = mode();
  const duration = before.route === page.route && !still ? MOTION_MS / page.speed : 0;
  const keeps = (name, node) =>
    (name === "value" && !renewed && node.matches("input") && node.value !== node.defaultValue) ||
    (name === "open" && !renewed);
  moveTo(document.getElementById("app"), page.html, duration, keeps);
  document.title = `${page.title} · Score sequences`;
  if (before.link !== page.link) page.revealed = false;
  showSettings();
  if (before.route && before.caption !== page.caption) {
    const count = page.steps.length > 1 ? `Step ${page.index + 1} of ${page.steps.length}. ` : "";
    announce(count + page.caption);
  }
  const stepped = before.link === page.link && before.index !== page.index;
  if (problem) document.getElementById("alert").scrollIntoView({ block: "nearest" });
  else if (stepped || (!before.route && /step=/.test(hash)) || (still && mode())) scrollToFocus();
  followJob(page.job, draw, renewed);
  lookAhead(duration + 50);
  root.dataset.link = hash;
  root.setAttribute("data-ready", "");
  dispatchEvent(new CustomEvent("drawn", { detail: { moved: before.link !== page.link } }));
}

export function redrawIfReshaped() {
  if (page.shape !== JSON.stringify(layouts())) draw({ still: true });
}

/** Go to a link. A new input adds to the history and a step does not, so that Back is undo. */
export function go(target, { replace = false, inMode = mode(), ...options } = {}) {
  const next = inMode ? withKey(target, `${inMode}=1`) : target;
  // Inside another page, the history is that page's.
  const method = replace || framed || next === hash ? "replaceState" : "pushState";
  hash = next;
  record(method);
  draw({ renewed: !replace, ...options });
}

let retry;
function record(method) {
  clearTimeout(retry);
  try {
    history[method](null, "", hash || location.pathname + location.search);
  } catch {
    retry = setTimeout(record, 1000, method);
  }
}

export function goToStep(index) {
  const target = Math.max(0, Math.min(page.steps.length - 1, index));
  if (target !== page.index) go(stepLink(target), { replace: true });
}

export function setMode(name) {
  const here = page.steps.length > 1 ? stepLink(page.index) : page.link;
  go(here, { replace: true, inMode: name, still: true });
}

/** Draw what the address bar says, after the reader or the Back button has changed it. */
export function followAddress(options) {
  hash = location.hash;
  draw(options);
}

/** Let the view act. Returns its refusal, if it has one, and then goes nowhere. */
export function act(action, fields = {}) {
  const answer = ask("act", { address: link(), action, fields });
  if (!answer.problem) go(answer.link);
  return answer.problem;
}

root.dataset.mode = mode();
