// The script of an exported web page. It is the page's own stepping and motion, over a recording.
// The build lays this folder over page/, so "./bridge.js" and "./jobs.js" are the files here.
import "./about.js";
import { loadRecording } from "./bridge.js";
import "./figure.js";
import "./meanings.js";
import "./overflow.js";
import { followAddress, redrawIfReshaped } from "./page.js";
import { leave } from "./playback.js";
import { STEPPING_COMMANDS, STEPPING_KEYS } from "./stepping.js";

const KEYS = { ...STEPPING_KEYS, Escape: leave };

function onClick({ target, detail }) {
  const control = target.closest("[data-command], [data-scroll]");
  if (!control) return;
  if (detail) control.blur(); // so that Space plays
  if (control.dataset.scroll) document.getElementById(control.dataset.scroll).scrollIntoView();
  else STEPPING_COMMANDS[control.dataset.command]?.();
}

function onKey(event) {
  const { target, key } = event;
  const belongsToControl = target.matches("select") ? !key.startsWith("Page") : target.matches("button") && key === " ";
  if (!KEYS[key] || belongsToControl || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  KEYS[key]();
}

loadRecording().then(() => {
  followAddress();
  document.addEventListener("click", onClick);
  document.addEventListener("keydown", onKey);
  addEventListener("hashchange", () => followAddress());
  addEventListener("resize", redrawIfReshaped);
});
