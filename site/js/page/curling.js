// Animates the grid's score axis as it curls into the clock, with its numbers, the beads and the point.
import { during, ease, frameOf, mix, modulo, placeOf, put } from "./geometry.js";

const ANCHOR = 0.75; // At nine o'clock the ring runs straight up, as the axis does.
const SEGMENTS = 48;
const BASELINE = 4.6; // how far below its middle the number of an hour is set
const BESIDE_AXIS = 10.5; // where a shape starts that the grid does not have

// The axis stays straight until it is clear of the grid, or it would sweep over the blocks and the hint.
const [carrying, bending] = [during(0, 0.5), during(0.3, 1)];

/**
 * The shape of the axis when it has been `carried` and `bent` so far, each from 0 to 1. Returns a function
 * that gives the point at a share of its length, at a distance outside it.
 */
function axisAt(grid, clock, carried, bent) {
  const [left, top, , height] = grid.frame;
  const [x, y, side] = clock.frame;
  const hours = 360 / clock.unit;
  const length = mix(hours * grid.unit, Math.PI * side, bent);
  const bend = 2 * Math.PI * Math.max(bent, 1e-4);
  const radius = length / bend;
  const [below, above] = [ANCHOR, 1 - ANCHOR].map((share) => radius * Math.sin(Math.min(share * bend, Math.PI / 2)));
  const middle = mix(top + height - ((hours + 1) * grid.unit) / 2, y + side / 2, carried);
  const anchor = [mix(left, x, carried), middle + (above - below) / 2];
  return (share, outside = 0) => {
    const angle = (share - ANCHOR) * bend;
    return [anchor[0] + radius - (radius + outside) * Math.cos(angle), anchor[1] - (radius + outside) * Math.sin(angle)];
  };
}

const measured = (gauge) => ({ frame: frameOf(gauge), unit: Number(gauge.dataset.unit) });

/** Whether a shape is the gauge of a clock, and `gridOf` finds the grid that it curls from. */
export const curls = (shape, gridOf) => shape.getAttribute("data-direction") === "round" && Boolean(gridOf(shape.dataset.origin));

/**
 * Plan the curling, if one of the `shapes`, which are mapped by key, is a clock that curls.
 * `gridOf` finds a shape as the grid had it.
 * Returns the `riders`, which are the shapes that travel on the axis, and their `move`: a function of time,
 * from the grid at 0 to the clock at 1.
 */
export function curling(shapes, gridOf, scene, extras) {
  const [key, gauge] = [...shapes].find(([, shape]) => curls(shape, gridOf)) ?? [];
  if (!gauge) return { riders: [] };
  const [grid, clock] = [measured(gridOf(gauge.dataset.origin)), measured(gauge)];
  const ring = clock.frame[2] / 2;
  const hub = [clock.frame[0] + ring, clock.frame[1] + ring];
  const riders = [];
  const rides = [...shapes.values()].flatMap((node) => {
    const drop = node.nodeName === "text" ? BASELINE : 0;
    const [x, y] = placeOf(node).map((value, axis) => value - hub[axis] - axis * drop);
    if (node.dataset.gauge !== key || Math.hypot(x, y) < 1 || node.matches(".as-knob")) return [];
    const degrees = (Math.atan2(x, -y) * 180) / Math.PI;
    const hour = Math.round(degrees / clock.unit);
    const aside = (degrees - hour * clock.unit) / 360; // Beads may stand side by side at one hour.
    const share = modulo((hour * clock.unit) / 360 + 1e-4, 1) - 1e-4;
    const origin = gridOf(node.dataset.origin);
    riders.push(node);
    const start = origin ? grid.frame[0] - placeOf(origin)[0] : BESIDE_AXIS;
    return [{ node, drop, share, aside, start, end: Math.hypot(x, y) - ring }];
  });
  const line = document.createElementNS(scene.namespaceURI, "path");
  line.id = "curl";
  extras.push(line);
  gauge.after(line);
  const move = (t) => {
    const carried = ease(carrying(t));
    const at = axisAt(grid, clock, carried, ease(bending(t)));
    const points = Array.from({ length: SEGMENTS + 1 }, (_, k) => at(k / SEGMENTS).map((value) => value.toFixed(1)));
    line.setAttribute("d", `M${points.join("L")}`);
    for (const { node, drop, share, aside, start, end } of rides) {
      const [x, y] = at(share + aside * carried, mix(start, end, carried));
      put(node, [x, y + drop]);
    }
  };
  return { riders, move };
}
