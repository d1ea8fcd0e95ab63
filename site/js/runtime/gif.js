// The worker that encodes a GIF. It answers each frame, and a message without one with the file.
// An encoder built on web streams will not do: Chromium crashes the tab if it is cancelled in one.
import { GIFEncoder, applyPalette, quantize } from "gifenc";

const COLOURS = 127;
const EXACT_COLOURS = 24;
const LEAVE_IN_PLACE = 1;
const gif = GIFEncoder();
let before;

/** A palette, and each pixel's place in it. `quantize` merges pale tints, so common colours bypass it. */
function indexed(pixels) {
  const tally = new Map();
  for (const pixel of pixels) tally.set(pixel, (tally.get(pixel) ?? 0) + 1);
  tally.set(pixels[0], Number.MAX_SAFE_INTEGER); // the corner, which is in every frame and has the background's colour
  const common = [...tally.keys()].sort((a, b) => tally.get(b) - tally.get(a)).slice(0, EXACT_COLOURS);
  const bytes = new Uint8Array(pixels.buffer);
  const palette = quantize(bytes, COLOURS - EXACT_COLOURS);
  const nearest = applyPalette(bytes, palette);
  const places = new Map(common.map((pixel) => [pixel, palette.push([0, 8, 16].map((bit) => (pixel >> bit) & 255)) - 1]));
  return { palette, colours: nearest.map((place, k) => places.get(pixels[k]) ?? place) };
}

/** Only what has changed is written, in colours of its own. Through the rest, the last frame shows. */
function write({ data, width, height, delay }) {
  const pixels = new Uint32Array(data);
  const changed = (pixel, k) => pixel !== before?.[k] || k === 0;
  const { palette, colours } = indexed(pixels.filter(changed));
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
