// Animates a shape that wraps round: it leaves its gauge at one edge, and comes in at the opposite one.
import { centreOf, clamp, frameOf, gaugeOf, mix, numbersIn, placeOf, put } from "./geometry.js";

const FADE = 9; // how near the edge a dot starts to fade

/** The move of a box. It is cut at the edges, so it may be in as many as four pieces. */
function wrapBox(node, from, to, laps, extras) {
  const offsets = [...new Set([0, laps[0]])].flatMap((x) => [...new Set([0, laps[1]])].map((y) => [x, y]));
  const pieces = offsets.map((_, k) => (k ? node.cloneNode() : node));
  for (const piece of pieces.slice(1)) {
    piece.removeAttribute("id");
    node.after(piece);
    extras.push(piece);
  }
  return (t) => {
    const [left, top, width, height] = frameOf(gaugeOf(node));
    const [x, y, w, h] = to.map((end, k) => mix(from[k], end + [laps[0] * width, -laps[1] * height, 0, 0][k], t));
    pieces.forEach((piece, k) => {
      const [across, up] = [laps[0] - offsets[k][0], laps[1] - offsets[k][1]];
      const [x0, x1] = [x, x + w].map((edge) => clamp(edge - across * width, left, left + width));
      const [y0, y1] = [y, y + h].map((edge) => clamp(edge + up * height, top, top + height));
      const box = { x: x0, y: y0, width: x1 - x0, height: y1 - y0 };
      for (const [name, value] of Object.entries(box)) piece.setAttribute(name, value.toFixed(2));
    });
  };
}

/** The move of a dot or a label, which fades out at one edge and in at the other. */
function wrapPoint(node, from, to, laps) {
  return (t) => {
    const [left, top, ...size] = frameOf(gaugeOf(node));
    let clearance = Infinity;
    const place = [left, top].map((start, axis) => {
      const lap = (axis ? -laps[1] : laps[0]) * size[axis];
      const unrolled = mix(from[axis], to[axis] + lap, t);
      if (!lap) return unrolled;
      const past = (unrolled - (lap > 0 ? start + size[axis] : start)) * Math.sign(lap);
      clearance = Math.min(clearance, Math.abs(past));
      return past > 0 ? unrolled - lap : unrolled;
    });
    put(node, place);
    node.style.filter = t > 0 && clearance < FADE ? `opacity(${clearance / FADE})` : "";
  };
}

/**
 * The move of a shape that wraps round, as a function of time, or undefined if it does not wrap.
 * `was` has the old values of its changed attributes. A drag takes the `shortest` way.
 */
export function wrapping(node, was, shortest, extras) {
  const gauge = gaugeOf(node);
  if (!gauge || !was.has("data-laps")) return;
  const old = (name) => (was.has(name) ? was.get(name) : node.getAttribute(name));
  const isBox = node.nodeName === "rect";
  const to = isBox ? frameOf(node) : placeOf(node);
  const from = node.hasAttribute("transform")
    ? centreOf(old("transform"))
    : ["x", "y", "width", "height"].map((name) => Number(old(name)));
  const [before, after] = [old("data-laps"), node.dataset.laps].map((laps) => numbersIn(laps ?? "0 0"));
  const [, , width, height] = frameOf(gauge);
  const laps = shortest
    ? [Math.round((from[0] - to[0]) / width), Math.round((to[1] - from[1]) / height)]
    : after.map((count, axis) => Math.sign(count - before[axis]));
  if (!laps.some(Boolean)) return;
  return isBox ? wrapBox(node, from, to, laps, extras) : wrapPoint(node, from, to, laps);
}
