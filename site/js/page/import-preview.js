// What the import dialog shows of a file before it is used, and the choices that go with that.
import { complain } from "./dialogs.js";

export const element = (name) => document.getElementById(`import-${name}`);

const switches = () => [...element("switches").children];
const pickers = () => [...element("columns").querySelectorAll("select:not([name])")];
const field = (name) => element("form").elements[name];
const isOn = (control) => control.getAttribute("aria-pressed") === "true";
const made = (tag, ...content) => {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
};
const fill = (name, items) => element(name).replaceChildren(...items.map((item) => made("li", ...[item].flat())));

/** Return what the user has chosen. The columns count only once both sides are picked. */
export function choices() {
  const [first, second, ...results] = pickers().map(({ value }) => Number(value));
  return {
    pick: element("pick").querySelector("[name=pick]")?.value || "1",
    only: field("only").value,
    table_kind: field("kind").value,
    columns: first && second ? [first, second, ...results.filter(Boolean)] : [],
    switches: switches().filter(isOn).map(({ name }) => name),
  };
}

/** Reset the choices, since another file needs others. */
export function forget() {
  for (const control of switches()) {
    control.setAttribute("aria-pressed", "false");
    control.hidden = true;
  }
  for (const picker of [...pickers(), field("only")]) picker.replaceChildren();
  field("kind").value = "";
  element("columns").open = element("roles").open = false;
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

/** Offer the rows that have one value, and first those parts that are known to be read. */
function offerValues({ values = [], advised = [] }) {
  const { value: chosen, selectedOptions: [option] } = field("only");
  const group = (label, entries) => Object.assign(made("optgroup", ...entries.map(([text, name]) => new Option(name, text))), { label });
  const groups = values.map(([heading, entries]) => group(heading, entries));
  const kept = field("only").querySelector("[data-advised]");
  if (advised.length) groups.unshift(group("Round robins", advised.map((text) => [text, text])));
  else if (kept && chosen) groups.unshift(kept);
  if (advised.length) groups[0].dataset.advised = "";
  field("only").replaceChildren(new Option("All the rows", ""), ...groups);
  if (chosen && ![...field("only").options].some(({ value }) => value === chosen)) field("only").append(option);
  field("only").value = chosen;
  element("only").hidden = !groups.length;
}

function showRoles({ roles = [] }) {
  element("roles").hidden = !roles.length;
  const rows = roles.map((role) => made("tr", ...role.map((text) => made("td", text))));
  element("roles").querySelector("tbody").replaceChildren(...rows);
}

function offerColumns({ headings = [], offers = [] }) {
  element("columns").hidden = headings.length < 2 && !offers.includes("kind") && !field("kind").value;
  element("columns").open ||= offers.includes("columns") || offers.includes("kind");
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
  offerValues(answer);
  offerColumns(answer);
  showRoles(answer);
  // A switch stays once it has been offered, so that none moves from under the finger.
  for (const control of switches()) {
    const isUseful = offers.includes(control.name) || (control.name === "reverse" && preview);
    if (isUseful) control.hidden = false;
  }
  if (preview?.repeats) for (const name of ["league", "majority"]) field(name).hidden = false;
  element("choices").hidden = false;
  if (preview) showPreview(preview);
  // A fault that no choice can mend is mended in the text, so that stays in view.
  const canChoose = answer.count || offers.some((offer) => offer !== "columns" || answer.headings?.length > 1);
  turnTo(!preview && !canChoose && element("back").hidden, Boolean(preview));
  if (problem) complain(problem);
  else document.getElementById("dialog-problem").hidden = true;
  if (!focused.offsetParent || !focused.closest("#import-form")) {
    const next = preview ? element("open") : offers.map(field).find(Boolean);
    next?.focus({ preventScroll: true });
  }
}
