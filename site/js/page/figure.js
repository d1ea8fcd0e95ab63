// Handles pointing at the figure: highlights an item in every panel, and finds the arrow or the cell that is
// meant.
import { ARROWS, clamp } from "./geometry.js";
import { announce } from "./page.js";

const cursor = document.createElementNS("http://www.w3.org/2000/svg", "rect");
cursor.id = "cursor";
let cell = [0, 0];
let lit = "";

const isTable = (node) => Boolean(node?.dataset?.columns);
const sizeOf = (table) => [Number(table.dataset.columns), Number(table.dataset.rows)];
const within = (table, place) => sizeOf(table).map((size, k) => clamp(place[k], 0, size - 1));

/** The table that is pointed at, even through a dot that stands on it. */
export function tableAt({ target, clientX, clientY }) {
  const shapes = target.closest?.("#scene g[data-item]") ? document.elementsFromPoint(clientX, clientY) : [target];
  return shapes.find(isTable);
}

function cellAt(table, { clientX, clientY }) {
  const { left, top, width, height } = table.getBoundingClientRect();
  const shares = [(clientX - left) / width, (clientY - top) / height];
  return within(table, sizeOf(table).map((size, k) => Math.floor(shares[k] * size)));
}

function showCursor(table, place) {
  cell = within(table, place);
  const box = table.getBBox();
  const [columns, rows] = sizeOf(table);
  const [width, height] = [box.width / columns, box.height / rows];
  const frame = { x: box.x + cell[0] * width, y: box.y + cell[1] * height, width, height };
  for (const [name, value] of Object.entries(frame)) cursor.setAttribute(name, value);
  table.ownerSVGElement.append(cursor);
}

function light(item = "") {
  if (item === lit) return;
  lit = item;
  for (const node of document.querySelectorAll("#scene .lit")) node.classList.remove("lit");
  for (const node of document.querySelectorAll(`#scene [data-item="${item}"]`)) node.classList.add("lit");
}

/** The arrow nearest to the pointer, of those under it. Arrows cross, and a finger covers several. */
function nearestArrow({ clientX, clientY }) {
  const distance = (shaft) => {
    const ends = [0, shaft.getTotalLength()].map((length) => shaft.getPointAtLength(length));
    const [a, b] = ends.map(({ x, y }) => new DOMPoint(x, y).matrixTransform(shaft.getScreenCTM()));
    const area = (b.x - a.x) * (clientY - a.y) - (b.y - a.y) * (clientX - a.x);
    return Math.abs(area) / Math.hypot(b.x - a.x, b.y - a.y);
  };
  const shafts = document.elementsFromPoint(clientX, clientY).filter((node) => node.matches(".target"));
  return shafts.sort((a, b) => distance(a) - distance(b))[0]?.parentNode;
}

/** The action that a click on this shape, or Enter, sends to the view. */
export function actionOf(shape, event) {
  const pointed = event.type === "click" && event.detail > 0;
  if (isTable(shape)) return [shape.dataset.action, ...(pointed ? cellAt(shape, event) : cell)].join(" ");
  return ((pointed && event.target.matches(".target") && nearestArrow(event)) || shape).dataset.action;
}

/** Move the cursor of a focused table with an arrow key. Returns whether the key was used. */
export function moveCursor({ target, key }) {
  if (!isTable(target) || !ARROWS[key]) return false;
  showCursor(target, cell.map((place, k) => place + ARROWS[key][k]));
  announce(sizeOf(target)[1] > 1 ? `Row ${cell[1] + 1}, column ${cell[0] + 1}` : String(cell[0]));
  return true;
}

function followFocus() {
  const focused = document.activeElement;
  cursor.remove();
  if (isTable(focused)) showCursor(focused, cell);
}

document.addEventListener("pointermove", (event) => {
  if (document.documentElement.dataset.dragging) return cursor.remove();
  const under = event.target.closest?.("#scene") ? document.elementsFromPoint(event.clientX, event.clientY) : [];
  const shapes = under.map((node) => node.closest("[data-item]"));
  light(shapes.find(Boolean)?.dataset.item);
  for (const node of document.querySelectorAll("#scene .near")) node.classList.remove("near");
  if (event.pointerType === "touch") return;
  if (event.target.matches?.(".target")) nearestArrow(event)?.classList.add("near");
  const table = tableAt(event);
  if (table) showCursor(table, cellAt(table, event));
  else if (cursor.isConnected) followFocus();
});
// A click must not leave the focus in the figure, or the arrow keys would stop stepping.
document.addEventListener("mousedown", (event) => {
  if (!event.target.closest?.("#scene :is([data-action], [data-drag])")) return;
  event.preventDefault();
  document.activeElement?.blur();
});
document.addEventListener("focusin", ({ target }) => {
  light(target.dataset?.item);
  followFocus();
});
addEventListener("drawn", () => {
  lit = "";
  followFocus();
});

// Scroll a long list to the part that the caption speaks of.
addEventListener("drawn", ({ detail }) => {
  const scene = detail.moved && document.querySelector("#stage.long > #scene");
  if (!scene) return;
  const top = Number(scene.dataset.focus.split(" ")[1]);
  scene.parentNode.scrollTop = (top * scene.getBoundingClientRect().width) / scene.viewBox.baseVal.width;
});
