// Plans how each shape moves from one scene to the next. A move is a function of time, from 0 to 1. Start
// with `plan`, at the end.
import { curling, curls } from "./curling.js";
import { NUMBER, centreOf, clamp, during, ease, gaugeOf, mix, numbersIn, panelOf, reading, translation } from "./geometry.js";
import { WORDS } from "./morph.js";
import { wrapping } from "./wrapping.js";

const GEOMETRY = new Set(["transform", "d", "x", "y", "width", "height", "r", "opacity", "data-unit"]);
const CONTROLS = new Set(["tabindex", "role", "aria-label", "data-action", "data-item", "data-drag"]);
const PLACE = ["transform", "x", "y", "width", "height", "opacity", "style"];
const [early, late] = [during(0, 0.25), during(0.72, 1)];
// When single shapes fade. Those that leave go early and those that arrive come late, so that neither is seen
// beside moving shapes that it no longer, or not yet, fits.
const FADES = { out: early, in: during(0.55, 1) };
// When a whole panel fades. The two fades overlap, so that the figure is never empty. Text does not use
// these, since two texts would be printed over each other.
const PANEL_FADES = { out: during(0, 0.75), in: during(0.25, 1) };

function write(node, name, value) {
  if (value !== null) node.setAttribute(name, value);
  // Unless a style is read first, Chromium leaves it behind empty.
  else if (node.getAttribute(name) !== null) node.removeAttribute(name);
}

/** Interpolate between two texts that differ only in their numbers. Returns a function of time, or else null. */
function between(from, to) {
  const words = to.split(NUMBER);
  if (from.split(NUMBER).join() !== words.join()) return null;
  const [starts, ends] = [numbersIn(from), numbersIn(to)];
  return (t) => words.map((word, k) => (k < ends.length ? word + mix(starts[k], ends[k], t).toFixed(4) : word)).join("");
}

/** The move of an attribute, from an old value to the one that it has now. */
function slide(node, name, from, pace) {
  const to = node.getAttribute(name);
  const isTable = name === "d" && to?.includes("h"); // its cells do not slide
  let value = !isTable && between(from ?? "1", to ?? "1");
  if (!value && name === "transform" && from && to) value = between(...[from, to].map(centreOf).map(translation));
  if (!value) return (t) => write(node, name, t < 0.5 ? from : to);
  return (t) => node.setAttribute(name, value(pace(t)));
}

/** A shape's opacity on its way between two shares of what it has now. It is written only when it changes. */
function fade(node, from, to, pace) {
  const full = Number(node.getAttribute("opacity") ?? 1);
  let written = 1;
  return (t) => {
    const share = mix(from, to, pace(t));
    if (share !== written) node.setAttribute("opacity", (full * share).toFixed(4));
    written = share;
  };
}

/** The move of a changed text: the old words fade out, and later the new ones fade in. */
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

/** The move that keeps a travelling dot's numeral equal to the number at its place on the gauge. */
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

/** A motion with no moves yet. Its `extras` are shapes that exist only while it runs. */
function emptyMotion(scene, held) {
  const endings = [];
  return {
    scene,
    held,
    pace: held ? (t) => t * (2 - t) : ease,
    moves: [],
    numerals: [],
    extras: [],
    /** Note attributes as Python drew them, for `restore` to put back. */
    preserve: (node, names) => endings.push(...names.map((name) => [node, name, node.getAttribute(name)])),
    restore: () => endings.forEach((ending) => write(...ending)),
  };
}

const shapeIn = (scene, id) => (id ? scene.getRootNode().getElementById(id) : null);

/** A function from a shape to the times at which it fades `in` and `out`. `leaving` has the shapes that go, by their keys. */
function fading({ scene, held, pace }, entering, leaving, findShape) {
  if (held) return () => ({ out: early, in: pace });
  if ([...entering, ...leaving.values()].some((shape) => curls(shape, findShape))) return () => ({ out: early, in: late }); // it needs the room
  const fresh = new Set(entering);
  const lasting = new Set([...scene.children].filter((shape) => shape.id && !fresh.has(shape)).map(({ id }) => panelOf(id)));
  return (shape, key = shape.id) => (shape.nodeName === "text" || lasting.has(panelOf(key)) ? FADES : PANEL_FADES);
}

