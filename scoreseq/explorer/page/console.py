"""The console's frame. The page's script puts the editor and the output into it."""

from collections.abc import Sequence

from scoreseq.explorer.page.elements import button


def console_html(programs: Sequence[tuple[str, str]]) -> str:
    examples = "".join(f"<li>{button(title, data_program=code)}</li>" for title, code in programs)
    return (
        '<div id="console"><div class="tools">'
        + button("Run", id="run", class_="primary", data_command="run", title="Run (Ctrl+Enter)")
        + button("Stop", id="stop", data_command="stop", disabled=True)
        + f'<details id="examples"><summary>Examples</summary><ul>{examples}</ul></details>'
        '<span id="console-status" role="status"></span></div><div id="editor"></div>'
        '<div id="console-output" role="log" aria-label="Output" tabindex="0"></div></div>'
    )
