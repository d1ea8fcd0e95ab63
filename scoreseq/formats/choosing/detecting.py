"""Telling the formats apart. A notation shows itself by its first marks; the rest are tables."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.comparing import best
from scoreseq.formats.choosing.groups import offered_parts
from scoreseq.formats.choosing.parts import FilePart, FileParts
from scoreseq.formats.choosing.sections import find_tables
from scoreseq.formats.delimited import from_own_csv
from scoreseq.formats.notations.codes import Codes, coded_lines
from scoreseq.formats.notations.dot import is_dot, read_graph, split_graphs
from scoreseq.formats.notations.latex import latex_tables
from scoreseq.formats.notations.pgn import is_pgn, propose_pgn
from scoreseq.formats.notations.printed import printed_arcs, printed_matrices
from scoreseq.formats.notations.sentences import propose_sentences
from scoreseq.formats.opening.decoding import tidy
from scoreseq.formats.opening.foreign import refuse_foreign_text
from scoreseq.formats.phrases import loser_first_in
from scoreseq.formats.proposals import GAMES, TABLE_KINDS, ChosenColumns, Evidence, Proposal, misfit
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.cells import fold
from scoreseq.formats.splitting.rows import Row, tidy_rows
from scoreseq.formats.splitting.separated import splittings
from scoreseq.formats.tables.headings import is_known
from scoreseq.notation import quoted

_LINKS = {"and", "&", "v", "vs", "vs."}
_ANY_TABLE = "a cross-table, a league table, or a list of games with a header such as winner,loser"


def parts_of_text(text: str, columns: ChosenColumns, kind: str | None) -> FileParts:
    """Return the parts of a text in any format."""
    if not (columns or kind) and (own := from_own_csv(text.removeprefix("\ufeff"))):
        return FileParts.of([_whole(lambda: own, "row", [1, *own.places])])
    text = tidy(text)
    if not text.strip():
        raise ScoreSeqError("The file is empty.")
    if not columns and (parts := _notation(text, kind)):
        return parts
    refuse_foreign_text(text)
    proposals, lines = ([], []) if columns else propose_sentences(text)
    sentences = [FilePart(tied, lines)] if (tied := best(proposals, kind)) else []
    if sentences and not _starts_with_header(lines):
        return offered_parts(sentences)
    splits = []
    for rows in splittings(text):
        splits.append(find_tables(rows, columns, kind) or [_nothing(rows, kind)])
        if _merit(splits[-1]) >= (Evidence.SHAPE, True):
            break
    return offered_parts(max([*splits, sentences], key=_merit))


def parts_of_sheets(
    sheets: dict[str, list[Row]], columns: ChosenColumns, kind: str | None
) -> FileParts:
    """Offer each sheet that holds results, faulty or not, and pass over the others."""
    offered: list[FilePart] = []
    tables: list[FilePart] = []
    for title, rows in sheets.items():
        found = [_in_sheet(title, table) for table in find_tables(rows, columns, kind)]
        if _merit(found)[0] > Evidence.RESEMBLANCE or (found and len(sheets) == 1):
            parts = offered_parts(found)
            offered += map(parts.at, range(parts.count))
            tables += found
    wanted = "those columns" if columns else TABLE_KINDS.get(kind or "", _ANY_TABLE)
    refusal = misfit(GAMES, Evidence.RESEMBLANCE, f"No sheet holds {wanted}.")
    return FileParts.of(
        offered or [FilePart([refusal], max(sheets.values(), key=len, default=[]))], tables
    )


def is_printed(text: str) -> bool:
    """Tell whether the text is a matrix or a list of arcs, and so not a row of scores."""
    return bool(latex_tables(text) or printed_arcs(text) or printed_matrices(text))


def _notation(text: str, kind: str | None) -> FileParts | None:
    """Return the parts of a text that has a grammar of its own, or else None."""
    if is_dot(text):
        lines = ((graph, [graph[0].line, graph[-1].line]) for graph in split_graphs(text))
        return FileParts.of(
            [_whole(_vetoed(partial(read_graph, g), text), "line", ends) for g, ends in lines]
        )
    if is_pgn(text):
        return offered_parts(
            [FilePart(best(propose_pgn(text), kind) or _nothing([], kind).proposals)]
        )
    codes = coded_lines(text)
    if isinstance(codes, Codes):
        return FileParts(len(codes.used), partial(_coded_line, codes))
    refuse_foreign_text(text)
    if arcs := printed_arcs(text):
        places = [game[3] for game in arcs.games]
        return FileParts.of([_whole(_vetoed(lambda: arcs, text), arcs.unit, places)])
    tables = []
    for cells in [codes] if codes else latex_tables(text) or printed_matrices(text):
        tables += find_tables(rows := tidy_rows(cells), (), kind) or [_nothing(rows, kind)]
    return offered_parts(tables) if tables else None


def _vetoed(read: Callable[[], GameLog], code: str) -> Callable[[], GameLog]:
    """Return `read`, with a veto if a name or a comment in the code puts the losers first."""
    if words := loser_first_in(code):
        veto = f"{quoted(words)} suggests that the losers come first here, and not the winners."
        return lambda: replace(read(), veto=veto)
    return read


def _starts_with_header(lines: list[Row]) -> bool:
    """Tell whether lines such as "Ann 2-1 Bob" stand under headings, and so may be a table."""
    above = (re.split(r"[,;|\s]+", x.label) for x in takewhile(lambda x: x.is_lone, lines))
    # "Winners and losers" and "Home v Away" are titles.
    return any(sum(map(is_known, x)) > 1 and _LINKS.isdisjoint(map(fold, x[1:2])) for x in above)


def _merit(tables: Sequence[FilePart]) -> tuple[int, bool]:
    """Judge a way of splitting by its best table: by the evidence, and by whether it fits."""
    firsts = (table.proposals[0] for table in tables)
    return max(((proposal.evidence, proposal.fits) for proposal in firsts), default=(-1, False))


def _whole(read: Callable[[], GameLog], unit: str, places: list[int], where: str = "") -> FilePart:
    """Return the part for a notation, whose grammar leaves only one reading."""
    body = [Row(place, []) for place in places]
    return FilePart([Proposal(GAMES, Evidence.HEADINGS, read, body=body, unit=unit)], where=where)


def _coded_line(codes: Codes, k: int) -> FilePart:
    index = codes.used[k]
    return _whole(partial(codes.read, codes.lines[index]), "line", [index + 1], f"Line {index + 1}")


def _in_sheet(title: str, table: FilePart) -> FilePart:
    """Return the table with the title of its sheet in its name and its notes."""
    name = f"{title}, {table.name}" if table.name else title
    notes = (f"Read from the sheet {title}.", *table.notes)
    return replace(table, name=name, where=f"Sheet {name}", notes=notes)


def _nothing(rows: list[Row], kind: str | None) -> FilePart:
    """Return a part that refuses the rows, because no reader has a proposal for them."""
    cause = f"No tournament was found. Give {_ANY_TABLE}; or a matrix, PGN, digraph6 or DOT."
    cause = f"This cannot be read as {TABLE_KINDS[kind]}." if kind else cause
    return FilePart([misfit(GAMES, Evidence.RESEMBLANCE, cause)], rows)
