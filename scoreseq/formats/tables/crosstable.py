"""Turning a cross-table into results: the cell in row a and column b tells how a did against b."""

from functools import lru_cache
from itertools import combinations

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import check_players
from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.results import BY_SIGN, UNPLAYED, Record, Results, single_game
from scoreseq.formats.tables.cells import (
    Result,
    Row,
    check_not_times,
    check_points,
    fold,
    not_a_result,
    read_number,
    read_result,
    sign,
    words,
)
from scoreseq.formats.tables.direction import corner_of, rows_win
from scoreseq.formats.tables.headings import FAMILIES, LOSER, WINNER
from scoreseq.formats.tables.margins import check_margins
from scoreseq.formats.tables.placement import Layout
from scoreseq.formats.tables.series import read_series

_EMPTY = Result("empty")
_ZERO = Result("number")
_LOST = Result("verdict", -1)
_ASSUMED = (
    "Nothing says whether the rows or the columns win, so a larger number was read as better for "
    "its row. If it is the other way round, reverse the results."
)

Grid = list[list[Result]]


def read_crosstable(layout: Layout, rows: list[Row]) -> Results:
    """Return the games of the table, which stands among these rows."""
    n = len(layout.rows)
    check_players(n)
    said = rows_win(layout, rows)
    how = "each cell tells how its " + (
        "column did against its row" if said is False else "row did against its column"
    )
    results = Results("cross-table", how, is_grid=True, is_named=layout.names is not None)
    for k, row in enumerate(layout.rows):
        results.player(str(k), layout.names[k] if layout.names else f"player {k}", row.number)
    texts = [[row.cell(k) for k in layout.columns] for row in layout.rows]
    for a in range(n):
        texts[a][a] = ""
    if series := read_series(texts, results):
        counts, records = False, series
        results.notes.append("Each cell was read as several games.")
    else:
        counts, records = _read_cells(texts, layout, results)
    for a, b, record in records:
        turned = record.turned()._replace(score=None) if said is False else record
        results.add(a, b, turned, layout.rows[a].number)
    results.notes += check_margins(layout, results.games, counts, is_turned=said is False)
    if said is False:
        results.notes.append("As its labels say, the table's columns were read as the winners.")
    elif said is None and (counts or _has_unread_axes(layout, rows)):
        results.notes.append(_ASSUMED)
    return results


def _has_unread_axes(layout: Layout, rows: list[Row]) -> bool:
    """A corner in two parts, or a word above the header, may say what was not understood."""
    if any(read_number(layout.rows[0].cell(k)) is not None for k in layout.columns[1:]):
        above = [row.cells for row in rows if row.number == layout.header.number - 1]
        is_axis = any({*words(" ".join(cells))} & (WINNER | LOSER) for cells in above)
        return is_axis or any(mark in corner_of(layout) for mark in "/\\")
    return False


def _read_cells(
    texts: list[list[str]], layout: Layout, results: Results
) -> tuple[bool, list[tuple[int, int, Record]]]:
    """Return whether the cells are counts, and the record of each pair, from its two cells."""
    grid = _read_grid(texts, results)
    kinds = {result for row in grid for result in row}
    numbers = {result.value for result in kinds if result.kind == "number"}
    signed = min(numbers, default=0) < 0
    counts = not numbers <= {-1, 0, 0.5, 1} or (1 in numbers and "out of" in corner_of(layout))
    is_whole = any(any(r is not _EMPTY for r in row[:a]) for a, row in enumerate(grid))
    is_whole &= any(any(r is not _EMPTY for r in row[a:]) for a, row in enumerate(grid))
    _check_diagonal(layout, results, is_whole=is_whole, counts=counts)
    if counts and is_whole and _omits_zeros(grid, kinds):
        grid = [[_ZERO if r is _EMPTY else r for r in row] for row in grid]
        results.notes.append("Empty cells were read as 0.")
    elif not counts and not is_whole and _ZERO in kinds and not signed:
        results.notes.append("Half of the table is empty, so 0 was read as a loss for the row.")
        grid = [[_LOST if r == _ZERO else r for r in row] for row in grid]
    pairs = list(combinations(range(len(grid)), 2))
    if _has_two_legs(grid, layout):
        results.how = "each cell is a game of its own, with the score of its row first"
        if FAMILIES["venue"][1] & {*words(corner_of(layout))[:1]}:
            results.notes.append("The rows play away, but their scores were taken to come first.")
        legs = [(a, b) for pair in pairs for a, b in (pair, pair[::-1]) if grid[a][b] is not _EMPTY]
        return counts, [(a, b, _single(grid[a][b])) for a, b in legs]
    shares = {frozenset((grid[a][b].value, grid[b][a].value)) for a, b in pairs if counts}
    if three_one_nil := shares == {frozenset((3, 0)), frozenset((1,))}:
        results.notes.append("The cells 3, 1 and 0 were read as a win, a draw and a loss.")
    records = []
    for a, b in pairs:
        x, y = grid[a][b], grid[b][a]
        if x.kind == y.kind == "number" and (
            (signed and (counts or x == y == _ZERO)) or three_one_nil
        ):
            record: Record | str = BY_SIGN[sign(x.value - y.value)]
        else:
            record = _decide(x, y, counts)
        if isinstance(record, str):
            where = results.where(results.places[a], results.places[b])
            names = results.names
            raise ScoreSeqError(f"{where}: the game between {names[a]} and {names[b]} {record}.")
        records.append((a, b, record))
    return counts, records


