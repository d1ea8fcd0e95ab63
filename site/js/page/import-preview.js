// What the import dialog shows of a file before it is used, and the choices that go with that.
import { complain } from "./dialogs.js";

export const element = (name) => document.getElementById(`import-${name}`);

const switches = () => [...element("switches").children];
const pickers = () => [...element("columns").querySelectorAll("select")];
const isOn = (control) => control.getAttribute("aria-pressed") === "true";
const made = (tag, ...content) => {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
};
const fill = (name, items) => element(name).replaceChildren(...items.map((item) => made("li", ...[item].flat())));

/** What the reader has chosen. Columns count from when both sides are picked. */
export function choices() {
  const [first, second, ...results] = pickers().map(({ value }) => Number(value));
  return {
    pick: element("pick").querySelector("[name=pick]")?.value || "1",
    columns: first && second ? [first, second, ...results.filter(Boolean)] : [],
    switches: switches().filter(isOn).map(({ name }) => name),
  };
}

/** Another file needs other choices. */
export function forget() {
  for (const control of switches()) {
    control.setAttribute("aria-pressed", "false");
    control.hidden = true;
  }
  for (const picker of pickers()) picker.replaceChildren();
  element("columns").open = false;
  element("choices").hidden = document.getElementById("dialog-problem").hidden = true;
  offerPick({});
}

function offerPick({ count, menu }) {
  const [label, old] = element("pick").children;
  const offered = JSON.stringify(menu ?? count);
  element("pick").hidden = !count;
  if (old?.dataset.offered === offered) return;
  old?.remove();
  if (!count) return;
  label.textContent = `There are ${count.toLocaleString("en")} tournaments here. Read${menu ? "" : " number"}`;
  const control = menu
    ? made("select", ...menu.map(([value, name]) => new Option(name, value)))
    : Object.assign(made("input"), { type: "number", min: 1, max: count, value: 1 });
  Object.assign(control, { name: "pick" }).dataset.offered = offered;
  element("pick").append(control);
}

function offerColumns({ headings = [], offers = [] }) {
  element("columns").hidden = headings.length < 2;
  element("columns").open ||= offers.includes("columns");
  for (const picker of pickers()) {
    const { value } = picker;
    picker.replaceChildren(new Option("—", ""), ...headings.map((text, k) => new Option(`${k + 1}: ${text}`, k + 1)));
    picker.value = value <= headings.length ? value : "";
  }
}

function showPreview({ summary, games, unit, standings, notes }) {
  element("summary").textContent = summary;
  element("unit").textContent = unit;
  element("games").parentNode.hidden = !games.length;
  fill("games", games);
  fill("standings", standings.map(([name, score]) => [made("b", score), made("span", name)]));
  fill("notes", notes);
}

/** Show the form that takes a file, or else what was made of one. */
function turnTo(isSource, canOpen = false) {
  element("source").hidden = element("read").hidden = !isSource;
  element("back").hidden = isSource;
  element("preview").hidden = element("open").hidden = !canOpen;
}

export function showSource() {
  element("file").value = ""; // or else picking the same file again would do nothing
  forget();
  turnTo(true);
  element("text").focus();
}

/** Show Python's answer: a preview, or a refusal with the choices that might lift it. */
export function show(answer) {
  const { preview, problem, offers = [] } = answer;
  const focused = document.activeElement;
  offerPick(answer);
  offerColumns(answer);
  // A switch stays once it has been offered, so that none moves from under the finger.
  for (const control of switches()) {
    const isUseful = offers.includes(control.name) || (control.name === "reverse" && preview);
    if (isUseful) control.hidden = false;
  }
  if (preview?.repeats) for (const name of ["league", "majority"]) element("form").elements[name].hidden = false;
  element("choices").hidden = false;
  if (preview) showPreview(preview);
  // A fault that no choice can mend is mended in the text, so that stays in view.
  const canChoose = answer.count || offers.some((offer) => offer !== "columns" || answer.headings?.length > 1);
  turnTo(!preview && !canChoose && element("back").hidden, Boolean(preview));
  if (problem) complain(problem);
  else document.getElementById("dialog-problem").hidden = true;
  if (!focused.offsetParent || !focused.closest("#import-form")) {
    const next = preview ? element("open") : switches().find((control) => !control.hidden);
    next?.focus({ preventScroll: true });
  }
}
