"""A file of real results, on its way into the tournament view."""

import re
from base64 import b64decode

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs import MAX_PLAYERS
from scoreseq.explorer.link import LONGEST_LINK, Link, check_length
from scoreseq.explorer.views.tournament.roster import lettered, link_to
from scoreseq.formats.limits import TooManyPlayersError, fewer_players
from scoreseq.formats.reading import read_contents
from scoreseq.formats.results import Reading
from scoreseq.formats.scores import read_integer
from scoreseq.formats.tables.crosstable import BY_MAJORITY
from scoreseq.formats.workbook import OpenpyxlMissingError
from scoreseq.notation import counted
from scoreseq.tournament import numbered_names

_ONE_ROW_OF_SCORES = re.compile(r"[(\[]?\d+(?:[,; ]+\d+)+[)\]]?")


def _opened(reading: Reading) -> dict[str, object]:
    tournament, n = reading.tournament, len(reading.tournament)
    if tournament.names == numbered_names(n):
        tournament = lettered(tournament)
    # Whoever is sent the link should know this too, so it travels with it.
    passing = [note for note in reading.notes if note != BY_MAJORITY]
    link = str(link_to(tournament).put(majority=1 if BY_MAJORITY in reading.notes else None))
    check_length(link)  # Long names can make too long a link.
    notice = " ".join([f"Read {counted(n, 'player')} ({reading.format}).", *passing])
    return {"link": link, "notice": notice}


def glance(text: str = "", file: str = "") -> dict[str, object]:
    """Refuse a long file at once if its start already has too many players."""
    data = b64decode(file) if file else text.encode(errors="replace")
    try:
        with fewer_players(MAX_PLAYERS, "the page"):
            read_contents(data.rpartition(b"\n")[0])
    except TooManyPlayersError:
        raise
    except ScoreSeqError:
        pass  # Any other fault may only be that the rest is missing.
    return {}


@fewer_players(MAX_PLAYERS, "the page")
def load(text: str = "", file: str = "", pick: str = "", encoding: str = "") -> dict[str, object]:
    """The link for pasted text or a base64 file, unless a choice or openpyxl is needed first."""
    if len(text) <= LONGEST_LINK and _ONE_ROW_OF_SCORES.fullmatch(text.strip()):
        return {"link": str(Link("tournament").put(s=text.strip())), "notice": "Read as scores."}
    try:
        contents = read_contents(b64decode(file) if file else text, encoding=encoding or None)
    except OpenpyxlMissingError:
        return {"needs": "openpyxl"}
    if contents.count > 1 and not pick:
        return {"count": contents.count}
    return _opened(contents.pick(read_integer(pick, "The tournament’s number") if pick else None))
