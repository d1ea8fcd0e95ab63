"""Proposing a list of games. It has a header, or else gets the headings that its shape shows."""

from collections import Counter
from itertools import dropwhile

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.proposals import GAMES, Evidence, Proposal, misfit
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.cells import is_figure, read_number, words
from scoreseq.formats.splitting.rows import NO_HEADER, Row
from scoreseq.formats.tables.gamelist.columns import game_columns
from scoreseq.formats.tables.gamelist.games import game_rows, propose_games
from scoreseq.formats.tables.gamelist.header import ListHeader
from scoreseq.formats.tables.headings import is_known, meaning_of
from scoreseq.formats.tables.names import paired_columns, with_corner
from scoreseq.formats.vocabulary import SCORE

# N is a name, # a number, and - a score such as 3-1.
_HEADINGS_BY_SHAPE = {
    "N#N#": "player 1,score 1,player 2,score 2",
    "NN##": "player 1,player 2,score 1,score 2",
    "N##N": "player 1,score 1,score 2,player 2",
    "N-N": "player 1,score,player 2",
    "NN-": "player 1,player 2,score",
}


def propose_lists(rows: list[Row]) -> list[Proposal]:
    """Try each of the first rows as a header, and then the rows as they are."""
    for top, row in enumerate(rows[:HEADER_DEPTH]):
        is_game = _shape(row) in _HEADINGS_BY_SHAPE  # even if its players are called Home and Away
        if not is_game and sum(meaning_of(cell) is not None for cell in row.cells) > 1:
            row = with_corner(row, rows[top + 1 :])
            if proposals := propose_under(ListHeader(row, rows[top + 1 :], row.cells)):
                return proposals
    body = [row for row in rows if not row.is_lone]
    games = list(dropwhile(lambda row: len(row.cells) < 3, body))
    shapes = map(_shape, games)
    shape = next(shapes, "")
    if shape in _HEADINGS_BY_SHAPE and all(other == shape for other in shapes):
        above = [row for row in rows[:HEADER_DEPTH] if row.number == games[0].number - 1]
        if above and sum(word in SCORE for word in words(" ".join(above[0].cells))) > 1:
            cause = f"Row {above[0].number} looks like a header, but does not fit the columns."
            return [misfit(GAMES, Evidence.SHAPE, f"{cause} Part the cells with commas or tabs.")]
        note = "There is no header, so each row was read as two players and their scores."
        header = ListHeader(NO_HEADER, games, _HEADINGS_BY_SHAPE[shape].split(","))
        return propose_under(header, GameLog("list of games", "", notes=[note]))
    return _resemblance(body[:200])


def propose_under(
    header: ListHeader, template: GameLog | None = None, faults: dict[int, str] | None = None
) -> list[Proposal]:
    """Propose the rows under a header, if it has two sides and something decides between them.

    A notation gives a `template`, an empty log that describes it, and the `faults` of its rows.
    """
    try:
        columns = game_columns(header)
    except ScoreSeqError as error:
        return [misfit(GAMES, header.evidence, str(error))]
    if not columns:
        return []
    if header.row.number and (other := _another_header(header, columns.sides)):
        cause = f"Row {other.number} is a header unlike that of row {header.row.number}."
        return [misfit(GAMES, header.evidence, f"{cause} Make the two alike.")]
    body = game_rows(columns, faults or {})
    return propose_games(columns, template or GameLog("list of games", ""), faults or {}, body)


def missing_side(rows: list[Row]) -> str:
    """Return the refusal for a list of games that has a column for one side only, or else ""."""
    row, *below = [row for row in rows[:200] if not row.is_lone] or [NO_HEADER]
    header = ListHeader(row, below, row.cells)
    meanings = {k: meaning for k, meaning in enumerate(header.meanings) if meaning}
    players = [k for k in meanings if meanings[k].kind == "player"]
    if len(players) != 1 or not meanings[players[0]].family or any(map(is_figure, row.cells)):
        return ""
    k = players[0]
    recurs = 0 < len(header.different(k)) < len(header.body)
    has_result = any(x.kind == "result" or x.family for j, x in meanings.items() if j != k)
    is_word = len(row.cells[k]) > 1  # a single letter may be a player
    if not (is_word and (recurs or has_result)) or paired_columns(header.body):
        return ""
    return (
        f"Row {row.number} heads a list of games with one side under {row.cells[k]}, but no "
        "column holds the other side. Add it, as in winner,loser or home,away,score."
    )


def _another_header(header: ListHeader, sides: tuple[int, int]) -> Row | None:
    """Find a row of known headings below the first. Unlike names, they are in no other row."""
    times = Counter(header.cells[sides[0]] + header.cells[sides[1]])
    for row in header.body if 1 in times.values() and len(header.body) > 1 else ():
        is_alone = all(times[row.cell(k)] == 1 for k in sides)
        if is_alone and sum(map(is_known, row.cells)) > 1 and not any(map(is_figure, row.cells)):
            return row
    return None


def _shape(row: Row) -> str:
    """Return a sign for each cell of a row, as in the keys of `_HEADINGS_BY_SHAPE`."""
    signs = ""
    for cell in row.cells:
        is_score = is_figure(cell) and any(map(str.isnumeric, cell))
        signs += "#" if read_number(cell) is not None else "-" if is_score else "N" if cell else " "
    return signs


def _resemblance(body: list[Row]) -> list[Proposal]:
    """Return the refusal for rows that look like games, but do not say who won."""
    names = {cell for row in body for cell in row.cells}
    are_numbered = all(map(str.isdecimal, names)) and "2" in names
    pairs = paired_columns(body[1:]) or paired_columns(body)
    if len(body) > 2 and all(len(row.cells) == 2 for row in body) and (pairs or are_numbered):
        cause = (
            "but nothing says which column holds the winner. Put a header above it: winner,loser"
        )
    elif pairs and len(body) > 2:
        cause = (
            f"with the players in columns {pairs[0][0] + 1} and {pairs[0][1] + 1}, but no header "
            "that is understood says who won. Head it, for example, winner,loser or home,away,score"
        )
    else:
        return []
    return [misfit(GAMES, Evidence.SHAPE, f"This looks like a list of games, {cause}.")]
