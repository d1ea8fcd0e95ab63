// Makes a part of the figure stand out while the words about it are hovered, focused or tapped.
// The words list their targets in `data-about`: each is the item of some shapes, or the start of their keys.

const wordsAt = (node) => node?.closest?.("[data-about]");
const selectorOf = (target) => `#scene > [data-item="${target}"], #scene > [id^="k-${target}"]`;

/** The words that were tapped or have the focus. Their part stays lit when the mouse moves on. */
let chosen;

function standOut(words) {
  for (const node of document.querySelectorAll(".spoken-of")) node.classList.remove("spoken-of");
  // The scene gets a class, since with :has() in the style sheet every step would restyle every shape.
  document.getElementById("scene")?.classList.remove("speaking");
  if (!words) return;
  const shapes = document.querySelectorAll(words.dataset.about.split(" ").map(selectorOf).join());
  for (const node of [words, ...shapes]) node.classList.add("spoken-of");
  if (shapes.length) document.getElementById("scene").classList.add("speaking");
}

function choose(words) {
  chosen = words;
  standOut(words);
}

document.addEventListener("pointerover", ({ target, pointerType }) => {
  if (pointerType !== "touch") standOut(wordsAt(target) ?? chosen);
});
document.addEventListener("pointerdown", ({ target }) => choose(wordsAt(target)));
document.addEventListener("focusin", ({ target }) => choose(wordsAt(target)));
document.addEventListener("focusout", ({ target }) => target === chosen && choose());
addEventListener("drawn", () => choose());
