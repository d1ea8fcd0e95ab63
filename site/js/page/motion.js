// Let each keyed shape travel to its new place.
import { morph } from "./morph.js";

const NUMBER = /-?\d+(?:\.\d+)?/g;
const GEOMETRY = new Set(["transform", "d", "x", "y", "width", "height", "r", "opacity"]);
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const ease = (t) => (t < 0.5 ? 4 * t ** 3 : 1 - (2 - 2 * t) ** 3 / 2);
const numbersIn = (text) => (text.match(NUMBER) ?? []).map(Number);

let frame;
let leaving = [];

/** A dot's transform as a plain translation, whether or not it lies on an orbit. */
function translation(transform) {
  const [x, y, degrees = 0, , height = 0] = numbersIn(transform);
  const angle = (degrees * Math.PI) / 180;
  const [left, top] = [x - height * Math.sin(angle), y + height * Math.cos(angle)];
  return `translate(${left.toFixed(1)} ${top.toFixed(1)})`;
}

/** A function from time to the text between two that differ only in their numbers, or null. */
function between(from, to) {
  const words = to.split(NUMBER);
  if (from.split(NUMBER).join() !== words.join()) return null;
  const [starts, ends] = [numbersIn(from), numbersIn(to)];
  const at = (t, k) => (starts[k] + (ends[k] - starts[k]) * t).toFixed(4);
  return (t) => words.map((word, k) => (k < ends.length ? word + at(t, k) : word)).join("");
}

/** The move of one attribute from an old value to the one that it has now. */
function moveFrom(node, name, from, pace = ease) {
  const to = node.getAttribute(name);
  if (from === to || (name === "d" && to?.includes("h"))) return []; // cells of a table do not slide
  let value = between(from ?? "1", to ?? "1");
  if (!value && name === "transform") value = between(translation(from), translation(to));
  return value ? [{ node, name, to, value, pace }] : [];
}

/** A dot with an origin flies out of that dot. Any other new shape fades in, late. */
function enter(node) {
  const origin = document.getElementById(node.dataset.origin);
  if (!origin) return moveFrom(node, "opacity", "0", (t) => Math.max(0, 1.6 * t - 0.6));
  return moveFrom(node, "transform", origin.getAttribute("transform"));
}

/** The way back: a shape that has gone stays on for a moment, to fade or to fly home. */
function leave(node, scene) {
  const origin = document.getElementById(node.dataset.origin);
  const name = origin ? "transform" : "opacity";
  const from = node.getAttribute(name);
  for (const key of ["id", "tabindex", "role", "aria-label", "data-action", "data-item"]) {
    node.removeAttribute(key);
  }
  node.setAttribute(name, origin?.getAttribute(name) ?? "0");
  leaving.push(node);
  if (origin) scene.append(node);
  else scene.prepend(node);
  return moveFrom(node, name, from, origin ? ease : (t) => Math.min(1, 2.5 * t));
}

function stop() {
  cancelAnimationFrame(frame);
  leaving.forEach((node) => node.remove());
  leaving = [];
  document.documentElement.removeAttribute("data-moving");
}

function play(moves, duration) {
  const started = performance.now();
  const tick = (now) => {
    const t = Math.max(0, (now - started) / duration);
    for (const { node, name, to, value, pace } of moves) {
      if (t < 1) node.setAttribute(name, value(pace(t)));
      else if (to === null) node.removeAttribute(name);
      else node.setAttribute(name, to);
    }
    if (t < 1) frame = requestAnimationFrame(tick);
    else stop();
  };
  document.documentElement.setAttribute("data-moving", "");
  tick(started);
}

/** Morph the page. Shapes set out from wherever they are, so a step can interrupt another. */
export function moveTo(root, html, duration, keeps) {
  stop();
  const size = () => document.getElementById("scene")?.getAttribute("viewBox");
  const before = size();
  const { changes, entering, gone } = morph(root, html, keeps);
  if (!before || before !== size() || !duration || reducedMotion.matches) return;
  const scene = document.getElementById("scene");
  const moves = [
    ...changes.flatMap((change) => (GEOMETRY.has(change[1]) ? moveFrom(...change) : [])),
    ...entering.flatMap(enter),
    ...gone.flatMap((node) => (node.id === "cursor" ? [] : leave(node, scene))),
  ];
  play(moves, duration);
}
