// Fetch the site's own files. The build supplies SITE_FILES: each file's address and length.
import { collect, unpacked } from "./unpack.js";

/** An error whose message is written for the reader. */
export class PlainError extends Error {}

export const addressOf = (name) => new URL(SITE_FILES[name][0], import.meta.url).href;
export const lengthOf = (name) => SITE_FILES[name][1];

const DAMAGED = "arrived incomplete or damaged";
const failure = (name, what) =>
  new PlainError(
    `The file ${name} ${what}. Check the connection and reload the page. ` +
      "If that does not help, tell whoever runs this site.",
  );

/** Import one of the site's scripts as a module. */
export const importScript = (name) =>
  import(addressOf(name)).catch(() => Promise.reject(failure(name, "could not be loaded")));

/** The file as a stream, which fails with a PlainError unless every byte of it arrives. */
function stream(name, onBytes = () => {}) {
  const lost = () => Promise.reject(failure(name, "could not be downloaded"));
  let reader;
  let missing = lengthOf(name);
  return new ReadableStream(
    {
      async start() {
        // Ask the server first, in case the browser's cache has a bad copy. Offline, use the cache.
        const get = (cache) => fetch(addressOf(name), { cache, priority: "low" });
        const response = await get("no-cache").catch(() => get("force-cache").catch(lost));
        if (!response.ok) throw failure(name, `is not on the server (error ${response.status})`);
        reader = response.body.getReader();
      },
      async pull(controller) {
        const { done, value } = await reader.read().catch(lost);
        missing -= value?.length ?? 0;
        const wrongLength = done ? missing > 0 : missing < 0;
        if (wrongLength) throw failure(name, DAMAGED);
        if (done) return controller.close();
        onBytes(value.length);
        controller.enqueue(value);
      },
    },
    { highWaterMark: Infinity }, // download at once, even if nothing reads the stream yet
  );
}

/** Download and unpack a file, as a stream. `onBytes` gets the size of each packed chunk. */
export const streamPacked = (name, onBytes) =>
  unpacked(stream(name, onBytes), (error) =>
    error instanceof PlainError ? error : failure(name, DAMAGED),
  );

/** Download a file, and resolve to its bytes. */
export const download = (name) => collect(stream(name));

/**
 * Download a packed script and run it in the page. The content security policy allows it by its hash.
 * When this resolves, a classic script has run. One whose `type` is "module" runs just afterwards.
 */
export async function runPacked(name, { type = "", onBytes }) {
  const script = Object.assign(document.createElement("script"), { type });
  script.text = new TextDecoder().decode(await collect(streamPacked(name, onBytes)));
  document.head.append(script);
  script.remove();
}

/** Download a file synchronously, as a Python import must. Returns its bytes, or null on failure. */
export function downloadNow(name) {
  const request = new XMLHttpRequest();
  request.open("GET", addressOf(name), false);
  request.overrideMimeType("text/plain; charset=x-user-defined"); // one character a byte
  try {
    request.send();
  } catch {
    return null;
  }
  const text = request.responseText;
  if (text.length !== lengthOf(name)) return null;
  return new Uint8Array(text.length).map((_, k) => text.charCodeAt(k));
}
