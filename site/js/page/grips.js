// For each kind of draggable shape: how a drag is measured in steps, and how the shape follows the pointer.
import { clamp, frameOf, gaugeOf, modulo, onOrbit, placeOf, put, translation, turned } from "./geometry.js";

const HUB = 12; // so near the middle of the clock, a finger has no direction

export const valueOf = (handle) => Number(handle.getAttribute("aria-valuenow"));
export const sizeOf = (handle) => Number(handle.getAttribute("aria-valuemax")) + 1;
export const othersLike = ({ dataset }) =>
  [...document.querySelectorAll(`#scene [data-drag="${dataset.drag}"][data-gauge="${dataset.gauge}"]`)];
const withRing = (node) => [node, document.getElementById(`${node.id}-ring`)].filter(Boolean);

/** Make a function that measures a drag in steps along an axis, within the handle's bounds. */
function along(handle, start, axis, sign) {
  const [unit, value, size] = [Number(gaugeOf(handle).dataset.unit), valueOf(handle), sizeOf(handle)];
  return (point) => clamp((sign * (point[axis] - start[axis])) / unit, -value, size - 1 - value);
}

/** The degrees of one step: an hour for a bead, and for the dial as many hours as the stake. */
const stepOf = (handle) => 360 / sizeOf(handle);

/** Make a function that measures a drag in steps round the clock, whole laps included. */
function round(handle, start) {
  const [x, y, side] = frameOf(gaugeOf(handle));
  const unit = stepOf(handle);
  let last;
  let total = 0;
  const measure = (point) => {
    const [across, up] = [point[0] - x - side / 2, y + side / 2 - point[1]];
    if (Math.hypot(across, up) > HUB) {
      const degrees = (Math.atan2(across, up) * 180) / Math.PI;
      total += modulo(degrees - (last ?? degrees) + 180, 360) - 180;
      last = degrees;
    }
    return total / unit;
  };
  measure(start);
  return measure;
}

/** Make a function that shows these shapes a fraction of a step beyond where Python drew them. */
function nudged(nodes, gauge, direction, unit = Number(gauge?.dataset.unit)) {
  const drawn = nodes.map((node) => [node, node.getAttribute("transform"), placeOf(node)]);
  return (part) => {
    for (const [node, transform, [x, y]] of drawn) {
      if (direction === "round") node.setAttribute("transform", turned(transform, part * unit));
      else put(node, [x, y - part * unit]);
    }
  };
}

/** Find the dragged dot after a redraw, by its new value. Sorting may have given it another key. */
export function successor(handle, value, [x, y]) {
  const far = (node) => Math.hypot(...placeOf(node).map((at, axis) => at - [x, y][axis]));
  const fitting = othersLike(handle).filter((node) => valueOf(node) === value);
  if (handle.dataset.drag === "bead") return fitting.at(-1); // the top of its stack
  return fitting.find((node) => node.id === handle.id) ?? fitting.sort((a, b) => far(a) - far(b))[0];
}

function carried(handle, direction) {
  const [value, size, place] = [valueOf(handle), sizeOf(handle), placeOf(handle)];
  const copy = handle.cloneNode();
  return (steps) => {
    const dot = successor(copy, modulo(value + steps, size), place);
    return dot ? nudged(withRing(dot), gaugeOf(dot), direction) : () => {};
  };
}

/**
 * For each kind, a function that starts a drag and returns three things.
 *
 * `measure(point)` gives the number of steps from the start. `follow(steps)` is called once Python has drawn
 * that many whole steps, and gives a function that shows the remaining fraction. `held` selects the shapes
 * that follow the pointer, and so are left out of the motion.
 */
export const GRIPS = {
  clock: (handle, start) => {
    const held = `[data-gauge="${handle.dataset.gauge}"], [id^="k-clock-count"]`;
    const step = stepOf(handle);
    const turning = () => [...document.querySelectorAll(held)].filter((node) => onOrbit(node.getAttribute("transform")));
    return { held, measure: round(handle, start), follow: () => nudged(turning(), null, "round", step) };
  },
  bead: (handle, start) => ({
    held: `[data-gauge="${handle.dataset.gauge}"]`,
    measure: round(handle, start),
    follow: carried(handle, "round"),
  }),
  score: (handle, start) => ({
    held: `g[data-gauge="${handle.dataset.gauge}"]`,
    measure: along(handle, start, 1, -1),
    follow: carried(handle, "up"),
  }),
  // The gap curve slides like a belt. Each column that it moves to the left sends one player to the top.
  window: (handle, start) => {
    const pitch = Number(gaugeOf(handle).dataset.unit);
    return { held: `#${handle.id}`, measure: (point) => (point[0] - start[0]) / pitch, follow: () => () => {} };
  },
};

/** A place as x and y from 0 to 100, within the area in which the player can move. */
export function shareOfRoom(handle, place) {
  const [x, y, ...size] = frameOf(gaugeOf(handle));
  return place.map((at, axis) => Math.round(100 * clamp((at - [x, y][axis]) / size[axis])));
}

/** Make a function that moves a player and their name to the pointer, and stretches their arrows to match. */
export function carryPlayer(handle, start) {
  const [, panel, player] = handle.id.split("-");
  const [left, top, width, height] = frameOf(gaugeOf(handle));
  const home = placeOf(handle);
  const name = document.getElementById(`k-${panel}-name${player}`);
  const riders = [...withRing(handle), ...(name ? [name] : [])].map((node) => [node, placeOf(node)]);
  const arrows = othersLike(handle).flatMap((other) => {
    const ends = [player, other.id.split("-")[2]].sort((a, b) => a - b);
    const arrow = document.getElementById(`k-${panel}-${ends.join("-")}`);
    return arrow ? [[arrow, placeOf(other)]] : [];
  });
  const polar = ([x, y], [x0, y0]) => [Math.hypot(x - x0, y - y0), (Math.atan2(y - y0, x - x0) * 180) / Math.PI];
  return (point) => {
    const x = clamp(home[0] + point[0] - start[0], Math.min(left, home[0]), Math.max(left + width, home[0]));
    const y = clamp(home[1] + point[1] - start[1], Math.min(top, home[1]), Math.max(top + height, home[1]));
    for (const [node, from] of riders) put(node, [from[0] + x - home[0], from[1] + y - home[1]]);
    for (const [arrow, fixed] of arrows) {
      const [[length, angle], [was, before]] = [polar([x, y], fixed), polar(home, fixed)];
      const back = translation(fixed.map((value) => -value));
      const stretch = `rotate(${angle}) scale(${length / (was || 1)} 1) rotate(${-before})`;
      arrow.setAttribute("transform", `${translation(fixed)} ${stretch} ${back}`);
    }
    return shareOfRoom(handle, [x, y]);
  };
}
