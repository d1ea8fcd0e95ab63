// Fetch the site's own files. The build supplies SITE_FILES: each file's address and length.

/** An error whose message is written for the reader. */
export class PlainError extends Error {}

/** The full name of the file that is called `name`, or of the wheel of that package. */
const fileOf = (name) =>
  Object.keys(SITE_FILES).find((file) => file === name || file.startsWith(`${name}-`));

export const addressOf = (name) => new URL(SITE_FILES[fileOf(name)][0], import.meta.url).href;
export const lengthOf = (name) => SITE_FILES[fileOf(name)][1];

const failure = (name, what) =>
  new PlainError(
    `The file ${fileOf(name)} ${what}. Check the connection and reload the page. ` +
      "If that does not help, tell whoever runs this site.",
  );

/** The file as a module. */
export const importScript = (name) =>
  import(addressOf(name)).catch(() => Promise.reject(failure(name, "could not be loaded")));

/** The file as a stream, which fails with a PlainError unless every byte of it arrives. */
export function stream(name, onBytes = () => {}) {
  const lost = () => Promise.reject(failure(name, "could not be downloaded"));
  let reader;
  let missing = lengthOf(name);
  return new ReadableStream(
    {
      async start() {
        // Asking the server gets past a bad copy in the cache; with no server, any copy will do.
        const get = (cache) => fetch(addressOf(name), { cache });
        const response = await get("no-cache").catch(() => get("force-cache").catch(lost));
        if (!response.ok) throw failure(name, `is not on the server (error ${response.status})`);
        reader = response.body.getReader();
      },
      async pull(controller) {
        const { done, value } = await reader.read().catch(lost);
        missing -= value?.length ?? 0;
        const wrongLength = done ? missing > 0 : missing < 0;
        if (wrongLength) throw failure(name, "arrived incomplete or damaged");
        if (done) return controller.close();
        onBytes(value.length);
        controller.enqueue(value);
      },
    },
    { highWaterMark: Infinity }, // download now, whenever the reader may come
  );
}

/** The file's bytes. */
export async function download(name, onBytes) {
  const bytes = new Uint8Array(lengthOf(name));
  const reader = stream(name, onBytes).getReader();
  for (let offset = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return bytes;
    bytes.set(value, offset);
    offset += value.length;
  }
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

/** The wheels that each extra consists of. */
export const EXTRAS = { openpyxl: ["et_xmlfile", "openpyxl"], segno: ["segno"] };
