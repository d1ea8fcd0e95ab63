// Prints a worksheet, and adds its QR code. That needs the site's address, which Python's drawings lack.
import { ask, guarded, hasPython } from "./bridge.js";
import { address } from "./page.js";
import { install } from "../runtime/runtime.js";

const codes = new Map();
let installed;

async function showCode() {
  const place = () => document.getElementById("printed-qr");
  if (!place() || !hasPython()) return;
  try {
    await (installed ??= install("segno"));
  } catch {
    installed = null; // The sheet prints without its code, and the next attempt may succeed.
    return;
  }
  if (!place()) return;
  const link = address().split("#")[0] + place().dataset.link;
  if (!codes.has(link)) codes.set(link, ask("qr", { link }).html);
  place().innerHTML = codes.get(link);
}

export async function printSheet() {
  await showCode();
  print();
}

// Draw the code in advance on a computer, where the browser's own Print may be used at any moment. A phone is
// spared the download.
function prepare() {
  if (installed || matchMedia("(pointer: fine)").matches) guarded(showCode);
}
startup.when("idle", () => {
  prepare();
  addEventListener("drawn", prepare);
});
