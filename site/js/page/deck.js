// The reader's own deck, kept in this browser while it is being made.
import { ask, guarded } from "./bridge.js";
import { complain } from "./dialogs.js";
import { keep, kept } from "./keeping.js";
import { address, go, link, page } from "./page.js";

const EMPTY = "#/deck?cards=0";
const draft = () => kept("deck") ?? EMPTY;

/** Keep a deck. Returns a warning if it will not outlast this page. */
const store = (deck) => (keep("deck", deck) ? "" : " This browser will not store it, so open the deck and keep its link.");

const tell = (notice) => (document.getElementById("deck-notice").textContent = notice);

/** The deck on show as it was prepared, without what the reader has dragged. */
const shown = () => (page.route === "deck" ? page.link.replace(/&live\d+=[^&]*/g, "") : null);

export function addCard(whole) {
  const { link: deck, notice, problem } = ask("add-card", { draft: draft(), address: address(), whole });
  return problem ? complain(problem) : tell(notice + store(deck));
}

export function adopt() {
  const replaces = draft() !== EMPTY && draft() !== shown();
  if (replaces && !confirm("This replaces the deck that you have been making.")) return;
  tell(`What you add under Share now goes into this deck.${store(shown())}`);
}

/** Make an edit. If it is to the reader's own deck, or they have none yet, keep the outcome. */
export function editing(edit) {
  const before = shown();
  const outcome = edit();
  if (before && shown() && shown() !== before && [before, EMPTY].includes(draft())) store(shown());
  return outcome;
}

/** The bare route opens the reader's own deck, if there is one. */
function openOwnDeck() {
  const bare = page.route === "deck" && !/[?&](card|title|step)/.test(link());
  if (bare && draft() !== EMPTY) go(draft(), { replace: true, renewed: true, still: true });
}

addEventListener("drawn", () => guarded(openOwnDeck));
