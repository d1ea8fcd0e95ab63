// Finds the drawings that the build made in advance, which are shown until Python arrives. See
// tools/ahead.py.
import { NotYet } from "./bridge.js";
import { collect, unpacked } from "../runtime/unpack.js";

const { folder, stories, views } = AHEAD;
const LONGEST_VALUE = 60;

/** For each file that was asked for: a promise while it is on its way, and then its drawings. */
const files = new Map();

function partsOf(link) {
  const [path, query = ""] = link.replace(/%2C/gi, ",").split(/\?(.*)/s);
  return { route: path.replace(/^#?\/?/, ""), pairs: query.split("&").filter(Boolean) };
}

/** The file that would answer a request, if any, and the step to look for in it. */
function locate({ link, layout, beside, presented, ...more }) {
  const { route, pairs } = partsOf(link);
  const isStep = (pair) => pair.startsWith("step=");
  const query = pairs.filter((pair) => !isStep(pair)).join("&");
  const story = stories[`#/${route}${query && "?"}${query}`];
  if (!story || Object.values(more).some(Boolean)) return {};
  const step = pairs.findLast(isStep)?.slice("step=".length) ?? "";
  const narrowed = story.withProse.includes(step);
  return { file: `${story.number}-${(narrowed && beside) || layout}.bin`, step };
}

async function load(file) {
  try {
    const response = await fetch(new URL(`../${folder}/${file}`, import.meta.url));
    const text = new TextDecoder().decode(await collect(unpacked(response.body)));
    files.set(file, new Map(Object.entries(JSON.parse(text))));
  } catch {
    files.set(file, new Map()); // Python will draw them
  }
}

/** Start to download the file of drawings that this request would need. */
export function fetchAhead(request) {
  const { file } = locate(request);
  if (file && startup.supported && !files.has(file)) files.set(file, load(file));
}

/** The drawing for a request. Throws NotYet if it is still downloading, or was not made in advance. */
export function drawnAhead(request) {
  fetchAhead(request);
  const { file, step } = locate(request);
  const drawings = files.get(file);
  if (drawings instanceof Promise) throw new NotYet({ arrival: drawings });
  if (!drawings?.has(step)) throw new NotYet();
  return drawings.get(step);
}

/** Describe a link in words while it waits for Python: its view's title, and its inputs. */
export function outline(link) {
  const { route, pairs } = partsOf(link);
  const view = Object.entries(views).find(([name]) => name.startsWith(route.toLowerCase()))?.[1];
  if (!view) return {};
  const values = new URLSearchParams(pairs.join("&"));
  const short = (text) => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
  const inputs = Object.entries(view.fields)
    .filter(([key]) => values.get(key))
    .map(([key, label]) => `${label} = ${short(values.get(key).replace(/, ?/g, ", "))}`);
  return { title: view.title, detail: inputs.join("\n") };
}