def _read_grid(texts: list[list[str]], results: Results) -> Grid:
    different = {text for row in texts for text in row}
    check_points(different)
    check_not_times(different, is_headed=True)
    dash = _LOST if "+" in {fold(text).lstrip("'") for text in different} else _EMPTY
    meanings = {}
    for text in different:
        if result := read_result(text):
            meanings[text] = {"dash": dash, "empty": _EMPTY}.get(result.kind, result)
    for a, row in enumerate(texts):
        for b, cell in enumerate(row):
            if cell not in meanings:
                where = results.where(results.places[a])
                raise not_a_result(cell, where, results.names[a], results.names[b])
    return [[meanings[cell] for cell in row] for row in texts]


def _check_diagonal(layout: Layout, results: Results, *, is_whole: bool, counts: bool) -> None:
    """Allow any mark on the diagonal, but not a win that only some players have there."""
    marks = [row.cell(k) for row, k in zip(layout.rows, layout.columns, strict=True)]
    wins = [
        k
        for k, (mark, name) in enumerate(zip(marks, results.names, strict=True))
        if (result := read_result(mark)) and result.value >= 1 and fold(mark) != fold(name)
    ]
    if not wins:
        return
    pairs = {frozenset(row.cells[:2]) for row in layout.rows}
    if not layout.names and len(marks) == len(pairs) == len(frozenset().union(*pairs)) == 3:
        raise ChoiceError(
            "These rows could be a matrix, or a list of games with weights. For a matrix, put 0 "
            "on the diagonal; for games, put a header above them: winner,loser,weight.",
            "columns",
        )
    numbering = [read_number(mark) for mark in marks] == list(range(1, len(marks) + 1))
    if is_whole and (len(set(marks)) == 1 or numbering):
        return
    # Unless a header vouches for the columns, names beside any numbers at all would pass.
    is_headed = all(map(layout.header.cell, layout.columns)) and len(marks) > 2
    if is_whole and counts and layout.names and is_headed and 2 * len(wins) > len(marks):
        results.notes.append("The numbers on the diagonal were ignored.")
        return
    raise ScoreSeqError(
        f"{results.where(results.places[wins[0]])}: {results.names[wins[0]]} beats themself, if "
        f"this is a cross-table: its diagonal has {marks[wins[0]]} there."
    )


def _omits_zeros(grid: Grid, kinds: set[Result]) -> bool:
    """Tell a habit of leaving zeros out from a count that has gone missing."""
    n = len(grid)
    empty = sum(r is _EMPTY for row in grid for r in row) - n
    return _ZERO not in kinds and empty >= max(2, n * (n - 1) / 4)


def _has_two_legs(grid: Grid, layout: Layout) -> bool:
    """Tell a table of home and away games from one that shows each game from both sides."""
    if any(r.kind == "number" for row in grid for r in row):
        return False
    corner = set(words(corner_of(layout)))
    pairs = combinations(range(len(grid)), 2)
    scores = [(x, y) for a, b in pairs if (x := grid[a][b].score) and (y := grid[b][a].score)]
    if scores and all(x == y[::-1] for x, y in scores) and len(scores) > 3:
        return False
    if any(all(corner & side for side in FAMILIES[family]) for family in ("venue", "colour")):
        return True
    # The same score in both cells is one game, written from the winner's side or the upper row's.
    return 2 * sum(x != y[::-1] for x, y in scores) > len(scores) and any(x != y for x, y in scores)


def _single(result: Result) -> Record:
    return single_game(_claim(result), result.score)


@lru_cache(maxsize=4096)
def _decide(x: Result, y: Result, counts: bool) -> Record | str:
    """Return the record of the player of cell x against that of cell y, or else what is wrong."""
    if all(r in (_EMPTY, _ZERO) for r in (x, y)):
        return UNPLAYED
    if counts and x.kind == y.kind == "number":
        return Record(x.value, y.value)
    if counts and "number" in (x.kind, y.kind):
        return "has a count on one side only. Write 0 for a player who never won"
    if x is _EMPTY or y is _EMPTY:
        return _single(y).turned() if x is _EMPTY else _single(x)
    if _claim(x) == -_claim(y):
        return _single(x)
    if _claim(x) == _claim(y):
        return f"is {'won' if _claim(x) > 0 else 'lost'} by both. Keep one result"
    return "is a draw in one cell and not in the other. Keep one result"


def _claim(r: Result) -> int:
    return sign(r.value - 0.5 if r.kind == "number" else r.value)
