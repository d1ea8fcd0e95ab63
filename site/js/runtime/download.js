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

/** Run the file as a module. */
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
        // Asking the server gets past a bad copy in the cache; with no server, any copy will do.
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
    { highWaterMark: Infinity }, // download now, whenever the reader may come
  );
}

/** What a packed file holds, as a stream. `onBytes` is told of the bytes as they were sent. */
export const streamPacked = (name, onBytes) =>
  unpacked(stream(name, onBytes), (error) =>
    error instanceof PlainError ? error : failure(name, DAMAGED),
  );

/** The file's bytes. */
export const download = (name) => collect(stream(name));

/**
 * Run a packed script in the page. The content security policy knows its text by a hash.
 * A classic script has run when this resolves, and one of the `type` "module" is about to.
 */
export async function runPacked(name, { type = "", onBytes }) {
  const script = Object.assign(document.createElement("script"), { type });
  script.text = new TextDecoder().decode(await collect(streamPacked(name, onBytes)));
  document.head.append(script);
  script.remove();
}

/** The file's bytes, or null, for a caller that cannot wait for a promise. */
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
