// The reader's own deck, kept in this browser while it is being made.
// Several tabs share it, so it is read afresh before every change.
import { ask } from "./bridge.js";
import { complain } from "./dialogs.js";
import { keep, kept, onChangeElsewhere } from "./keeping.js";
import { act, address, page } from "./page.js";

const EMPTY = "#/deck?cards=0";
const NOT_KEPT =
  "This is not the deck that this browser keeps, or that deck has changed in another tab. " +
  "Your changes are only in this page’s link, unless you choose “Make this my deck”.";
const draft = () => kept("deck") ?? EMPTY;

/** Keep a deck. Returns a warning if it will not outlast this page. */
function store(deck) {
  const lasts = keep("deck", deck);
  offerOwnDeck();
  return lasts ? "" : " This browser will not store it, so open the deck and keep its link.";
}

function tell(notice) {
  const line = document.getElementById("deck-notice");
  if (line) line.textContent = notice;
}

/** The deck on show as it was prepared, without what the reader has dragged. */
const shown = () => (page.route === "deck" ? page.link.replace(/[?&]live\d+=[^&]*/g, "") : null);

export function addCard(whole) {
  const { link: deck, notice, problem } = ask("add-card", { draft: draft(), address: address(), whole });
  return problem ? complain(problem) : tell(notice + store(deck));
}

export function adopt() {
  const replaces = draft() !== EMPTY && draft() !== shown();
  if (replaces && !confirm("This replaces the deck that this browser keeps, with any changes made in other tabs.")) return;
  // An edit that changes nothing spells out the example lesson's cards, which a later release may rewrite.
  const problem = act("retitle", {}, { replace: true, still: true });
  if (problem) return complain(problem);
  tell(`What you add under Share now goes into this deck.${store(shown())}`);
}

/** Make an edit. Keep the outcome only if it began from the very deck that is kept, or none is. */
export function editing(edit) {
  const before = shown();
  const outcome = edit();
  if (!before || !shown() || shown() === before) return outcome;
  tell([before, null].includes(kept("deck")) ? store(shown()) : NOT_KEPT);
  return outcome;
}

/** Point the links to “My deck” at the deck that is kept now. */
function offerOwnDeck() {
  for (const anchor of document.querySelectorAll("a.own-deck")) anchor.setAttribute("href", draft());
  if (shown() && shown() === draft()) document.querySelector(".tabs .own-deck")?.setAttribute("aria-current", "page");
}

addEventListener("drawn", offerOwnDeck);
onChangeElsewhere(offerOwnDeck);
addEventListener("click", ({ target }) => target.closest?.("a.own-deck") && offerOwnDeck(), { capture: true });