/** Add the moves of the shapes that are in both scenes. */
function change({ held, pace, moves, numerals, extras, preserve }, byNode) {
  // The gauges move first, since other moves read them.
  const inOrder = [...byNode].sort(([a], [b]) => b.hasAttribute("data-unit") - a.hasAttribute("data-unit"));
  const renumbered = new Set();
  for (const [node, was] of inOrder) {
    const numeral = node.nodeName === "g" && was.has("transform") && renumber(node);
    if (!numeral) continue;
    numerals.push(numeral);
    renumbered.add(node);
  }
  for (const [node, was] of inOrder) {
    const wrap = wrapping(node, was, Boolean(held), extras);
    if (wrap) {
      preserve(node, PLACE);
      moves.push((t) => wrap(pace(t)));
    }
    for (const [name, from] of was) {
      if (name === WORDS && !renumbered.has(node.parentNode)) {
        preserve(node, ["style"]);
        moves.push(reword(node, from, held));
      } else if (name === "class" && !held) {
        const to = node.getAttribute(name);
        moves.push((t) => write(node, name, t < 0.12 ? from : to));
      } else if (GEOMETRY.has(name) && (!wrap || name === "opacity")) {
        preserve(node, [name]);
        moves.push(slide(node, name, from, pace));
      }
    }
  }
}

/** Add the moves of new shapes. Each flies from its origin, travels on the curling axis, or fades in. */
function arrive({ scene, pace, moves, extras, preserve, waiting, admit }, shapes, byNode, fadesOf, findShape) {
  const asItWas = (id) => {
    const shape = findShape(id);
    const copy = shape?.cloneNode();
    for (const [name, from] of byNode.get(shape) ?? []) if (name !== WORDS) write(copy, name, from);
    return copy;
  };
  const curl = curling(new Map(shapes.map((node) => [node.id, node])), asItWas, scene, extras);
  for (const node of shapes) {
    if (waiting.has(node)) continue;
    const rides = curl.riders.includes(node);
    const origin = !rides && node.nodeName === "g" && asItWas(node.getAttribute("data-origin"));
    preserve(node, rides || origin ? PLACE : ["opacity"]);
    if (origin) moves.push(slide(node, "transform", origin.getAttribute("transform"), pace));
    else if (!rides) moves.push(fade(node, 0, 1, fadesOf(node).in));
  }
  if (curl.move) moves.push(curl.move);

  // The others join the scene only when the first of them can be seen, or when the motion rests.
  const faders = shapes.filter((node) => waiting.has(node));
  let fades;
  moves.push((t, resting) => {
    if (!fades && !resting && PANEL_FADES.in(t) === 0) return;
    fades ??= faders.map((node) => {
      preserve(node, ["opacity"]);
      return fade(node, 0, 1, fadesOf(node).in);
    });
    admit();
    fades.forEach((move) => move(t));
  });
}

/** Add the moves of shapes that have gone. Each is put back for a moment, to fly to its origin, uncurl or fade. */
function depart({ scene, pace, moves, extras, waiting }, leaving, fadesOf) {
  const homeOf = (id) => id && (shapeIn(scene, id) ?? [...waiting].find((shape) => shape.id === id));
  const curl = curling(leaving, (id) => shapeIn(scene, id)?.cloneNode(), scene, extras);
  for (const [key, node] of leaving) {
    for (const name of node.getAttributeNames()) if (CONTROLS.has(name)) node.removeAttribute(name);
    extras.push(node);
    const home = node.nodeName === "g" && homeOf(node.getAttribute("data-origin"));
    if (home) scene.append(node); // It flies over the other shapes.
    if (curl.riders.includes(node)) continue;
    if (home) {
      const from = node.getAttribute("transform");
      node.setAttribute("transform", home.getAttribute("transform"));
      moves.push(slide(node, "transform", from, pace));
    } else moves.push(fade(node, 1, 0, fadesOf(node, key).out));
  }
  if (curl.move) moves.push((t) => curl.move(1 - t));
}

/**
 * Plan the motion for the changes that `morph` has reported. `show(t)` draws it at a time, and `finish`
 * leaves the scene as Python drew it. In a drag the moves are quick, and shapes that match `held` get none.
 */
export function plan(scene, { changes, entering, gone, waiting, admit }, held) {
  const motion = { ...emptyMotion(scene, held), waiting, admit };
  if (held) admit(); // A drag needs every shape at once.
  const isFree = (node) => !(held && node.closest(held));
  const byNode = groupByNode(changes.filter(([node]) => isFree(node)));
  // The shapes that leave give up their keys. A new picture may still grow out of them.
  const leaving = new Map(gone.filter((node) => node.id.startsWith("k-") && isFree(node)).map((node) => [node.id, node]));
  for (const node of gone) {
    if (leaving.get(node.id) === node) node.removeAttribute("id");
    else node.remove();
  }
  const findShape = (id) => shapeIn(scene, id) ?? leaving.get(id);
  const fadesOf = fading(motion, entering, leaving, findShape);

  change(motion, byNode);
  arrive(motion, entering.filter(isFree), byNode, fadesOf, findShape);
  depart(motion, leaving, fadesOf);

  const all = [...motion.moves, ...motion.numerals];
  const show = (t, resting = false) => all.forEach((move) => move(t, resting));
  const discard = () => motion.extras.forEach((node) => node.remove());
  const finish = () => {
    show(1);
    motion.restore();
    discard();
  };
  return { show, finish, discard };
}
