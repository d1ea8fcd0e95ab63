"""Reading the cells of a cross-table: that in row a and column b tells how a did against b."""

from functools import lru_cache
from itertools import combinations

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results.findings import BY_SIGN, LOST, WON, GameLog, Record, single_game
from scoreseq.formats.splitting import cells as grammar
from scoreseq.formats.splitting.cells import CellValue, fold, read_cell, read_number, sign, words
from scoreseq.formats.tables.crosstable.series import read_series
from scoreseq.formats.tables.crosstable.square import Square
from scoreseq.formats.vocabulary import SIDES

_EMPTY, _ZERO, _ONE = CellValue("empty"), CellValue("number", 0), CellValue("number", 1)
_LOSS = CellValue("verdict", -1)

Grid = list[list[CellValue]]


def read_square(square: Square, corner: str) -> GameLog:
    """Return the games of the square, with the rows as the winners."""
    how = "each cell tells how its row did against its column"
    names = square.labels()
    log = GameLog("cross-table", how, is_grid=True, is_named=names is not None)
    for k, row in enumerate(square.rows):
        log.player(str(k), names[k] if names else f"player {k}", row.number)
    texts = [square.cells_of(row) for row in square.rows]
    diagonal = [texts[a][a] for a in range(len(texts))]
    for a, cells in enumerate(texts):
        cells[a] = ""
    if read_series(texts, log):
        return log
    grid = _read_grid(texts, log)
    values = {value for row in grid for value in row}
    numbers = {value.value for value in values if value.kind == "number"}
    log.has_points = not numbers <= {-1, 0, 0.5, 1} or (1 in numbers and "out of" in corner)
    is_signed = min(numbers, default=0) < 0
    is_whole = any({*row[:a]} - {_EMPTY} for a, row in enumerate(grid))
    is_whole &= any({*row[a:]} - {_EMPTY} for a, row in enumerate(grid))
    if log.has_points and not square.names():
        _check_no_labels(grid, diagonal, log)
    _check_diagonal(diagonal, square, log, is_whole=is_whole)
    if log.has_points and is_whole and _ZERO not in values and _has_many_gaps(grid):
        grid = [[_ZERO if value is _EMPTY else value for value in row] for row in grid]
        log.notes.append("Empty cells were read as 0.")
    elif not log.has_points and not is_whole and _ZERO in values and not is_signed:
        grid = [[_LOSS if value == _ZERO else value for value in row] for row in grid]
        log.notes.append("Half of the table is empty, so 0 was read as a loss for the row.")
    if not numbers and _has_two_legs(grid, corner):
        _add_legs(grid, log, corner)
    else:
        _add_pairs(grid, log, is_signed=is_signed)
    return log


def _read_grid(texts: list[list[str]], log: GameLog) -> Grid:
    """Read every cell, and refuse the first that is no result."""
    different = {text for row in texts for text in row}
    grammar.check_points(different)
    dash = _LOSS if "+" in {fold(text).lstrip("'") for text in different} else _EMPTY
    values = {
        text: {"dash": dash, "empty": _EMPTY}.get(value.kind, value)
        for text in different
        if (value := read_cell(text))
    }
    for a, row in enumerate(texts):
        for b, cell in enumerate(row):
            if cell not in values:
                raise ScoreSeqError(
                    f"{log.where(log.places[a])}: {cell[:40]!r} is not a result of "
                    f"{log.names[a]} against {log.names[b]}. {grammar.advice_on(cell)}"
                )
    grid = [[values[cell] for cell in row] for row in texts]
    # The time of a game is the same from both sides. Only a score is mirrored.
    if any(":" in text for text in different) and not _are_mirrored(_scores(grid)):
        grammar.check_not_times(different, is_headed=True)
    return grid


def _check_no_labels(grid: Grid, marks: list[str], log: GameLog) -> None:
    """Refuse a matrix whose first row and column are unlike the rest, as labels would be."""
    if len(grid) < 3:
        return
    top, side = grid[0][1:], {row[0] for row in grid[1:]}
    rest = {x for a, row in enumerate(grid[1:], 1) for b, x in enumerate(row) if b not in (0, a)}
    has_corner = len({*marks[1:]} - {marks[0]}) == 1 and not read_cell(marks[0])
    stand_out = all(x.value > 1 for x in side - {_EMPTY}) and all(x.value <= 1 for x in rest)
    is_indented = side == {_EMPTY} and _EMPTY not in rest
    are_labels = all(x.value > 1 for x in top[1:]) and top[0].value >= 1
    if has_corner or (are_labels and (stand_out or is_indented)):
        raise ScoreSeqError(
            f"{log.where(log.places[0])} looks like a header, but the rows are not labelled with "
            "its numbers. Give the rows and the columns the same labels."
        )


def _check_no_games(marks: list[str], log: GameLog, *, is_placed: bool) -> None:
    """Refuse games on the diagonal, which show that the cells are not where they seem to be.

    If the square `is_placed` by its labels or by one mark, a loss or a draw may be that mark.
    """
    for mark, name, place in zip(marks, log.names, log.places, strict=True):
        if value := read_cell(mark):
            is_odd = value.value < 0 or (value.value == 0 and len({*marks}) > 1)
            is_game = value.kind == "verdict" and is_odd and not is_placed
        else:
            is_game = bool(grammar.scores_in(mark) or grammar.marks_in(mark).isalpha())
        if is_game and fold(mark) != fold(name):
            raise ScoreSeqError(
                f"{log.where(place)}: if this is a cross-table, its diagonal has the result "
                f"{mark}. A row may be missing, or the cells may be out of line."
            )


