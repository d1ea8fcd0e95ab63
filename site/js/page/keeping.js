// Keeps what the reader has made in this browser's storage, which all tabs of the site share.
// If the browser refuses to store something, it is held in memory until the page closes.
//
// Another tab may write at any time. So call `kept` just before each `keep`, and never write back
// a copy that was read earlier.

// Several sites may share a host, so each key has this site's path in it.
const PREFIX = `scoreseq ${location.pathname.replace(/index\.html$/, "")} `;

/** For each name that the browser refused: the text, and what was stored at that moment. */
const refused = new Map();

function stored(name) {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

/** The newest text that any tab has kept under this name, or null. */
export function kept(name) {
  const [inStorage, inMemory] = [stored(name), refused.get(name)];
  const memoryIsNewer = inMemory && (inStorage === null || inStorage === inMemory.storedThen);
  return memoryIsNewer ? inMemory.text : inStorage;
}

/** Keep a text under a name. Returns whether it will outlast the page. */
export function keep(name, text) {
  try {
    localStorage.setItem(PREFIX + name, text);
    refused.delete(name);
  } catch {
    refused.set(name, { text, storedThen: stored(name) });
  }
  return !refused.has(name);
}

/** Delete what is kept under this name. */
export function discard(name) {
  refused.delete(name);
  if (stored(name) !== null) localStorage.removeItem(PREFIX + name);
}

/** The names that start with these words and have something kept under them. */
export function keptNames(start) {
  let keys = [];
  try {
    keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    // Storage is blocked, so only what is in memory counts.
  }
  const names = new Set([...keys.map((key) => key.slice(PREFIX.length)), ...refused.keys()]);
  return [...names].filter((name) => name.startsWith(start));
}

/** Call the listener whenever another tab may have changed what is kept. */
export function onChangeElsewhere(listener) {
  addEventListener("storage", listener);
  addEventListener("pageshow", listener); // A page that comes back through Back has missed the events.
}
