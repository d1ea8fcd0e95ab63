"""Reading results from a file in any supported format; docs/files.md lists them."""

from collections.abc import Sequence
from functools import partial

from scoreseq.arguments import as_stake
from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.detecting import parts_of_sheets, parts_of_text
from scoreseq.formats.contents import FileContents
from scoreseq.formats.limits import MAX_BYTES
from scoreseq.formats.opening.decoding import decode
from scoreseq.formats.opening.foreign import refuse_foreign_bytes
from scoreseq.formats.opening.workbook import is_archive, read_sheets
from scoreseq.formats.proposals import TABLE_KINDS, ChosenColumns
from scoreseq.formats.results.outcomes import Rules
from scoreseq.league import League
from scoreseq.notation import listed, quoted
from scoreseq.tournament import Tournament


def read_tournament(
    data: bytes | str,
    *,
    pick: int | str | None = None,
    encoding: str | None = None,
    columns: Sequence[str | int] | None = None,
    kind: str | None = None,
    reverse: bool = False,
    majority: bool = False,
) -> Tournament:
    """Read a cross-table, a list of games, a matrix, PGN, digraph6, DOT or a workbook.

    >>> t = read_tournament("winner,loser\\nAnn,Bob\\nAnn,Cy\\nCy,Bob")
    >>> t.names, t.scores()
    (('Ann', 'Bob', 'Cy'), (2, 0, 1))

    `data` is the content of a file, not its path. Of many tournaments, `pick` says which: by its
    number from 1, its name, or a value that its rows have. The other arguments are those of
    `read_contents`.
    """
    contents = read_contents(
        data, encoding=encoding, columns=columns, kind=kind, reverse=reverse, majority=majority
    )
    return contents.pick(pick).tournament


def read_league(
    data: bytes | str,
    *,
    pick: int | str | None = None,
    encoding: str | None = None,
    columns: Sequence[str | int] | None = None,
    kind: str | None = None,
    reverse: bool = False,
    majority: bool = False,
    unplayed_level: bool = False,
) -> League:
    """Read results with draws or repeated games, from the same files as `read_tournament`.

    The stake is the number of meetings of a pair, doubled if there are draws.

    >>> league = read_league("home,away,score\\nAnn,Bob,2-2\\nAnn,Cy,1-0\\nCy,Bob,0-3")
    >>> league.stake, league.scores()
    (2, (3, 3, 0))
    """
    contents = read_contents(
        data,
        encoding=encoding,
        columns=columns,
        kind=kind,
        reverse=reverse,
        majority=majority,
        league=True,
        unplayed_level=unplayed_level,
    )
    return contents.pick(pick).league


def read_contents(
    data: bytes | str,
    *,
    encoding: str | None = None,
    columns: Sequence[str | int] | None = None,
    kind: str | None = None,
    reverse: bool = False,
    majority: bool = False,
    league: bool = False,
    unplayed_level: bool = False,
    stake: int | None = None,
) -> FileContents:
    """Find all the tournaments in a file; each comes with its format and notes.

    >>> contents = read_contents("111\\n101")
    >>> contents.count, contents.pick(2).format
    (2, 'upper triangle')

    `data` is the bytes or text of a file, not its path. `encoding` names the code page of bytes
    that do not show theirs. `columns` are headings, or numbers from 1: the winner and the loser;
    or names and wins; or two sides and the result; or two sides and their scores. `kind` says
    what a table is: "cross-table", "games", "both-sides" (a list that has each game once for each
    of its players) or "league-table".

    With `reverse` the other side wins every game, and with `majority` a pair goes to whoever won
    more of its meetings. `league` keeps draws and repeated games. So do `unplayed_level`, which
    counts a pair that never met as level, and `stake`, which the results must have.
    """
    stake = None if stake is None else as_stake(stake)
    league = bool(league or unplayed_level or stake)
    rules = Rules(bool(reverse), bool(majority), league, bool(unplayed_level), stake)
    chosen = _as_chosen(columns)
    if kind not in (None, *TABLE_KINDS):
        raise ScoreSeqError(
            f"The kind must be one of {listed([*TABLE_KINDS])}, not {quoted(kind)}."
        )
    if not isinstance(data, bytes | bytearray | memoryview | str):
        raise ScoreSeqError(f"Expected the bytes or text of a file, not {type(data).__name__}.")
    if len(data) > MAX_BYTES:
        raise ScoreSeqError(f"The file is larger than {MAX_BYTES >> 20} MB, the limit.")
    notes: list[str] = []
    if isinstance(data, str):
        read = partial(parts_of_text, data, kind=kind)
    elif is_archive(content := bytes(data)):
        read = partial(parts_of_sheets, read_sheets(content), kind=kind)
    else:
        refuse_foreign_bytes(content)
        text, notes = decode(content, encoding)
        read = partial(parts_of_text, text, kind=kind)
    return FileContents(read(chosen), read, rules, kind, tuple(notes))


def _as_chosen(columns: Sequence[str | int] | None) -> ChosenColumns:
    """Check the argument `columns`."""
    if columns is None:
        return ()
    is_list = isinstance(columns, list | tuple) and 2 <= len(columns) <= 4
    if not is_list or not all(isinstance(column, str | int) for column in columns):
        raise ScoreSeqError(
            "Name two, three or four columns, by heading or by number: the winner and the loser; "
            "or two sides and the result; or two sides and their scores."
        )
    return tuple(columns)
