// The worker that encodes a GIF. It answers each frame with null, and an empty message with the file.
// We avoid encoders built on web streams, because cancelling one can crash the tab in Chromium.
import { GIFEncoder, applyPalette, quantize } from "gifenc";

const COLOURS = 127;
const EXACT_COLOURS = 24;
const LEAVE_IN_PLACE = 1;
const gif = GIFEncoder();
let before;

/**
 * Choose a palette, and find each pixel's place in it. The commonest colours are kept exactly,
 * because `quantize` would merge pale tints.
 */
function indexed(pixels) {
  const tally = new Map();
  for (const pixel of pixels) tally.set(pixel, (tally.get(pixel) ?? 0) + 1);
  tally.set(pixels[0], Number.MAX_SAFE_INTEGER); // the corner, which is in every frame and has the background's colour
  const common = [...tally.keys()].sort((a, b) => tally.get(b) - tally.get(a)).slice(0, EXACT_COLOURS);
  const bytes = new Uint8Array(pixels.buffer);
  const palette = quantize(bytes, COLOURS - EXACT_COLOURS);
  const nearest = applyPalette(bytes, palette);
  const places = new Map(common.map((pixel, k) => [pixel, palette.length + k]));
  palette.push(...common.map((pixel) => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]));
  return { palette, colours: nearest.map((place, k) => places.get(pixels[k]) ?? place) };
}

/** Add a frame. Pixels that have not changed are transparent, so the frame before shows through. */
function write({ data, width, height, delay }) {
  const pixels = new Uint32Array(data);
  const changed = (pixel, k) => pixel !== before?.[k] || k === 0;
  const { palette, colours } = indexed(pixels.filter(changed));
  const transparentIndex = palette.length;
  palette.push([0, 0, 0]);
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
