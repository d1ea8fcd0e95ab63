"""Reading the columns that the user names. No other column bears on the results."""

from collections import Counter

from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.proposals import GAMES, ChosenColumns, Evidence, Proposal, misfit
from scoreseq.formats.splitting.cells import fold, is_figure, read_flag
from scoreseq.formats.splitting.rows import NO_HEADER, Row
from scoreseq.formats.tables.gamelist.header import ListHeader
from scoreseq.formats.tables.gamelist.reader import propose_under
from scoreseq.formats.tables.headings import Meaning, meaning_of
from scoreseq.formats.tables.standings import propose_wins
from scoreseq.notation import listed, quoted


def first_full_row(rows: list[Row]) -> Row:
    """Return the first row that is as wide as most, which has the headings if there are any."""
    widths = Counter(len(row.cells) for row in rows[: 2 * HEADER_DEPTH] if not row.is_lone)
    usual = max(widths, key=widths.__getitem__, default=2)
    return next((row for row in rows if len(row.cells) >= usual), NO_HEADER)


def propose_chosen(chosen: ChosenColumns, rows: list[Row]) -> list[Proposal]:
    """Give the columns the usual headings for their roles, and read the table under those."""
    names = {fold(column) for column in chosen if isinstance(column, str)}
    headers = (row for row in rows[:HEADER_DEPTH] if names and names <= {*map(fold, row.cells)})
    header = next(headers, first_full_row(rows))
    width = max(len(row.cells) for row in rows)
    places: list[int] = []
    for column in chosen:  # of two that are headed PTS, each is taken in its turn
        if isinstance(column, int):
            same = [column - 1] if 1 <= column <= width else []
            cause = f"The columns are numbered from 1 to {width}, not {column}."
        else:
            same = [k for k, cell in enumerate(header.cells) if fold(cell) == fold(column)]
            cause = f"There is no column {quoted(column)} among {listed(header.cells, 12)}."
        if not same:
            return [misfit(GAMES, Evidence.RESEMBLANCE, cause)]
        places.append(next((k for k in same if k not in places), same[0]))
    if len(set(places)) < len(places):
        cause = "One column was named twice. Each side and each score needs its own."
        return [misfit(GAMES, Evidence.HEADINGS, cause)]
    body = [row for row in rows if row.number > header.number]
    if not names and not _is_header(header, body, places):
        header, body = NO_HEADER, [header, *body]

    def headings(*given: str) -> list[str]:
        return [dict(zip(places, given, strict=False)).get(k, "") for k in range(width)]

    if len(places) == 2:
        tables = propose_wins(header, headings("name", "wins"), body)
        if tables and len(tables[0].body) == len({row.cell(places[0]) for row in tables[0].body}):
            return tables
        given = headings("winner", "loser")
        for k, text in enumerate(header.cells):  # a draw has no other place in such a list
            given[k] = given[k] or (text if meaning_of(text) == Meaning("draws") else "")
    else:
        given = headings("player 1", "player 2", *_result_headings(header, body, places[2:]))
    return propose_under(ListHeader(header, body, given, is_chosen=True))


def _result_headings(header: Row, body: list[Row], places: list[int]) -> list[str]:
    """Return the usual headings for the one or two columns that follow the sides."""
    if len(places) == 2:
        kinds = {meaning and meaning.kind for meaning in map(meaning_of, map(header.cell, places))}
        return ["wins 1", "wins 2"] if kinds <= {"wins", "losses"} else ["score 1", "score 2"]
    cells = {fold(row.cell(places[0])) for row in body if not row.is_lone}
    is_coupon = cells == {"x"} or cells - {""} == {"1", "x"}  # then X is a draw, and not a yes
    are_flags = None not in map(read_flag, cells - {""}) and not is_coupon
    return ["wins 1"] if are_flags else ["result"]


def _is_header(row: Row, below: list[Row], places: list[int]) -> bool:
    """Tell whether a row is a header: it has no results, and no player under the two sides."""
    players = {fold(other.cell(k)) for other in below for k in places[:2]} - {""}
    if not below or any(is_figure(row.cell(k)) for k in places):
        return False
    return not any(fold(row.cell(k)) in players for k in places[:2])
