// CodeMirror, set up for Python. It is a script of its own, loaded when the console is first shown.
import { indentWithTab } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";

export function createEditor(doc, { onChange, onRun }) {
  const run = () => {
    onRun();
    return true; // so that the key does nothing else
  };
  const view = new EditorView({
    doc,
    extensions: [
      keymap.of([...["Mod-Enter", "Shift-Enter"].map((key) => ({ key, run })), indentWithTab]),
      minimalSetup,
      lineNumbers(),
      python(),
      indentUnit.of("    "),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Python code. Escape and then Tab leaves the editor.", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
    ],
  });
  return {
    element: view.dom,
    text: () => view.state.doc.toString(),
    replace(from, insert) {
      const changes = { from, to: view.state.doc.length, insert };
      view.dispatch({ changes, selection: { anchor: from + insert.length }, scrollIntoView: from > 0 });
    },
  };
}
