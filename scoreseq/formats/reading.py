"""Reading results from a file in any supported format; docs/files.md lists them.

A reader turns its format into `Results`: games with their draws, repeats and gaps. Only when a
part of the file is picked does `checking` decide whether they make a tournament or a league.
"""

from collections.abc import Sequence
from functools import partial

from scoreseq.arguments import as_stake
from scoreseq.errors import ScoreSeqError
from scoreseq.formats.contents import Contents, Part, Parts, only
from scoreseq.formats.decoding import decode, tidy
from scoreseq.formats.delimited import from_own_csv, split_rows, tidy_rows
from scoreseq.formats.dot import is_dot, read_graph, split_graphs
from scoreseq.formats.foreign import refuse_foreign_bytes, refuse_foreign_text
from scoreseq.formats.limits import MAX_BYTES
from scoreseq.formats.lines import read_coded_lines
from scoreseq.formats.outcomes import Rules
from scoreseq.formats.pgn import is_pgn, pgn_rows
from scoreseq.formats.printed import printed_arcs, printed_tables, without_echo
from scoreseq.formats.refusals import NoTableError
from scoreseq.formats.sentences import sentence_rows
from scoreseq.formats.tables.cells import Row
from scoreseq.formats.tables.chosen import Chosen, as_chosen, column_labels
from scoreseq.formats.tables.kinds import deferred, read_pgn_games, read_sentences, read_tables
from scoreseq.formats.workbook import read_sheets
from scoreseq.league import League
from scoreseq.tournament import Tournament

_ARCHIVE = b"PK\x03\x04"


def read_tournament(
    data: bytes | str,
    *,
    pick: int | str | None = None,
    encoding: str | None = None,
    columns: Sequence[str | int] | None = None,
    reverse: bool = False,
    majority: bool = False,
) -> Tournament:
    """Read a cross-table, a list of games, a matrix, PGN, digraph6, DOT or a workbook.

    >>> t = read_tournament("winner,loser\\nAnn,Bob\\nAnn,Cy\\nCy,Bob")
    >>> t.names, t.scores()
    (('Ann', 'Bob', 'Cy'), (2, 0, 1))

    `data` is the content of a file, not its path. Of many tournaments, `pick` says which, by its
    name or its number from 1. The other arguments are those of `read_contents`.
    """
    contents = read_contents(
        data, encoding=encoding, columns=columns, reverse=reverse, majority=majority
    )
    return contents.pick(pick).tournament


def read_league(
    data: bytes | str,
    *,
    pick: int | str | None = None,
    encoding: str | None = None,
    columns: Sequence[str | int] | None = None,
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
    reverse: bool = False,
    majority: bool = False,
    league: bool = False,
    unplayed_level: bool = False,
    stake: int | None = None,
) -> Contents:
    """Find all the tournaments in a file; each comes with its format and notes.

    >>> contents = read_contents("111\\n101")
    >>> contents.count, contents.pick(2).format
    (2, 'upper triangle')

    `data` is the bytes or text of a file, not its path. `encoding` names the code page of bytes
    that do not show theirs. `columns` are headings, or numbers from 1: the winner and the loser;
    or names and wins; or two sides and the result; or two sides and their scores. With `reverse`
    the other side wins every game, and with `majority` a pair goes to whoever won more of its
    meetings. `league` keeps draws and repeated games. So do `unplayed_level`, which counts a pair
    that never met as level, and `stake`, which the results must have. `pick("all")` joins the
    groups of one list.
    """
    stake = None if stake is None else as_stake(stake)
    league = bool(league or unplayed_level or stake)
    rules = Rules(bool(reverse), bool(majority), league, bool(unplayed_level), stake)
    chosen = as_chosen(columns)
    source, notes = _opened(data, encoding)
    parts = _read_text(source, chosen) if isinstance(source, str) else _read_sheets(source, chosen)
    return Contents(parts, rules, tuple(notes))


def read_column_labels(data: bytes | str, encoding: str | None, sheet: str = "") -> list[str]:
    """Return a label for each column that `columns` could name, or none if there is no table."""
    source, _ = _opened(data, encoding)
    if isinstance(source, str):
        text = tidy(source)
        refuse_foreign_text(text)
        is_table = not (is_dot(text) or is_pgn(text) or printed_tables(text) or sentence_rows(text))
        return column_labels(split_rows(text)) if is_table else []
    named = [rows for title, rows in source.items() if sheet.startswith(title)]
    return column_labels(max(named or source.values(), key=len, default=[]))


def _opened(data: object, encoding: str | None) -> tuple[str | dict[str, list[Row]], list[str]]:
    """Return the text of a file or the sheets of a workbook, and notes."""
    if not isinstance(data, bytes | bytearray | memoryview | str):
        raise ScoreSeqError(f"Expected the bytes or text of a file, not {type(data).__name__}.")
    if len(data) > MAX_BYTES:
        raise ScoreSeqError(f"The file is larger than {MAX_BYTES >> 20} MB, the limit.")
    if isinstance(data, str):
        return data, []
    content = bytes(data)
    if content.startswith(_ARCHIVE):
        return read_sheets(content), []
    refuse_foreign_bytes(content)
    return decode(content, encoding)


def _read_text(text: str, chosen: Chosen) -> Parts:
    if not chosen and (own := from_own_csv(text.removeprefix("\ufeff"))):
        return only(own)
    text = tidy(text)
    if not text.strip():
        raise ScoreSeqError("The file is empty.")
    if chosen:
        refuse_foreign_text(text)
        return read_tables(split_rows(text), chosen)
    if is_dot(text):
        return Parts([Part(partial(read_graph, graph)) for graph in split_graphs(text)])
    if is_pgn(text):
        return read_pgn_games(pgn_rows(text))
    if parts := read_coded_lines(text):
        return parts
    refuse_foreign_text(text)
    if arcs := printed_arcs(text):
        return only(arcs)
    if tables := [tidy_rows(table) for table in printed_tables(text)]:
        if len(tables) == 1:
            return read_tables(tables[0])
        return Parts([part for rows in tables for part in deferred(rows).each])
    if sentences := sentence_rows(text):
        return read_sentences(*sentences)
    return read_tables(split_rows(without_echo(text)))


def _read_sheets(sheets: dict[str, list[Row]], chosen: Chosen) -> Parts:
    """Count each sheet that holds results, faulty or not, and pass over the others."""
    found: dict[str, Parts] = {}
    for title, rows in sheets.items():
        try:
            found[title] = deferred(rows, chosen, must_be_table=True)
        except NoTableError:
            continue
    if not found:
        raise NoTableError(
            "No sheet has those columns."
            if chosen
            else "No sheet holds a cross-table, or a list of games with a header such as "
            "winner, loser.",
            "columns",
        )

    def in_sheet(title: str, part: Part) -> Part:
        name = f"{title}, {part.name}" if part.name else title
        notes = (f"Read from the sheet {title}.", *part.notes)
        return Part(part.read, name, f"Sheet {name}", notes)

    parts = [in_sheet(title, part) for title in found for part in found[title].each]
    (title, (_, whole)), *others = found.items()
    return Parts(parts, in_sheet(title, whole) if whole and not others else None)
