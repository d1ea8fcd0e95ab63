// The worker that encodes a GIF. It is sent the frames one by one, and then a message without one.
import { encode } from "modern-gif";

const frames = [];

onmessage = async ({ data: { width, height, frame } }) => {
  if (frame) return frames.push(frame);
  try {
    const gif = await encode({ width, height, frames, maxColors: 127 });
    postMessage({ gif }, [gif]);
  } catch (error) {
    postMessage({ cause: `${error}` });
  }
};
