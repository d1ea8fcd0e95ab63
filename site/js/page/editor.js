// CodeMirror, set up for Python. It is a script of its own, loaded when the console is first shown.
import { indentWithTab, isolateHistory } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { indentUnit, syntaxHighlighting } from "@codemirror/language";
import { Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";

const FROM_ANOTHER_TAB = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];

/** A key that calls the action and does nothing else. */
const shortcut = (key, action) => ({
  key,
  run() {
    action();
    return true;
  },
});

/** The one change that turns the old text into the new, leaving their common start and end alone. */
function difference(old, text) {
  const shorter = Math.min(old.length, text.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (start + end < shorter && old.at(-1 - end) === text.at(-1 - end)) end++;
  return { from: start, to: old.length - end, insert: text.slice(start, text.length - end) };
}

/** An editor that holds `doc`. `onChange` gets the text after each change made in this tab. */
export function createEditor(doc, { onChange, onRun, onSave }) {
  const report = ({ docChanged, transactions }) => {
    const isRemote = transactions.some((change) => change.annotation(Transaction.remote));
    if (docChanged && !isRemote) onChange(text());
  };
  const view = new EditorView({
    doc,
    extensions: [
      keymap.of([shortcut("Mod-Enter", onRun), shortcut("Shift-Enter", onRun), shortcut("Mod-s", onSave), indentWithTab]),
      minimalSetup,
      lineNumbers(),
      python(),
      indentUnit.of("    "),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Python code. Escape and then Tab leaves the editor.", tabindex: "0" }),
      EditorView.updateListener.of(report),
    ],
  });
  const text = () => view.state.doc.toString();
  return {
    element: view.dom,
    text,
    /** Replace all the text, as one step that Undo can take back. */
    replace(insert) {
      const changes = { from: 0, to: view.state.doc.length, insert };
      view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, annotations: isolateHistory.of("full") });
    },
    /** Take on another tab's text. The cursor stays, and Undo cannot bring the older text back. */
    follow: (newer) => view.dispatch({ changes: difference(text(), newer), annotations: FROM_ANOTHER_TAB }),
  };
}