def _check_diagonal(marks: list[str], square: Square, log: GameLog, *, is_whole: bool) -> None:
    """Refuse a diagonal that has games, or a win for only some players. Allow any other mark."""
    is_labelled = square.name_at is not None and all(map(square.header.cell, square.columns))
    _check_no_games(marks, log, is_placed=is_labelled or (is_whole and len({*marks}) == 1))
    wins = [
        k
        for k, mark in enumerate(marks)
        if (value := read_cell(mark)) and value.value >= 1 and fold(mark) != fold(log.names[k])
    ]
    if not wins:
        return
    pairs = {frozenset(row.cells[:2]) for row in square.rows}
    if not square.names() and len(marks) == len(pairs) == len(frozenset().union(*pairs)) == 3:
        raise ScoreSeqError(
            "These rows could be a matrix, or a list of games with weights. For a matrix, put 0 "
            "on the diagonal; for games, put a header above them: winner,loser,weight."
        )
    is_numbering = [read_number(mark) for mark in marks] == list(range(1, len(marks) + 1))
    if is_whole and (len(set(marks)) == 1 or is_numbering):
        return
    # Unless labels vouch for the columns, names beside any numbers at all would pass.
    if is_whole and is_labelled and log.has_points and 2 * len(wins) > len(marks) > 2:
        log.notes.append("The numbers on the diagonal were ignored.")
        return
    raise ScoreSeqError(
        f"{log.where(log.places[wins[0]])}: {log.names[wins[0]]} beats themself, if this is a "
        f"cross-table: its diagonal has {marks[wins[0]]} there."
    )


def _has_many_gaps(grid: Grid) -> bool:
    """Tell a habit of leaving zeros out from a count that has gone missing."""
    n = len(grid)
    return sum(row.count(_EMPTY) for row in grid) - n >= max(2, n * (n - 1) / 4)


def _scores(grid: Grid) -> list[tuple[tuple[float, float], tuple[float, float]]]:
    """Return the two scores of each pair that has one in both its cells."""
    pairs = combinations(range(len(grid)), 2)
    return [(x, y) for a, b in pairs if (x := grid[a][b].score) and (y := grid[b][a].score)]


def _are_mirrored(scores: list[tuple[tuple[float, float], tuple[float, float]]]) -> bool:
    return bool(scores) and all(x == y[::-1] for x, y in scores)


def _has_two_legs(grid: Grid, corner: str) -> bool:
    """Tell a table of home and away games from one that shows each game from both sides."""
    scores = _scores(grid)
    if len(scores) > 3 and _are_mirrored(scores):
        return False
    said = set(words(corner))
    if any(all(said & side for side in SIDES[family]) for family in ("venue", "colour")):
        return True
    # The same score in both cells is one game, written from the winner's side or the upper row's.
    return 2 * sum(x != y[::-1] for x, y in scores) > len(scores) and any(x != y for x, y in scores)


def _add_legs(grid: Grid, log: GameLog, corner: str) -> None:
    """Add each cell as a game of its own."""
    log.how = "each cell is a game of its own, with the score of its row first"
    if SIDES["venue"][1] & {*words(corner)[:1]}:
        log.notes.append("The rows play away, but their scores were taken to come first.")
    for pair in combinations(range(len(grid)), 2):
        for a, b in (pair, pair[::-1]):
            if grid[a][b] is not _EMPTY:
                log.add(a, b, _single(grid[a][b]), log.places[a])


def _add_pairs(grid: Grid, log: GameLog, *, is_signed: bool) -> None:
    """Make one record of the two cells of each pair."""
    pairs = list(combinations(range(len(grid)), 2))
    shares = {frozenset((grid[a][b].value, grid[b][a].value)) for a, b in pairs if log.has_points}
    is_three_one_nil = shares == {frozenset((3, 0)), frozenset((1,))}
    if is_three_one_nil:
        log.notes.append("The cells 3, 1 and 0 were read as a win, a draw and a loss.")
    is_larger_a_win = is_three_one_nil or (is_signed and log.has_points)
    for a, b in pairs:
        x, y = grid[a][b], grid[b][a]
        if x.kind == y.kind == "number" and (is_larger_a_win or (is_signed and x == y == _ZERO)):
            records: tuple[Record, ...] | str = (BY_SIGN[sign(x.value - y.value)],)
        else:
            records = _decide(x, y, log.has_points)
        if isinstance(records, str):
            raise ScoreSeqError(
                f"{log.where(log.places[a], log.places[b])}: the game between {log.names[a]} and "
                f"{log.names[b]} {records}."
            )
        for record in records:
            log.add(a, b, record, log.places[a])


@lru_cache(maxsize=4096)
def _decide(x: CellValue, y: CellValue, has_points: bool) -> tuple[Record, ...] | str:
    """Return how the player of cell x did against that of cell y, or else what is wrong."""
    if {x, y} <= {_EMPTY, _ZERO}:
        return ()
    if has_points and x.kind == y.kind == "number":
        return (Record(x.value, y.value),)
    if has_points and "number" in (x.kind, y.kind):
        return "has a count on one side only. Write 0 for a player who never won"
    if x == y == _ONE:  # a table of counts in which no count is higher
        return WON, LOST
    if x is _EMPTY:
        return (_single(y).turned(),)
    if y is _EMPTY or _outcome(x) == -_outcome(y):
        return (_single(x),)
    if _outcome(x) == _outcome(y):
        return f"is {'won' if _outcome(x) > 0 else 'lost'} by both. Keep one result"
    return "is a draw in one cell and not in the other. Keep one result"


def _single(value: CellValue) -> Record:
    return single_game(_outcome(value), value.score)


def _outcome(value: CellValue) -> int:
    return sign(value.value - 0.5 if value.kind == "number" else value.value)
