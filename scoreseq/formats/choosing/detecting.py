"""Telling the formats apart. A notation shows itself by its first marks; the rest are tables."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.comparing import best
from scoreseq.formats.choosing.groups import offered_parts
from scoreseq.formats.choosing.parts import Part, Parts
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
from scoreseq.formats.proposals import GAMES, TABLE_KINDS, ChosenColumns, Evidence, Proposal, misfit
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.rows import Row, tidy_rows
from scoreseq.formats.splitting.separated import splittings
from scoreseq.formats.tables.headings import is_known

_ANY_TABLE = "a cross-table, a league table, or a list of games with a header such as winner,loser"


def parts_of_text(text: str, columns: ChosenColumns, kind: str | None) -> Parts:
    """Return the parts of a text in any format."""
    if not (columns or kind) and (own := from_own_csv(text.removeprefix("\ufeff"))):
        return Parts.of([_whole(lambda: own, "row", [1, *own.places])])
    text = tidy(text)
    if not text.strip():
        raise ScoreSeqError("The file is empty.")
    if not columns and (parts := _notation(text, kind)):
        return parts
    refuse_foreign_text(text)
    # Lines that read as sentences are sentences, unless a header makes a better table of them.
    proposals, lines = ([], []) if columns else propose_sentences(text)
    nearest = [Part(tied, lines)] if (tied := best(proposals, kind)) else []
    headings = re.split(r"[,;|\s]+", lines[0].label) if lines and lines[0].is_lone else []
    for rows in splittings(text) if not nearest or sum(map(is_known, headings)) > 2 else ():
        tables = find_tables(rows, columns, kind) or [_nothing(rows, kind)]
        nearest = max(tables, nearest, key=_merit) if lines else max(nearest, tables, key=_merit)
        if _merit(tables) >= (Evidence.SHAPE, True):
            break
    return offered_parts(nearest)


def parts_of_sheets(
    sheets: dict[str, list[Row]], columns: ChosenColumns, kind: str | None
) -> Parts:
    """Offer each sheet that holds results, faulty or not, and pass over the others."""
    offered: list[Part] = []
    tables: list[Part] = []
    for title, rows in sheets.items():
        found = [_in_sheet(title, table) for table in find_tables(rows, columns, kind)]
        if _merit(found)[0] > Evidence.RESEMBLANCE or (found and len(sheets) == 1):
            parts = offered_parts(found)
            offered += map(parts.at, range(parts.count))
            tables += found
    wanted = "those columns" if columns else TABLE_KINDS.get(kind or "", _ANY_TABLE)
    refusal = misfit(GAMES, Evidence.RESEMBLANCE, f"No sheet holds {wanted}.")
    return Parts.of(offered or [Part([refusal], max(sheets.values(), key=len, default=[]))], tables)


def is_printed(text: str) -> bool:
    """Tell whether the text is a matrix or a list of arcs, and so not a row of scores."""
    return bool(latex_tables(text) or printed_arcs(text) or printed_matrices(text))


def _notation(text: str, kind: str | None) -> Parts | None:
    if is_dot(text):
        lines = ((graph, [graph[0].line, graph[-1].line]) for graph in split_graphs(text))
        return Parts.of([_whole(partial(read_graph, graph), "line", ends) for graph, ends in lines])
    if is_pgn(text):
        return offered_parts([Part(best(propose_pgn(text), kind) or _nothing([], kind).proposals)])
    codes = coded_lines(text)
    if isinstance(codes, Codes):
        return Parts(len(codes.used), partial(_coded_line, codes))
    refuse_foreign_text(text)
    if arcs := printed_arcs(text):
        return Parts.of([_whole(lambda: arcs, arcs.unit, [game[3] for game in arcs.games])])
    tables = []
    for cells in [codes] if codes else latex_tables(text) or printed_matrices(text):
        tables += find_tables(rows := tidy_rows(cells), (), kind) or [_nothing(rows, kind)]
    return offered_parts(tables) if tables else None


def _merit(tables: Sequence[Part]) -> tuple[int, bool]:
    """Judge a way of splitting by its best table: by the evidence, and by whether it fits."""
    firsts = (table.proposals[0] for table in tables)
    return max(((proposal.evidence, proposal.fits) for proposal in firsts), default=(-1, False))


def _whole(read: Callable[[], GameLog], unit: str, places: list[int], where: str = "") -> Part:
    """Return the part for a notation, whose grammar leaves only one reading."""
    body = [Row(place, []) for place in places]
    return Part([Proposal(GAMES, Evidence.HEADINGS, read, body=body, unit=unit)], where=where)


def _coded_line(codes: Codes, k: int) -> Part:
    index = codes.used[k]
    return _whole(partial(codes.read, codes.lines[index]), "line", [index + 1], f"Line {index + 1}")


def _in_sheet(title: str, table: Part) -> Part:
    name = f"{title}, {table.name}" if table.name else title
    notes = (f"Read from the sheet {title}.", *table.notes)
    return replace(table, name=name, where=f"Sheet {name}", notes=notes)


def _nothing(rows: list[Row], kind: str | None) -> Part:
    cause = f"No tournament was found. Give {_ANY_TABLE}; or a matrix, PGN, digraph6 or DOT."
    cause = f"This cannot be read as {TABLE_KINDS[kind]}." if kind else cause
    return Part([misfit(GAMES, Evidence.RESEMBLANCE, cause)], rows)
