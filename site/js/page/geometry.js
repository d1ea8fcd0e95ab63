// Helpers that read and set the places of the scene's shapes.

export const NUMBER = /-?\d+(?:\.\d+)?/g;
export const numbersIn = (text) => (text?.match(NUMBER) ?? []).map(Number);
export const clamp = (value, low = 0, high = 1) => Math.max(low, Math.min(high, value));
export const mix = (from, to, t) => from + (to - from) * t;
export const ease = (t) => (t < 0.5 ? 4 * t ** 3 : 1 - (2 - 2 * t) ** 3 / 2);
/** Make a function of time that is 0 until `start`, and rises evenly to 1 at `end`. */
export const during = (start, end) => (t) => clamp((t - start) / (end - start));
export const modulo = (value, size) => ((value % size) + size) % size;

export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The key of a shape's panel, which is part of its id, `k-PANEL-KEY`. */
export const panelOf = (id) => id.split("-", 2)[1];

export const onOrbit = (transform) => Boolean(transform?.includes("rotate"));

/** The centre that a dot's transform gives it, whether or not it lies on an orbit. */
export function centreOf(transform) {
  const [x, y, degrees = 0, , height = 0] = onOrbit(transform) ? numbersIn(transform) : numbersIn(transform).slice(0, 2);
  const angle = (degrees * Math.PI) / 180;
  return [x - height * Math.sin(angle), y + height * Math.cos(angle)];
}

export const translation = ([x, y]) => `translate(${x.toFixed(2)} ${y.toFixed(2)})`;

/** The transform of a dot on an orbit, turned further. */
export function turned(transform, by) {
  const [x, y, degrees, , height] = numbersIn(transform);
  const angle = degrees + by;
  return `translate(${x} ${y}) rotate(${angle.toFixed(2)}) translate(0 ${height}) rotate(${(-angle).toFixed(2)})`;
}

const numberOf = (node, name) => Number(node.getAttribute(name));
export const frameOf = (rect) => ["x", "y", "width", "height"].map((name) => numberOf(rect, name));

/** The place of a dot or a label. */
export const placeOf = (node) =>
  node.hasAttribute("transform") ? centreOf(node.getAttribute("transform")) : frameOf(node).slice(0, 2);

/** Move a dot or a label to this place. */
export function put(node, [x, y]) {
  if (node.hasAttribute("transform")) return node.setAttribute("transform", translation([x, y]));
  node.setAttribute("x", x.toFixed(2));
  node.setAttribute("y", y.toFixed(2));
}

/** A shape's gauge, if it has one: the invisible scale along which it moves. */
export const gaugeOf = (node) => node.getRootNode().getElementById?.(node.dataset.gauge);

/** The number at a dot's present place on its gauge, or undefined if the gauge has no numbers. */
export function reading(dot, gauge) {
  const [left, top, , height] = frameOf(gauge);
  const transform = dot.getAttribute("transform");
  const unit = Number(gauge.dataset.unit);
  const [x, y] = centreOf(transform);
  switch (gauge.dataset.direction) {
    case "up":
      return Math.max(0, Math.floor((top + height - y) / unit));
    case "across":
      return Math.floor((x - left) / unit);
    case "round":
      return onOrbit(transform) ? modulo(Math.round(numbersIn(transform)[2] / unit), Math.round(360 / unit)) : undefined;
  }
}
