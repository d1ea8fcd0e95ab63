"""Make the files that the page offers to save."""

import json
from base64 import b64decode, b64encode
from collections.abc import Callable, Sequence
from typing import NamedTuple

from scoreseq.counting.families import SMALL, count_digits
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.drawing import Drawing
from scoreseq.explorer.page.web_page import web_page_html
from scoreseq.explorer.stories.long_work import check_finished, finished
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.count.totals import size_counted
from scoreseq.explorer.views.random.view import samples_csv
from scoreseq.explorer.views.tournament.roster import results_in
from scoreseq.figures.writers.png import with_source
from scoreseq.formats.bfile import bfile_lines, csv_lines
from scoreseq.formats.delimited import league_csv, to_csv
from scoreseq.formats.digraph6 import to_digraph6
from scoreseq.league import League

_QUICK_HANDOUT = 16
"""A handout or a web page of more steps is drawn in a worker."""


class FileType(NamedTuple):
    suffix: str
    media_type: str


FILE_TYPES = {
    "svg": FileType(".svg", "image/svg+xml"),
    "tikz": FileType(".tex", "text/x-tex"),
    "handout": FileType(".html", "text/html"),
    "web-page": FileType(".html", "text/html"),
    "python": FileType(".py", "text/x-python"),
    "console": FileType(".py", "text/x-python"),
    "bfile": FileType(".txt", "text/plain"),
    "csv": FileType(".csv", "text/csv"),
    "samples": FileType(".csv", "text/csv"),
    "table": FileType(".csv", "text/csv"),
    "digraph6": FileType(".d6", "text/plain"),
    "sage": FileType(".d6", "text/plain"),
}


def exported(link: str, form: str, progress: Callable[[float], None] = lambda _: None) -> str:
    """The text of any file but a picture. `form` is its type, followed for counts by a family."""
    kind, *family = form.split()
    if family:
        n, stake = size_counted(state_of(link))
        digits = count_digits(family[0], n, progress=progress, stake=stake)
        return "".join((bfile_lines if kind == "bfile" else csv_lines)(family[0], digits))
    if kind in ("table", "digraph6", "sage"):
        return _results(link, kind)
    if kind == "web-page":
        return web_page_html(link, progress)
    if kind == "samples":
        return samples_csv(finished(state_of(link)).link)
    if kind == "console":
        drawing = Drawing("#" + link.partition("#")[2])  # The console needs no site.
        return f"{drawing.python()}draw({drawing.permalink!r})\n"
    return Drawing(link).handout(progress) if kind == "handout" else Drawing(link).python()


def _results(link: str, kind: str) -> str:
    """The link's tournament or league as a CSV table, or as digraph6."""
    results = results_in(state_of(link).link)
    if kind == "table":
        table = league_csv(results) if isinstance(results, League) else to_csv(results)
        return "\ufeff" + table  # Without a byte-order mark Excel misreads accents.
    if isinstance(results, League):
        raise ScoreSeqError("digraph6 holds only wins and losses. Export a league as CSV.")
    line = to_digraph6(results) + "\n"
    return line.removeprefix("&") if kind == "sage" else line  # nauty needs the &; Sage rejects it


def export(
    link: str,
    form: str,
    panels: Sequence[str] | None = None,
    background: str = "paper",
    signed: bool = True,
) -> dict[str, object]:
    """A file for the page to save: its text, or the job that makes it if that takes long."""
    state, (kind, *family) = state_of(link), form.split()
    story = state.story
    if not story.steps:
        raise ScoreSeqError(story.refusal or "This view has nothing to export.")
    if family:
        n, stake = size_counted(state)
        at_stake = f"-stake-{stake}" if stake > 1 else ""
        name, slow = f"{family[0]}{at_stake}-to-{n}", n > SMALL
    else:
        check_finished(state)
        step = f"-{story.steps[state.index].name}" if kind in ("svg", "tikz") else ""
        name = f"scoreseq-{state.link.route}{step}"
        name += "-web-page" if kind == "web-page" else ""
        is_long = story.slow or len(story.steps) > _QUICK_HANDOUT
        slow = kind in ("handout", "web-page") and is_long
    file: dict[str, object] = {
        "name": name + FILE_TYPES[kind].suffix,
        "type": FILE_TYPES[kind].media_type,
    }
    if slow:
        return file | {"job": json.dumps({"task": "export", "link": link, "form": form})}
    if kind == "svg":
        return file | {"text": Drawing(link).svg(panels=panels, background=background, link=signed)}
    if kind == "tikz":
        return file | {"text": Drawing(link).tikz(panels=panels)}
    return file | {"text": exported(link, form)}


def stamp(png: str, link: str) -> dict[str, object]:
    """Write the permalink into a PNG that the page has made. Both ways it is in base64."""
    return {"png": b64encode(with_source(b64decode(png), Drawing(link).permalink)).decode()}
