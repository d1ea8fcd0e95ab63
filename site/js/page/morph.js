// Make the page hold new markup, keeping every node that is still wanted.
import { Idiomorph } from "idiomorph";

/** In a list of changes, this stands for the words of a text. */
export const WORDS = Symbol("words");

const kindsIn = (node) => [...node.childNodes].map((child) => child.nodeName).join();

function syncAttributes(old, fresh, changes) {
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const [from, to] = [old.getAttribute(name), fresh.getAttribute(name)];
    if (from === to) continue;
    changes.push([old, name, from]);
    if (to === null) old.removeAttribute(name);
    else old.setAttribute(name, to);
  }
}

function syncShape(old, fresh, changes) {
  if (old.isEqualNode(fresh)) return;
  syncAttributes(old, fresh, changes);
  if (old.nodeName === "text") {
    if (old.textContent !== fresh.textContent) changes.push([old, WORDS, [...old.childNodes]]);
    old.replaceChildren(...fresh.childNodes);
  } else if (kindsIn(old) !== kindsIn(fresh)) old.replaceChildren(...fresh.childNodes);
  else old.childNodes.forEach((child, k) => syncShape(child, fresh.childNodes[k], changes));
}

// A scene is one flat list of keys. Idiomorph searches the whole list for each key that is new,
// which is too slow for a step that swaps a whole panel.
export function syncScene(scene, fresh) {
  const [changes, entering] = [[], []];
  const olds = new Map([...scene.children].map((shape) => [shape.id, shape]));
  const shapes = [...fresh.children].map((shape) => {
    const old = olds.get(shape.id);
    if (old?.nodeName !== shape.nodeName) {
      entering.push(shape);
      return shape;
    }
    olds.delete(shape.id);
    syncShape(old, shape, changes);
    return old;
  });
  const gone = [...olds.values()];
  gone.forEach((shape) => shape.remove());
  let next = scene.firstChild;
  for (const shape of shapes) {
    if (shape === next) next = next.nextSibling;
    else scene.insertBefore(shape, next);
  }
  syncAttributes(scene, fresh, []);
  return { changes, entering, gone };
}

const parse = (html) => document.adoptNode(Object.assign(document.createElement("template"), { innerHTML: html }).content);

/** Markup that is likely to be wanted next, already parsed. Morphing uses it up. */
const prepared = new Map();
const MOST_PREPARED = 2;

export function prepare(html) {
  if (!prepared.has(html)) prepared.set(html, parse(html));
  if (prepared.size > MOST_PREPARED) prepared.delete(prepared.keys().next().value);
}

/**
 * Morph `root`, and say what happened in the scene: its `changes` as [node, attribute, old value],
 * and the shapes `entering` and `gone`. `keeps(attribute, node)` protects what the reader has set.
 */
export function morph(root, html, keeps, renewed) {
  const content = prepared.get(html) ?? parse(html);
  prepared.delete(html);
  const [scene, fresh] = [document, content].map((page) => page.getElementById("scene"));
  const report = scene && fresh ? syncScene(scene, fresh) : { changes: [], entering: [], gone: [] };
  if (scene) fresh?.replaceChildren();
  // Equal markup is passed over, unless the fields in it are to lose what the reader has typed.
  const isUpToDate = (old, wanted) => !renewed && old.isEqualNode(wanted);
  const callbacks = {
    beforeNodeMorphed: (node, wanted) => node !== scene && node.id !== "console" && !isUpToDate(node, wanted), // the editor looks after itself
    beforeAttributeUpdated: (name, node) => !keeps(name, node),
  };
  Idiomorph.morph(root, [...content.childNodes], { morphStyle: "innerHTML", callbacks });
  return report;
}
