// Remembers the reader's place in the tour and the goals that they have met, and shows both in the page.
// A link always opens where it says. What is remembered is only offered.
import { discard, keep, kept, onChangeElsewhere } from "./keeping.js";
import { mode, page } from "./page.js";

const NAME = "tour";
const START = /^#\/tour\?chapter=hens(&step=welcome)?$/;
const isObject = (value) => typeof value === "object" && value !== null;

// A class finds things for itself. So a deck and a projector start with nothing found, and what
// they find lasts only until the lecturer leaves them. A rehearsal then gives no answer away.
const isLecture = () => page.route === "deck" || mode() === "present";
let lecture = { occasion: "", text: null };

function storedText() {
  const occasion = `${page.route} ${mode()}`;
  if (occasion !== lecture.occasion) lecture = { occasion, text: null };
  return isLecture() ? lecture.text : kept(NAME);
}

/** What the browser holds now: the `place` with its `title`, and for each goal what was `found`. */
function remembered() {
  let stored;
  try {
    stored = JSON.parse(storedText());
  } catch {
    // A text that is no JSON counts as no progress.
  }
  const place = typeof stored?.place === "string" && stored.place.startsWith("#/tour?") ? stored.place : "";
  return { place, title: String(stored?.title ?? ""), found: isObject(stored?.found) ? stored.found : {}, met: isObject(stored?.met) ? stored.met : {} };
}

/** Change what is remembered. It is read afresh first, since another tab may have added to it. */
function update(change) {
  const progress = remembered();
  change(progress);
  if (isLecture()) lecture.text = JSON.stringify(progress);
  else keep(NAME, JSON.stringify(progress));
}

const foundFor = (progress, key) => (Array.isArray(progress.found[key]) ? progress.found[key] : []);

let lastPlace;
/** Whether this tab has just been reloaded, or woken by a browser that had put it to sleep. */
let isReopened = document.wasDiscarded || /reload|back_forward/.test(performance.getEntriesByType("navigation")[0]?.type);

function recordPlace() {
  // A tab that is only drawn again or reopened has not moved, and must not undo a move in another tab.
  if (isReopened) lastPlace = page.permalink;
  isReopened = false;
  if (page.route !== "tour" || mode() || page.permalink === lastPlace) return;
  lastPlace = page.permalink;
  const chapter = document.querySelector("#chapter option[selected]");
  if (!chapter || START.test(page.permalink)) return;
  const title = chapter.textContent.replace(/^(✓ )?\S+ /, "");
  update((progress) => Object.assign(progress, { place: page.permalink, title }));
}

function recordFind() {
  const goal = document.querySelector("[data-goal][data-found]");
  if (!goal) return;
  const { goal: key, found, wanted } = goal.dataset;
  update((progress) => {
    progress.found[key] = [...new Set([...foundFor(progress, key), found])];
    if (progress.found[key].length >= Number(wanted)) progress.met[key] = true;
  });
}

function showGoal(goal, progress) {
  const [found, wanted] = [foundFor(progress, goal.dataset.goal), Number(goal.dataset.wanted)];
  const isMet = found.length >= wanted || (wanted === 1 && "found" in goal.dataset);
  goal.toggleAttribute("data-met", isMet);
  const tally = goal.querySelector(".tally");
  if (!tally) return;
  const count = `${Math.min(found.length, wanted)} of ${wanted} found`;
  if (wanted === 1) tally.textContent = isMet && !goal.dataset.found ? "You have solved this before." : "";
  else tally.textContent = found.length && !isMet ? `${count}: ${found.join(", ")}.` : `${count}.`;
}

/** Tick the chapters whose goals have all been met. */
function showContents(progress) {
  for (const option of document.querySelectorAll("#chapter option[data-goals]")) {
    const solved = option.dataset.goals.split(" ").every((key) => progress.met[key]);
    option.textContent = (solved ? "✓ " : "") + option.textContent.replace(/^✓ /, "");
  }
}

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function showOffer({ place, title, found }) {
  const offer = document.getElementById("resume");
  if (!offer) return;
  const controls = [];
  if (place && place !== page.permalink) {
    controls.push(element("a", { id: "continue", className: "button", href: place, textContent: `Continue: ${title}` }));
  }
  if ("afresh" in offer.dataset && (place || Object.keys(found).length)) {
    controls.push(element("button", { id: "afresh", type: "button", textContent: "Start afresh" }));
  }
  offer.replaceChildren(...controls);
}

function show() {
  const progress = remembered();
  for (const goal of document.querySelectorAll("[data-goal]")) showGoal(goal, progress);
  showContents(progress);
  showOffer(progress);
}

addEventListener("drawn", () => {
  // Only the place where a drag ends counts, not those that it passes.
  if (!document.documentElement.dataset.dragging) {
    recordPlace();
    recordFind();
  }
  show();
});

document.addEventListener("click", ({ target }) => {
  if (target.id !== "afresh") return;
  discard(NAME);
  if (START.test(page.permalink)) show();
  else location.hash = "#/tour";
});

onChangeElsewhere(show);
