// Fades the foot of a scrolling text while there is more below. Scrollbars are often hidden, and a number
// that is cut off at the end of a line would otherwise look complete.
const TEXTS = "#result p, .digits, .prose, #lesson, #caption, #alert";

function mark(text) {
  const hidden = text.scrollHeight - text.clientHeight - text.scrollTop;
  const { overflowY, fontSize } = getComputedStyle(text);
  // Less than a line is only the padding that makes a link easy to tap.
  text.toggleAttribute("data-more", overflowY === "auto" && hidden > 0.75 * parseFloat(fontSize));
}

const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => mark(target)));

function watch() {
  sizes.disconnect();
  for (const text of document.querySelectorAll(TEXTS)) sizes.observe(text);
}

addEventListener("drawn", watch);
document.fonts.addEventListener("loadingdone", watch);
addEventListener("scroll", ({ target }) => target.matches?.(TEXTS) && mark(target), true);
