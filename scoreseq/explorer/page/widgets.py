"""Turn the controls that views describe, in `stories/controls.py`, into HTML."""

from collections.abc import Iterable
from functools import lru_cache

from scoreseq.explorer.page.elements import attributes, button
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.stories.controls import (
    Button,
    Pager,
    Readout,
    Section,
    SheetHead,
    Table,
    Task,
)
from scoreseq.explorer.words.glossary import Term
from scoreseq.explorer.words.reference import PaperIndex
from scoreseq.figures.markup import typeset
from scoreseq.figures.scene import Scene
from scoreseq.figures.writers.svg import standalone_svg
from scoreseq.notation import counted

Widget = str | Button | Pager | Table | Readout | Section | SheetHead | Task | PaperIndex


def _button(control: Button) -> str:
    is_switch = control.pressed is not None
    return button(
        control.label,
        id=control.key or None,
        class_="switch" if is_switch else None,
        **{f"data_{control.does}": control.what},
        aria_label=control.name or None,
        title=control.name or None,
        aria_pressed=str(control.pressed).lower() if is_switch else None,
        disabled=control.disabled,
    )


def _pager(pager: Pager) -> str:
    page, pages, more = pager
    back = Button(
        "Previous", "action", f"set page={page - 1}", "page-back", "Previous page", page < 2
    )
    onward = Button("Next", "action", f"set page={page + 1}", "page-next", "Next page", not more)
    of = f" of {pages:,}" if pages else ""
    return f'{_button(back)}<span class="page">page {page:,}{of}</span>{_button(onward)}'


def _row(tag: str, cells: Iterable[str]) -> str:
    return f"<tr>{''.join(f'<{tag}>{typeset(cell)}</{tag}>' for cell in cells)}</tr>"


def _table(table: Table) -> str:
    rows = "".join(_row("td", row) for row in table.rows)
    return f"<table><thead>{_row('th', table.heads)}</thead><tbody>{rows}</tbody></table>"


def _readout(readout: Readout) -> str:
    key, title, digits, buttons = readout
    return (
        f'<div class="readout"><h3>{typeset(title)} <small>{counted(len(digits), "digit")}</small>'
        f'</h3><div class="tools">{rendered(*buttons)}</div>'
        f'<p id="{key}" class="digits" tabindex="0">{digits}</p></div>'
    )


def _sheet_head(head: SheetHead) -> str:
    code = attributes(id="printed-qr", data_link=str(head.link))
    return (
        f'<div class="sheet-head"><p class="blank">Name</p><p>{typeset(head.text)}</p>'
        f"<div{code}></div></div>"
    )


@lru_cache(maxsize=40)
def _printed_picture(scene: Scene) -> str:
    return standalone_svg(scene, fonts=False, background="clear")


def _task(task: Task) -> str:
    pictures = "".join(map(_printed_picture, task.pictures))
    answers = "".join(f'<p class="blank">{typeset(label)}</p>' for label in task.answers)
    return f'<div class="task"><p>{typeset(task.text)}</p>{pictures}<div>{answers}</div></div>'


def _section(section: Section) -> str:
    kind = "printed" if section.printed else "appendix"
    return (
        f'<section id="{section.key}" class="{kind}"><h2>{typeset(section.title)}</h2>'
        f"{rendered(*section.parts)}</section>"
    )


def _widget(widget: Widget, met: set[Term]) -> str:
    match widget:
        case str():
            return f"<p>{prose(widget, met)}</p>"
        case Button():
            return _button(widget)
        case Pager():
            return _pager(widget)
        case Table():
            return _table(widget)
        case Readout():
            return _readout(widget)
        case SheetHead():
            return _sheet_head(widget)
        case Task():
            return _task(widget)
        case Section():
            return _section(widget)
    from scoreseq.explorer.page.contents import contents_html  # only the paper's page needs it

    return contents_html(widget)


def rendered(*widgets: Widget) -> str:
    """The widgets as HTML. A string is a paragraph of markup."""
    met: set[Term] = set()
    return "".join(_widget(widget, met) for widget in widgets)
