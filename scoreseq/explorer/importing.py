"""A file of real results, on its way into the tournament view."""

from base64 import b64decode

from scoreseq.explorer.link import parse_link
from scoreseq.explorer.roster import lettered, link_to
from scoreseq.formats.reading import read_contents
from scoreseq.formats.scores import read_integer
from scoreseq.formats.workbook import OpenpyxlMissingError
from scoreseq.notation import counted
from scoreseq.tournament import numbered_names


def load(text: str = "", file: str = "", pick: str = "", encoding: str = "") -> dict[str, object]:
    """The link for pasted text or a base64 file, unless a choice or openpyxl is needed first."""
    try:
        contents = read_contents(b64decode(file) if file else text, encoding=encoding or None)
    except OpenpyxlMissingError:
        return {"needs": "openpyxl"}
    if contents.count > 1 and not pick:
        return {"count": contents.count}
    reading = contents.pick(read_integer(pick, "The tournament’s number") if pick else None)
    tournament, n = reading.tournament, len(reading.tournament)
    if tournament.names == numbered_names(n):
        tournament = lettered(tournament)
    link = str(link_to(tournament))
    parse_link(link)  # Long names can make too long a link.
    return {
        "link": link,
        "notice": " ".join([f"Read {counted(n, 'player')} ({reading.format}).", *reading.notes]),
    }
