// The page's entry point. It listens for clicks, keys and forms, and calls the module that handles each.
import "./about.js";
import { guarded } from "./bridge.js";
import { openProgram, run, stop } from "./console.js";
import { addCard, adopt, editing } from "./deck.js";
import { complain, dialog, openDialog, reopenDialog } from "./dialogs.js";
import { pauseOrPlayDoor } from "./door.js";
import { dragByKey } from "./dragging.js";
import { actionOf, moveCursor, tableAt } from "./figure.js";
import { importResults, importTransfer } from "./importing.js";
import "./overflow.js";
import { act, followAddress, mode, page, redrawIfReshaped, toggleSetting } from "./page.js";
import { choose, toggleAllPanels, zoom } from "./panels.js";
import { jump, leave } from "./playback.js";
import { printSheet } from "./printing.js";
import "./progress.js";
import { copy, save } from "./saving.js";
import { STEPPING_COMMANDS, STEPPING_KEYS, follow } from "./stepping.js";

const COMMANDS = {
  ...STEPPING_COMMANDS,
  more: () => toggleSetting("unfolded"),
  "all-panels": toggleAllPanels,
  "zoom-in": () => zoom(2),
  "zoom-out": () => zoom(1 / 2),
  "add-step": () => addCard(false),
  "add-story": () => addCard(true),
  adopt,
  run,
  stop,
  print: printSheet,
  close: () => dialog.close(),
  "door-pause": pauseOrPlayDoor,
};

const KEYS = {
  ...STEPPING_KEYS,
  "+": COMMANDS["zoom-in"],
  "-": COMMANDS["zoom-out"],
  "?": () => openDialog("keys"),
};

const fieldsOf = (form) => (form ? Object.fromEntries(new FormData(form)) : {});

/** Send an action to the view. Show its refusal, or else close or refresh the dialog. */
function perform(action, fields, address) {
  const problem = editing(() => act(action, fields, { address }));
  if (problem) return complain(problem);
  // After a player or a card is removed the list stays open, for the next one.
  if (dialog.open && action.includes(" ")) return reopenDialog();
  dialog.close();
  document.querySelector("#verdict:not(:empty)")?.scrollIntoView({ block: "nearest" });
}

function submit(form) {
  // On a phone the keyboard would cover the figure.
  if (matchMedia("(pointer: coarse)").matches) document.activeElement.blur();
  guarded(() => (form.id === "import-form" ? importResults() : perform(form.dataset.action, fieldsOf(form), form.dataset.link)));
}

/** What a click on this control does, by the data attribute that it has. */
const CLICKS = {
  command: (name, control) => COMMANDS[name](control),
  step: (name) => jump(page.steps.indexOf(name)),
  dialog: openDialog,
  panel: choose,
  program: openProgram,
  action: (_, control, event) => {
    const action = actionOf(control, event);
    if (control.dataset.confirm && !confirm(control.dataset.confirm)) return;
    if (action.startsWith("#")) return follow(action);
    return perform(action, dialog.open ? fieldsOf(control.form) : {});
  },
  copy: (id, control) => copy(document.getElementById(id).textContent, control),
  scroll: (id) => document.getElementById(id).scrollIntoView(),
  export: async (form, control) => {
    const problem = await save(form, control);
    if (problem) complain(problem);
  },
};
const CLICKABLE = Object.keys(CLICKS).map((name) => `[data-${name}]:not(form)`).join();

function activate(control, event) {
  const name = Object.keys(CLICKS).find((key) => key in control.dataset);
  guarded(() => CLICKS[name](control.dataset[name], control, event));
}

const closeMenu = () => document.getElementById("examples")?.removeAttribute("open");
const typing = (node) => node.matches?.("input:not(#scrub), textarea, select, [contenteditable]");
let clicked; // The element that was last clicked. Space still plays while the focus is on it.

document.addEventListener("click", (event) => {
  const { target } = event;
  clicked = event.detail ? document.activeElement : null;
  if (!target.closest("summary")) closeMenu();
  const anchor = target.closest('a[href^="#"]:not([target])');
  const button = target.closest("button");
  const control = tableAt(event) ?? target.closest(CLICKABLE);
  if (anchor && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    guarded(() => follow(anchor.getAttribute("href")));
  } else if (button?.type === "submit" && button.form) {
    // Enter in a field clicks this button too. In a sandboxed frame no submit event would follow.
    event.preventDefault();
    if (button.form.reportValidity()) submit(button.form);
  } else if (control) activate(control, event);
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  submit(event.target);
});

document.addEventListener("change", ({ target }) => {
  if (target.id === "chapter") guarded(() => follow(target.value));
  if (target.id === "import-file" && target.files.length) guarded(importResults);
});

// Show appears when a field is entered, and stays for this view. If it went with the focus, the buttons beside it
// would move away under a click.
document.addEventListener("focusin", ({ target }) => {
  if (target.closest("#inputs form")) document.documentElement.toggleAttribute("data-typing", true);
});

// A card's words are saved as they are typed, so that closing the dialog loses none.
document.addEventListener("input", ({ target }) => {
  if (!target.closest(".cards")) return;
  guarded(() => {
    const problem = editing(() => act("retitle", fieldsOf(target.form), { replace: true, still: true }));
    if (problem) complain(problem);
  });
});

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (dialog.open || event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === "Tab") clicked = null;
  if (dragByKey(event)) return event.preventDefault();
  if (key === "Escape") {
    target.closest("#examples")?.firstElementChild.focus();
    closeMenu();
    return guarded(leave);
  }
  if (typing(target) && (!key.startsWith("Page") || target.isContentEditable)) return;
  const pressed = key === "Enter" || key === " ";
  if (pressed && target.matches("#scene [data-action]")) activate(target, event);
  else if (pressed && target.matches("button, summary") && target !== clicked) return;
  else if (!moveCursor(event)) {
    // With nothing to step through, the keys keep their usual work of scrolling.
    const scrolls = /^(Page|Home|End| )/.test(key) && page.steps.length < 2 && page.route !== "tour";
    if (!KEYS[key] || (scrolls && !mode())) return;
    guarded(KEYS[key]);
  }
  event.preventDefault();
});

document.addEventListener("dragover", (event) => {
  if (event.dataTransfer.types.includes("Files")) event.preventDefault();
});
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  const held = new DataTransfer();
  held.items.add(event.dataTransfer.files[0]);
  guarded(() => importTransfer(held.files));
});
document.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text");
  // One line, or a column of numbers, is scores for the field; anything longer is results.
  const isTable = text.trim().includes("\n") && !/^(\s*\d{1,3}\r?\n)*\s*\d{1,3}\s*$/.test(text);
  if (dialog.open || page.route !== "tournament" || !text || (typing(event.target) && !isTable)) return;
  event.preventDefault();
  guarded(() => importTransfer(null, text));
});

addEventListener("hashchange", () => {
  dialog.close();
  guarded(() => followAddress({ renewed: true }));
});
addEventListener("resize", () => guarded(redrawIfReshaped));
guarded(followAddress);
startup.reach("page"); // This comes last, so that a script that was cut short does not report success.
