// Makes a GIF of some steps, by running the page's own motion on a scene that is not shown.
import { ask } from "./bridge.js";
import { syncScene } from "./morph.js";
import { plan } from "./moves.js";

const WIDEST = 960;
const FRAMES = 20; // to a step
const [MOTION_MS, HOLD_MS] = [1100, 1500];

function sceneFrom(svg) {
  const { content } = Object.assign(document.createElement("template"), { innerHTML: svg });
  return content.firstElementChild;
}

async function pixelsOf(scene, { style, background }, context) {
  const { width, height } = context.canvas;
  const markup = new XMLSerializer().serializeToString(scene);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><style>${style}</style>${markup}</svg>`;
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  context.fillStyle = background;
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, width, height).data.buffer;
}

/** Yield each frame's scene with its duration. Use it at once, since the next frame changes the same element. */
function* moments(sceneAt, first, last) {
  let scene = sceneAt(first);
  yield [scene, HOLD_MS];
  for (let index = first + 1; index <= last; index++) {
    const fresh = sceneAt(index);
    if (fresh.getAttribute("viewBox") === scene.getAttribute("viewBox")) {
      const motion = plan(scene, syncScene(scene, fresh));
      for (let k = 1; k < FRAMES; k++) {
        motion.show(k / FRAMES);
        yield [scene, MOTION_MS / FRAMES];
      }
      motion.finish();
    } else scene = fresh;
    yield [scene, HOLD_MS];
  }
}

/** Start to make a GIF. Like `runJob`, this returns a promise of the `result` and a function to `cancel`. */
export function film(link, { first, last, panels }, reel, onProgress) {
  const sceneAt = (index) => sceneFrom(ask("reel-scene", { link, index, panels }).svg);
  const worker = new Worker(new URL("gif.js", import.meta.url), { type: "module" });
  let cancel;
  let over = false;
  const send = (...message) =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.postMessage(...message);
    });
  const shoot = async () => {
    const box = sceneAt(first).getAttribute("viewBox").split(" ").slice(2);
    const [width, height] = box.map((side) => Math.round(side * Math.min(1.2, WIDEST / Math.max(...box))));
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    await pixelsOf(sceneAt(first), reel, context); // Safari loads a picture's fonts only after drawing it once.
    let done = 0;
    for (const [scene, delay] of moments(sceneAt, first, last)) {
      const data = await pixelsOf(scene, reel, context);
      if (over) return;
      await send({ data, width, height, delay }, [data]);
      onProgress(++done / (1 + FRAMES * (last - first)));
    }
    return send(null);
  };
  const result = new Promise((resolve, reject) => {
    const fail = (cause) => reject(new Error("The GIF could not be made. Try fewer steps or panels, or reload the page.", { cause }));
    cancel = () => reject(new DOMException("The GIF was cancelled.", "AbortError"));
    worker.onerror = fail;
    shoot().then(resolve, fail);
  }).finally(() => {
    over = true;
    worker.terminate();
  });
  return { result, cancel };
}
