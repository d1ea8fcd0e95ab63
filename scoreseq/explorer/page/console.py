"""The console's HTML. The page's script, console.js, fills in the editor, output and menu."""

from collections.abc import Sequence

from scoreseq.explorer.page.elements import button

_KEEPING = "This browser keeps your code, but may clear it. A saved file lasts."


def console_html(programs: Sequence[tuple[str, str]]) -> str:
    """The console, with a menu of these examples. Each is a title and its code."""
    examples = "".join(f"<li>{button(title, data_program=code)}</li>" for title, code in programs)
    return (
        '<div id="console"><div class="tools">'
        + button("Run", id="run", class_="primary", data_command="run", title="Run (Ctrl+Enter)")
        + button("Stop", id="stop", data_command="stop", disabled=True)
        + f'<details id="examples"><summary>Examples</summary><ul>{examples}</ul></details>'
        '<details id="earlier" hidden><summary>Earlier code</summary><ul></ul></details>'
        '<span id="console-status" role="status"></span></div>'
        '<div id="code"><div id="editor"></div><div id="code-files">'
        + button("Save .py", id="save-code", title="Save the code as a .py file (Ctrl+S)")
        + button("Open .py", id="open-code", title="Open a .py file")
        + '<input id="code-file" type="file" accept=".py,text/x-python,text/plain" hidden>'
        f"<p>{_KEEPING}</p></div></div>"
        '<div id="console-output" role="log" aria-label="Output" tabindex="0"></div></div>'
    )
