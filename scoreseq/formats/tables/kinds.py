"""Telling the kinds of table apart, and finding several in one file."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise, takewhile
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.contents import ALL, Found, Part, Parts, only
from scoreseq.formats.limits import TooManyPlayersError
from scoreseq.formats.refusals import NoTableError
from scoreseq.formats.results import Results
from scoreseq.formats.tables.cells import NO_HEADER, Row, check_not_times
from scoreseq.formats.tables.chosen import Chosen, find_chosen
from scoreseq.formats.tables.columns import find_bare_games, find_headed_games
from scoreseq.formats.tables.crosstable import read_crosstable
from scoreseq.formats.tables.gamelist import Columns, GameList, Verdicts
from scoreseq.formats.tables.games import read_games
from scoreseq.formats.tables.groups import split_groups
from scoreseq.formats.tables.headings import is_group, names_group, role_of
from scoreseq.formats.tables.labels import match_labels
from scoreseq.formats.tables.positions import has_results, match_diagonal, match_positions
from scoreseq.formats.tables.reshaping import with_games_joined, with_records_parted
from scoreseq.formats.tables.standings import chosen_standings, find_standings, split_standings
from scoreseq.formats.tables.unheaded import (
    refuse_bare_pairs,
    refuse_numbered_pairs,
    refuse_unknown_columns,
)

_MOST_TABLES = 1000


def read_tables(rows: list[Row], chosen: Chosen = ()) -> Parts:
    """Read the rows of a text file or of a sheet as one table, or else as several."""
    if chosen:
        table = find_chosen(rows, chosen)
        if len(chosen) == 2 and (standings := chosen_standings(*table[:2], *table.columns.sides)):
            return only(standings)
        return _grouped(table)
    try:
        return _one_table(rows)
    except TooManyPlayersError:
        raise
    except ScoreSeqError:
        if parts := _several_tables(rows):
            return parts
        raise


def deferred(rows: list[Row], chosen: Chosen = (), *, must_be_table: bool = False) -> Parts:
    """Read the rows, but keep a fault for when they are picked."""
    try:
        return read_tables(rows, chosen)
    except ScoreSeqError as error:
        if must_be_table and isinstance(error, NoTableError):
            raise
        return Parts([Part(partial(_refuse, error))])


def read_pgn_games(rows: list[Row]) -> Parts:
    """Read the header and the rows that `pgn_rows` makes."""
    table = GameList(rows[0], rows[1:], Columns((0, 1), verdicts=(Verdicts(2),)))
    how = "White plays Black, and the tag Result says who won"
    return _grouped(table, lambda: Results("PGN", how, "line"))


def read_sentences(rows: list[Row], notes: list[str]) -> Parts:
    """Read the rows that `sentence_rows` makes."""
    check_not_times([row.cell(1) for row in rows])
    columns = Columns((0, 2), verdicts=(Verdicts(1, has_names=False),), notes=tuple(notes))
    how = "each line says who won, in words or by scores that stand with their sides"
    return _grouped(GameList(NO_HEADER, rows, columns), lambda: Results("list of games", how))


def _one_table(rows: list[Row]) -> Parts:
    """Try the surest signs first."""
    refuse_numbered_pairs(rows)
    table = find_headed_games(rows)
    # Over a cross-table, "Loser, Winner" labels the axes, and the next row has an empty corner.
    is_under_axes = bool(table and table.rows and not table.rows[0].cell(min(table.columns.sides)))
    if table and not (is_under_axes and match_labels(rows)):
        _check_one_header(table)
        return _grouped(table._replace(above=[r for r in rows if r.number < table.header.number]))
    rows = with_games_joined(rows)
    if layout := match_labels(rows):
        return only(read_crosstable(layout, rows))
    if table := find_bare_games(rows):
        return _grouped(table)
    if not match_diagonal(rows) and (parts := _league_tables(with_records_parted(rows))):
        return parts
    refuse_bare_pairs(rows)
    refuse_unknown_columns(rows)
    return only(read_crosstable(match_positions(rows), rows))


def _league_tables(rows: list[Row]) -> Parts | None:
    """A table stays whole if its games fit one round robin, whatever divisions it names."""
    whole = find_standings(rows)
    if whole and not (sum(whole.wins) + sum(whole.draws) / 2) % comb(len(whole.names), 2):
        return only(whole)
    groups = {name: find_standings(group) for name, group in split_standings(rows).items()}
    parts = [_named(only(table).each[0].read, name) for name, table in groups.items() if table]
    return Parts(parts) if parts else whole and only(whole)


def _named(read: Callable[[], Found], name: str) -> Part:
    return Part(read, name, name[:1].upper() + name[1:], (f"Read from {name}.",))


def _grouped(table: GameList, fresh: Callable[[], Results | None] = lambda: None) -> Parts:
    def read(rows: list[Row]) -> Results:
        return read_games(table._replace(rows=rows), fresh())

    if groups := split_groups(table):
        parts = [_named(partial(read, rows), name) for name, rows in groups.items()]
        return Parts(parts, Part(partial(read, table.rows), ALL))
    return only(read(table.rows))


def _check_one_header(table: GameList) -> None:
    heads = {table.header.cell(k) for k in table.columns.sides}
    for row in table.rows:
        if heads <= {*row.cells} and min(map(len, heads)) > 1 and _is_header(row):
            raise ScoreSeqError(
                f"Row {row.number} is a header unlike that of row {table.header.number}. "
                "Make the two alike."
            )


def _is_header(row: Row) -> bool:
    roles = sum(role_of(cell) is not None for cell in row.cells if len(cell) > 1)
    return roles > 1 and not has_results(row)


def _several_tables(rows: list[Row]) -> Parts | None:
    """Cut the rows at empty ones, titles and headers. Two pieces must be sound tables, alike."""
    starts = [0] + [k for k, pair in enumerate(pairwise(rows), 1) if _starts_table(*pair)]
    if not 1 < len(starts) < 3 * _MOST_TABLES:
        return None
    parts: list[Part] = []
    sound: list[bool] = []  # for each, whether it starts with no header
    above: list[Row] = []
    for start, end in pairwise([*starts, len(rows)]):
        block = above + rows[start:end]
        if sum(len(row.cells) > 1 for row in block) < 2:
            above = block
            continue
        above = []
        try:
            found = _one_table(block)
            sound.append(has_results(next(row for row in block if len(row.cells) > 1)))
        except NoTableError:
            continue
        except ScoreSeqError as error:
            found = Parts([Part(partial(_refuse, error))])
        title = _title(block)
        for part in found.each:
            name = f"{title}, {part.name}" if part.name else title
            parts.append(_named(part.read, name))
    return Parts(parts) if max(sound.count(True), sound.count(False)) > 1 else None


def _title(block: list[Row]) -> str:
    """Return the last line above a table, or its corner if that names a group."""
    above = [row.cells[0] for row in takewhile(lambda row: len(row.cells) == 1, block)]
    titles = [title.strip("#=: ") for title in above if len(title) > 3 or not title.isdecimal()]
    titles += [
        corner
        for corner in block[0].cells[:1]
        if names_group(corner) and not above and not is_group(corner)
    ]
    return (titles[-1] if titles else "") or f"the table at row {block[0].number}"


def _starts_table(before: Row, row: Row) -> bool:
    if len(before.cells) == 1 or row.is_totals():
        return False
    if row.number > before.number + 1 or len(row.cells) == 1:
        return True
    return _is_header(row) or (has_results(before) and not has_results(row))


def _refuse(error: ScoreSeqError) -> Found:
    raise error
