// The reader's code as a .py file: saving one, and reading one.

const LARGEST_BYTES = 1_000_000;
const FIRST_NAME = "scoreseq-code.py"; // As scoreseq.py, the file would import itself.

/** Download the code, and return the name that was suggested for the file. */
export function saveCode(text, name = FIRST_NAME) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/x-python" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, 60_000, href);
  return name;
}

/** The `text` of a file of code, or the `problem` that keeps it from being opened. */
export async function readCode(file) {
  const refusal = (reason) => ({ problem: `“${file.name}” was not opened: ${reason}.` });
  if (file.size > LARGEST_BYTES) return refusal("it is larger than 1 MB");
  if (/\.ipynb$/i.test(file.name)) return refusal("it is a notebook. Export it from Jupyter as a .py file first");
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return refusal("the browser could not read it");
  const notText = refusal("it is not text in UTF-8, as a Python file should be");
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return text.includes("\0") ? notText : { text };
  } catch {
    return notText;
  }
}
