// Updates the page to new HTML. Nodes that are still wanted are kept, so that they can be animated.
import { Idiomorph } from "idiomorph";

/** In a list of changes, this stands for the words of a text. */
export const WORDS = Symbol("words");

/** Whether two nodes have children of the same kinds and ids, in the same order. */
function haveLikeChildren(old, fresh) {
  let [a, b] = [old.firstChild, fresh.firstChild];
  while (a && b && a.nodeName === b.nodeName && a.id === b.id) [a, b] = [a.nextSibling, b.nextSibling];
  return !a && !b;
}

function eachPair(old, fresh, task) {
  for (let a = old.firstChild, b = fresh.firstChild; a; a = a.nextSibling, b = b.nextSibling) task(a, b);
}

/** Copy the attributes that differ, except those that `keeps` protects, and add them to `changes`. */
function syncAttributes(old, fresh, changes, keeps) {
  const sync = (name, to) => {
    const from = old.getAttribute(name);
    if (from === to || keeps?.(name, old)) return;
    changes.push([old, name, from]);
    if (to === null) old.removeAttribute(name);
    else old.setAttribute(name, to);
  };
  const names = fresh.getAttributeNames();
  for (const name of old.getAttributeNames()) if (!names.includes(name)) sync(name, null);
  for (const name of names) sync(name, fresh.getAttribute(name));
}

function syncShape(old, fresh, changes) {
  if (old.isEqualNode(fresh)) return;
  syncAttributes(old, fresh, changes);
  if (old.nodeName === "text") {
    if (old.innerHTML === fresh.innerHTML) return;
    if (old.textContent !== fresh.textContent) changes.push([old, WORDS, [...old.childNodes]]);
    old.replaceChildren(...fresh.childNodes);
  } else if (haveLikeChildren(old, fresh)) eachPair(old, fresh, (a, b) => syncShape(a, b, changes));
  else old.replaceChildren(...fresh.childNodes);
}

/** Whether a new shape can only fade in. Shapes with a gauge or an origin may move, or steer those that do. */
const onlyFades = (shape) => !shape.matches("[data-gauge], [data-origin], [data-unit]");

/**
 * Make `scene` hold the shapes of `fresh`, matched by key. Idiomorph is too slow for this, as it
 * searches the whole list for each new key.
 *
 * Two things are left to the caller, so that no shape is styled while it cannot be seen. The shapes
 * that are `gone` stay in place, to fade out. Those that are `waiting` to fade in are added by `admit`.
 */
export function syncScene(scene, fresh) {
  const [changes, entering, waiting] = [[], [], new Set()];
  const olds = new Map([...scene.children].map((shape) => [shape.id, shape]));
  const shapes = [...fresh.children].map((shape) => {
    const old = olds.get(shape.id);
    if (old?.nodeName !== shape.nodeName) {
      entering.push(shape);
      if (onlyFades(shape)) waiting.add(shape);
      return shape;
    }
    olds.delete(shape.id);
    syncShape(old, shape, changes);
    return old;
  });
  const gone = new Set(olds.values());
  let next = scene.firstChild;
  for (const shape of shapes) {
    if (waiting.has(shape)) continue;
    while (gone.has(next)) next = next.nextSibling;
    if (shape === next) next = next.nextSibling;
    else scene.insertBefore(shape, next);
  }
  const admit = () => {
    if (!waiting.size) return;
    shapes.reduceRight((following, shape) => (waiting.has(shape) ? scene.insertBefore(shape, following) : shape), null);
    waiting.clear();
  };
  syncAttributes(scene, fresh, []);
  return { changes, entering, gone: [...gone], waiting, admit };
}

const parse = (html) => document.adoptNode(Object.assign(document.createElement("template"), { innerHTML: html }).content);

/** HTML that is likely to be wanted next, already parsed. Each entry can be used once. */
const prepared = new Map();
const MOST_PREPARED = 2;

export function prepare(html) {
  if (!prepared.has(html)) prepared.set(html, parse(html));
  if (prepared.size > MOST_PREPARED) prepared.delete(prepared.keys().next().value);
}

/** The parts whose state is not in their markup, so that a copy cannot take their place. */
const STATEFUL = "#scene, #console, #lesson, input, select, textarea, details, :focus";

/**
 * Make the children of `old` like those of `wanted`. A step leaves most of the page's structure as
 * it is, and is patched directly. Idiomorph is slower, and is called only to rearrange stateful parts.
 */
function morphChildren(old, wanted, rules) {
  if (haveLikeChildren(old, wanted)) eachPair(old, wanted, (a, b) => morphNode(a, b, rules));
  else if (!old.querySelector(STATEFUL)) old.replaceChildren(...wanted.childNodes);
  else {
    const callbacks = { beforeNodeMorphed: (a, b) => !rules.skips(a, b), beforeAttributeUpdated: (name, node) => !rules.keeps(name, node) };
    Idiomorph.morph(old, [...wanted.childNodes], { morphStyle: "innerHTML", callbacks });
  }
}

function morphNode(old, wanted, rules) {
  if (rules.skips(old, wanted)) return;
  if (old.nodeType !== Node.ELEMENT_NODE) {
    old.nodeValue = wanted.nodeValue;
    return;
  }
  // What a field holds is a property, which its attributes set only at first.
  const isField = old.matches("input, select") && !rules.keeps("value", old);
  const { value } = wanted;
  syncAttributes(old, wanted, [], rules.keeps);
  morphChildren(old, wanted, rules);
  if (isField && old.value !== value) old.value = value;
}

/**
 * Morph `root`, and say what happened in the scene: its `changes` as [node, attribute, old value],
 * and the shapes `entering` and `gone`. `keeps(attribute, node)` protects what the reader has set.
 */
export function morph(root, html, keeps, renewed) {
  const content = prepared.get(html) ?? parse(html);
  prepared.delete(html);
  const [scene, fresh] = [document, content].map((page) => page.getElementById("scene"));
  const report = scene && fresh ? syncScene(scene, fresh) : { changes: [], entering: [], gone: [], waiting: new Set(), admit() {} };
  if (scene) fresh?.replaceChildren();
  // Equal markup is passed over, unless the fields in it are to lose what the reader has typed.
  const isUpToDate = (old, wanted) => !renewed && old.isEqualNode(wanted);
  const skips = (old, wanted) => old === scene || old.id === "console" || isUpToDate(old, wanted); // the editor looks after itself
  morphChildren(root, content, { skips, keeps });
  return report;
}
