// What each shape does between two scenes. A move is a function of time, from 0 to 1.
import { curling } from "./curling.js";
import { NUMBER, centreOf, clamp, gaugeOf, mix, numbersIn, reading, translation } from "./geometry.js";
import { WORDS } from "./morph.js";
import { wrapping } from "./wrapping.js";

const GEOMETRY = new Set(["transform", "d", "x", "y", "width", "height", "r", "opacity", "data-unit"]);
const CONTROLS = ["tabindex", "role", "aria-label", "data-action", "data-item", "data-drag"];
const ease = (t) => (t < 0.5 ? 4 * t ** 3 : 1 - (2 - 2 * t) ** 3 / 2);
const late = (t) => clamp((t - 0.72) / 0.28);
const early = (t) => clamp(t / 0.25);

function write(node, name, value) {
  if (value !== null) node.setAttribute(name, value);
  // Unless a style is read first, Chromium leaves it behind empty.
  else if (node.getAttribute(name) !== null) node.removeAttribute(name);
}

/** A function from time to the text between two that differ only in their numbers, or null. */
function between(from, to) {
  const words = to.split(NUMBER);
  if (from.split(NUMBER).join() !== words.join()) return null;
  const [starts, ends] = [numbersIn(from), numbersIn(to)];
  return (t) => words.map((word, k) => (k < ends.length ? word + mix(starts[k], ends[k], t).toFixed(4) : word)).join("");
}

/** An attribute on its way from an old value to the one that it has now. */
function slide(node, name, from, pace) {
  const to = node.getAttribute(name);
  const isTable = name === "d" && to?.includes("h"); // its cells do not slide
  let value = !isTable && between(from ?? "1", to ?? "1");
  if (!value && name === "transform" && from && to) value = between(...[from, to].map(centreOf).map(translation));
  if (!value) return (t) => write(node, name, t < 0.5 ? from : to);
  return (t) => node.setAttribute(name, value(pace(t)));
}

/** Words are true only at their own end of a move, so in between there are none. */
function reword(text, old, quick) {
  const fresh = [...text.childNodes];
  const stays = text.parentNode.matches("g") && !gaugeOf(text.parentNode);
  const shown = stays ? (t) => clamp(Math.abs(t - 0.5) * 8) : (t) => Math.max(1 - early(t), late(t));
  return (t) => {
    const words = t < 0.5 && !quick ? old : fresh;
    if (text.firstChild !== words[0]) text.replaceChildren(...words);
    text.style.fillOpacity = quick || t === 1 ? "" : shown(t);
  };
}

/** A dot on a gauge always shows what the gauge reads where it is. */
function renumber(dot) {
  const [text, gauge] = [dot.querySelector("text"), gaugeOf(dot)];
  if (!text || !gauge || reading(dot, gauge) === undefined) return;
  const last = text.textContent;
  return (t) => {
    const numeral = t < 1 ? String(reading(dot, gauge) ?? last) : last;
    if (text.textContent !== numeral) text.textContent = numeral;
  };
}

function groupByNode(changes) {
  const byNode = new Map();
  for (const [node, name, from] of changes) byNode.set(node, (byNode.get(node) ?? new Map()).set(name, from));
  return byNode;
}

/**
 * The moves for what a morph has reported, and `finish`, which leaves the scene as Python drew it.
 * In a drag the moves are quick, and the shapes that match `held` are left to the finger.
 */
export function plan(scene, { changes, entering, gone }, held) {
  const pace = held ? (t) => t * (2 - t) : ease;
  const isFree = (node) => !(held && node.closest(held));
  const [moves, numerals, extras, endings] = [[], [], [], []];
  const keep = (node, names) => endings.push(...names.map((name) => [node, name, node.getAttribute(name)]));
  const PLACE = ["transform", "x", "y", "width", "height", "opacity", "style"];

  const byNode = groupByNode(changes.filter(([node]) => isFree(node)));
  // The gauges move first, since other moves read them.
  const inOrder = [...byNode].sort(([a], [b]) => b.hasAttribute("data-unit") - a.hasAttribute("data-unit"));
  const counted = new Set();
  for (const [node, was] of inOrder) {
    const numeral = node.nodeName === "g" && was.has("transform") && renumber(node);
    if (numeral) numerals.push(numeral), counted.add(node);
  }
  for (const [node, was] of inOrder) {
    const wrap = wrapping(node, was, Boolean(held), extras);
    if (wrap) keep(node, PLACE), moves.push((t) => wrap(pace(t)));
    for (const [name, from] of was) {
      if (name === WORDS) {
        if (!counted.has(node.parentNode)) keep(node, ["style"]), moves.push(reword(node, from, held));
      } else if (name === "class" && !held) {
        const to = node.getAttribute(name);
        moves.push((t) => write(node, name, t < 0.12 ? from : to));
      } else if (GEOMETRY.has(name) && !(wrap && name !== "opacity")) {
        keep(node, [name]);
        moves.push(slide(node, name, from, pace));
      }
    }
  }

  // A shape as it was before this morph, and as it is after.
  const now = (id) => (id ? scene.getRootNode().getElementById(id) : null);
  const before = (id) => {
    const copy = now(id)?.cloneNode();
    for (const [name, from] of byNode.get(now(id)) ?? []) if (name !== WORDS) write(copy, name, from);
    return copy;
  };

  const arriving = entering.filter(isFree);
  const curl = curling(arriving, before, scene, extras);
  for (const node of arriving) {
    keep(node, PLACE);
    const origin = node.nodeName === "g" && before(node.dataset.origin);
    if (curl.riders.includes(node)) continue;
    if (origin) moves.push(slide(node, "transform", origin.getAttribute("transform"), pace));
    else moves.push(slide(node, "opacity", "0", held ? pace : (t) => clamp(2.2 * t - 1.2)));
  }
  if (curl.move) moves.push((t) => curl.move(pace(t)));

  // A shape that has gone stays on for a moment, to fade or to fly home.
  const leaving = gone.filter((node) => node.id.startsWith("k-") && isFree(node));
  const homes = new Map(leaving.map((node) => [node, node.nodeName === "g" && now(node.dataset.origin)]));
  for (const node of leaving) scene[homes.get(node) ? "append" : "prepend"](node);
  const uncurl = curling(leaving, (id) => now(id)?.cloneNode(), scene, extras);
  for (const node of leaving) {
    for (const name of ["id", ...CONTROLS]) node.removeAttribute(name);
    extras.push(node);
    if (uncurl.riders.includes(node)) continue;
    const name = homes.get(node) ? "transform" : "opacity";
    const from = node.getAttribute(name);
    node.setAttribute(name, homes.get(node) ? homes.get(node).getAttribute(name) : "0");
    moves.push(slide(node, name, from, homes.get(node) ? pace : early));
  }
  if (uncurl.move) moves.push((t) => uncurl.move(1 - pace(t)));

  const all = [...moves, ...numerals];
  const show = (t) => all.forEach((move) => move(t));
  const discard = () => extras.forEach((node) => node.remove());
  const finish = () => {
    show(1);
    endings.forEach((ending) => write(...ending));
    discard();
  };
  return { show, finish, discard };
}
