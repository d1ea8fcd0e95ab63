// Takes the place of page/bridge.js in an exported web page: it answers from a recording, not from Python.
// scoreseq/explorer/page/web_page.py writes the recording.

export class NotYet {}
export const hasPython = () => true;
export const onPython = () => {};
export const stopWaiting = () => {};
export const guarded = (task) => task();

let recording;

export async function loadRecording() {
  const bytes = Uint8Array.from(atob(document.getElementById("recording").textContent), (byte) => byte.charCodeAt(0));
  recording = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

function drawing({ link, layout }) {
  const { names, outlines, pieces, screens } = recording;
  const step = link.match(/[?&]step=([^&]*)/)?.[1];
  const index = step === "last" ? names.length - 1 : Math.max(0, names.indexOf(step));
  const screen = (["phone", "tablet"].includes(layout) && screens.small) || screens.large;
  const html = screen[index].map((number) => pieces[number]).join("");
  return { ...outlines[index], html, steps: names, link: "#/", permalink: link, frames: {}, doorFrames: [] };
}

export function ask(kind, request) {
  return kind === "draw" ? drawing(request) : { html: recording.meanings[request.name.replace(/^term /, "")] };
}
