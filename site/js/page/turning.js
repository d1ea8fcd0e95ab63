// Turns a solid under the finger. Each of its shapes carries its places in space, so no Python runs until the finger lifts.
// The projection is that of Camera.seen in scoreseq/figures/panels/shape/camera.py.
import { NUMBER, clamp, frameOf, gaugeOf, numbersIn, placeOf, put } from "./geometry.js";

const DEGREES_ACROSS_THE_FRAME = 180;
const FADED = 0.48; // as in theme.py

function triplesIn(text) {
  const numbers = numbersIn(text);
  return Array.from({ length: numbers.length / 3 }, (_, k) => numbers.slice(3 * k, 3 * k + 3));
}

/** A function from a spot in space to how far right, how far up and how near it is seen. */
function camera([across, down]) {
  const [[cosAcross, sinAcross], [cosDown, sinDown]] = [across, down].map((degrees) => [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180)));
  return ([x, y, z]) => {
    const near = z * cosAcross - x * sinAcross;
    return [x * cosAcross + z * sinAcross, y * cosDown - near * sinDown, near * cosDown + y * sinDown];
  };
}

/** Fade a shape that has gone to the back. An edge there is thinner too. */
function setHidden(node, hidden) {
  if (hidden === node.hasAttribute("opacity")) return;
  if (hidden) node.setAttribute("opacity", FADED);
  else node.removeAttribute("opacity");
  node.classList.replace(...(hidden ? ["as-curve", "as-thread"] : ["as-thread", "as-curve"]));
}

/**
 * Moving a thousand small dots one by one would drop frames. While the solid turns, figure.css hides them, and a few paths stand in:
 * one for each colour in front, and one for each at the back. The function that this gives draws those paths.
 */
function swarm(specks, scene) {
  const paths = new Map();
  const pathFor = (speck, hidden) => {
    const key = `${speck.className} ${hidden}`;
    if (!paths.has(key)) {
      const path = document.createElementNS(scene.namespaceURI, "path");
      path.setAttribute("class", `swarm ${speck.className.match(/tone\d/) ?? ""}`);
      path.setAttribute("stroke-width", 2 * speck.node.firstElementChild.getAttribute("r"));
      if (hidden) path.setAttribute("stroke-opacity", FADED);
      scene.insertBefore(path, specks[0].node);
      paths.set(key, path);
    }
    return paths.get(key);
  };
  addEventListener("drawn", () => paths.forEach((path) => path.remove()), { once: true });
  return (placeOfSpot, isHidden) => {
    const outlines = new Map([...paths.values()].map((path) => [path, ""]));
    for (const speck of specks) {
      const [path, [x, y]] = [pathFor(speck, isHidden(speck.normals)), placeOfSpot(speck.spots[0])];
      outlines.set(path, `${outlines.get(path) ?? ""}M${x.toFixed(1)} ${y.toFixed(1)}h0`);
    }
    for (const [path, outline] of outlines) path.setAttribute("d", outline);
  };
}

/** Start turning a solid. The function that this gives follows the finger, and says how many degrees it has added to each angle. */
export function turnSolid(handle, start) {
  const gauge = gaugeOf(handle);
  const [left, top, width, height] = frameOf(gauge);
  const scale = Number(gauge.dataset.unit);
  const angles = numbersIn(handle.dataset.grip);
  const onScreen = ([right, up]) => [left + width / 2 + scale * right, top + height / 2 - scale * up];
  const shapes = [...document.querySelectorAll("#scene > [data-spots]")].map((node) => {
    const spots = triplesIn(node.dataset.spots);
    // Words stand beside their spot, and keep that distance from it.
    const beside = node.nodeName === "path" ? null : placeOf(node).map((at, axis) => at - onScreen(camera(angles)(spots[0]))[axis]);
    return { node, spots, beside, normals: triplesIn(node.dataset.normals), outline: node.getAttribute("d"), className: node.getAttribute("class") };
  });
  const isSpeck = ({ className }) => className.includes("as-speck");
  const drawSpecks = swarm(shapes.filter(isSpeck), handle.parentNode);
  const others = shapes.filter((shape) => !isSpeck(shape));
  return (point) => {
    const [across, down] = [0, 1].map((axis) => ((point[axis] - start[axis]) * DEGREES_ACROSS_THE_FRAME) / Math.min(width, height));
    const added = [across, clamp(angles[1] + down, -90, 90) - angles[1]];
    const seen = camera([angles[0] + added[0], angles[1] + added[1]]);
    const isHidden = (normals) => normals.length > 0 && normals.every((normal) => seen(normal)[2] < 0);
    drawSpecks((spot) => onScreen(seen(spot)), isHidden);
    for (const { node, spots, beside, normals, outline } of others) {
      const places = spots.flatMap((spot) => onScreen(seen(spot)));
      let next = 0;
      if (beside) put(node, [places[0] + beside[0], places[1] + beside[1]]);
      else node.setAttribute("d", outline.replace(NUMBER, () => places[next++].toFixed(1)));
      if (normals.length) setHidden(node, isHidden(normals));
    }
    return added.map(Math.round);
  };
}
