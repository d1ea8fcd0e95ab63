// Shortens the snapshot by leaving out its blocks of zeros, which take time to store, read and check.
// The short form has the full length, then a byte for each block that says whether it is kept, and
// then the blocks that are kept.

const BLOCK = 1 << 16;
const HEADER = 4;

const blocksOf = (bytes) =>
  Array.from({ length: Math.ceil(bytes.length / BLOCK) }, (_, k) => bytes.subarray(k * BLOCK, (k + 1) * BLOCK));

/** The short form of these bytes. */
export function withoutZeroBlocks(bytes) {
  const blocks = blocksOf(bytes);
  const kept = blocks.map((block) => block.some(Boolean));
  const short = new Uint8Array(HEADER + blocks.length + kept.filter(Boolean).length * BLOCK);
  new DataView(short.buffer).setUint32(0, bytes.length);
  short.set(kept, HEADER);
  blocks.filter((_, k) => kept[k]).forEach((block, k) => short.set(block, HEADER + blocks.length + k * BLOCK));
  return short;
}

/** The bytes that a short form stands for. */
export function withZeroBlocks(short) {
  const bytes = new Uint8Array(new DataView(short.buffer).getUint32(0));
  const blocks = blocksOf(bytes);
  const kept = blocksOf(short.subarray(HEADER + blocks.length));
  blocks.filter((_, k) => short[HEADER + k]).forEach((block, k) => block.set(kept[k].subarray(0, block.length)));
  return bytes;
}
