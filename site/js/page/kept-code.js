// How the browser keeps the reader's code, so that nothing replaces it without leaving a copy.
//
// "code" holds what the editor shows, in every tab. "example" holds the example that was opened
// last, so that an untouched one is not taken for the reader's work. Code that has made way for
// other code is kept as "earlier code <time> <random>". Each copy has a name of its own, so two
// tabs never have to rewrite one list.
import { discard, keep, kept, keptNames } from "./keeping.js";

const EARLIER = "earlier code ";

/** What "code" held when this tab last read or wrote it. */
let lastSeen = null;
/** Whether the browser refused the editor's text, which then exists in this tab alone. */
let unstored = false;
/** The names of the earlier copies that the browser has refused so far. */
let refusedCopies = [];

/** The code for a new editor: the reader's own if there is any, and otherwise this example. */
export function firstCode(example) {
  lastSeen = kept("code");
  if (lastSeen === null) keep("example", example);
  return lastSeen ?? example;
}

/** Note that this text is an example, of which no copy is needed. */
export const markAsExample = (text) => keep("example", text);

/** The earlier copies, newest first. */
export function earlierCode() {
  const copies = keptNames(EARLIER).map((name) => ({ name, text: kept(name), time: parseInt(name.slice(EARLIER.length)) }));
  return copies.filter(({ text }) => text !== null).sort((a, b) => b.time - a.time);
}

/** Keep a copy of code that is about to be replaced. Returns false if it is blank or an example. */
export function setAside(text) {
  if (!text?.trim() || text === kept("example")) return false;
  if (earlierCode().some((copy) => copy.text === text)) return true;
  const name = `${EARLIER}${Date.now()} ${Math.random().toString(36).slice(2)}`;
  if (!keep(name, text)) refusedCopies.push(name);
  return true;
}

/** Store the editor's text. Returns whether it will outlast the page. */
export function storeCode(text) {
  if (kept("code") !== lastSeen) setAside(kept("code")); // Another tab wrote this, and we never saw it.
  // While a copy is only in memory, "code" may be its last stored form, and must stay as it is.
  refusedCopies = refusedCopies.filter((name) => kept(name) !== null && !keep(name, kept(name)));
  unstored = refusedCopies.length > 0 || !keep("code", text);
  lastSeen = kept("code");
  return !unstored;
}

/** The code that another tab has stored since this one last looked, or null if there is none. */
export function newerCode(shown) {
  const code = kept("code");
  if (code === null || code === lastSeen) return null;
  if (unstored) setAside(shown);
  [lastSeen, unstored] = [code, false];
  return code;
}

/** Delete an earlier copy. */
export const deleteEarlier = discard;
