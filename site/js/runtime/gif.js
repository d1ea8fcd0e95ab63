// The worker that encodes a GIF. It answers each frame, and a message without one with the file.
// An encoder built on web streams will not do: Chromium crashes the tab if it is cancelled in one.
import { GIFEncoder, applyPalette, quantize } from "gifenc";

const COLOURS = 127;
const LEAVE_IN_PLACE = 1;
const gif = GIFEncoder();
let before;

/** Only what has changed is written, in colours of its own. Through the rest, the last frame shows. */
function write({ data, width, height, delay }) {
  const pixels = new Uint32Array(data);
  const changed = (pixel, k) => pixel !== before?.[k] || k === 0;
  const fresh = new Uint8Array(pixels.filter(changed).buffer);
  const palette = quantize(fresh, COLOURS);
  const colours = applyPalette(fresh, palette);
  const transparentIndex = palette.push([0, 0, 0]) - 1;
  const indices = new Uint8Array(pixels.length).fill(transparentIndex);
  for (let k = 0, next = 0; k < pixels.length; k++) if (changed(pixels[k], k)) indices[k] = colours[next++];
  gif.writeFrame(indices, width, height, { palette, delay, transparent: !!before, transparentIndex, dispose: LEAVE_IN_PLACE });
  before = pixels;
}

onmessage = ({ data: frame }) => {
  if (frame) write(frame);
  else gif.finish();
  postMessage(frame ? null : gif.bytes());
};
