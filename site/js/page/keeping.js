// What the reader has made, kept in this browser. Where that is refused, it lasts as long as the page.

const unstored = new Map();
const keyOf = (name) => `scoreseq ${location.pathname.replace(/index\.html$/, "")} ${name}`; // sites may share a host

export function kept(name) {
  try {
    return unstored.get(name) ?? localStorage.getItem(keyOf(name));
  } catch {
    return null;
  }
}

/** Says whether it will outlast the page. */
export function keep(name, text) {
  try {
    localStorage.setItem(keyOf(name), text);
    unstored.delete(name);
  } catch {
    unstored.set(name, text);
  }
  return !unstored.has(name);
}
