// Unpack xz as it streams in.
import { XzReadableStream } from "xz-decompress";

const SLICE_MS = 10; // after this much work the page gets to draw a frame

// Lets other tasks run. It uses a message, because a background tab would delay a timer by a second.
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/**
 * Unpack a stream. If that fails, the error is passed through `explain` before it is thrown.
 * Streams are unpacked one at a time, in the order of the calls.
 */
export function unpacked(packed, explain = (error) => error) {
  const reader = new XzReadableStream(packed).getReader();
  let rested = 0;
  return new ReadableStream(
    {
      async pull(controller) {
        if (performance.now() - rested > SLICE_MS) {
          await nextTask();
          rested = performance.now();
        }
        const { done, value } = await reader.read().catch((error) => Promise.reject(explain(error)));
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: Infinity },
  );
}

/** Read all the bytes of a stream. Unlike a Response, this passes on the stream's own error. */
export async function collect(stream) {
  const chunks = [];
  const reader = stream.getReader();
  for (let chunk; (chunk = (await reader.read()).value); ) chunks.push(chunk);
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
