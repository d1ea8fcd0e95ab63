// Shows the meaning of a term on a small card beside the word.
import { ask, guarded } from "./bridge.js";
import { pause } from "./playback.js";

const MARGIN = 8;

/** Place the card above the word if there is room, since captions are at the foot of the screen. */
function place(card, word) {
  const { left, top, bottom } = word.getClientRects()[0];
  const { offsetWidth: width, offsetHeight: height } = card;
  const fitting = (start, size, room) => `${Math.max(MARGIN, Math.min(start, room - size - MARGIN))}px`;
  card.style.left = fitting(left - 2 * MARGIN, width, document.documentElement.clientWidth);
  card.style.top = fitting(top > height + 2 * MARGIN ? top - height - MARGIN : bottom + MARGIN, height, innerHeight);
}

const show = (card, term) => (card.innerHTML = ask("dialog", { name: `term ${term}`, link: "" }).html);

function explain(word, byPointer) {
  pause();
  const open = word.closest("#meaning");
  if (open) {
    show(open, word.dataset.term);
    place(open, open.word);
    return open.querySelector("button").focus();
  }
  const card = Object.assign(document.createElement("dialog"), { id: "meaning", word });
  card.setAttribute("aria-labelledby", "meaning-title");
  card.setAttribute("aria-describedby", "meaning-text");
  show(card, word.dataset.term);
  // Keep the card's clicks and keys from reaching the page under it.
  card.addEventListener("keydown", (event) => event.stopPropagation());
  card.addEventListener("click", (event) => {
    event.stopPropagation();
    if (event.target === card || event.target.closest("button")) card.close();
  });
  card.addEventListener("close", () => {
    card.remove();
    if (byPointer) word.blur(); // so that Space plays, as before
  });
  document.body.append(card);
  card.showModal();
  place(card, word);
}

function listen(event) {
  const word = event.target.closest?.("[data-term]");
  if (!word || (event.type === "keydown" && event.key !== "Enter" && event.key !== " ")) return;
  event.preventDefault();
  event.stopPropagation();
  guarded(() => explain(word, event.type === "click" && event.detail > 0));
}

for (const type of ["click", "keydown"]) document.addEventListener(type, listen, { capture: true });
for (const type of ["hashchange", "resize"]) addEventListener(type, () => document.getElementById("meaning")?.close());
