"""Cross-tables with several games in each cell: 1½, 01, W L, or 2-1 0-0."""

import re
from itertools import combinations

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results import Record, Results
from scoreseq.formats.tables.cells import marks_in, scores_in, sign

_MARKS = {"1": 1, "w": 1, "+": 1, "½": 0, "=": 0, "d": 0, "0": -1, "l": -1, "-": -1}


def read_series(texts: list[list[str]], results: Results) -> list[tuple[int, int, Record]] | None:
    """Return the record of each pair, if the cells hold runs of games and not single results."""
    cells = {text for row in texts for text in row if text.strip("-–— ")}
    runs = _runs_of_marks(cells) or _runs_of_scores(cells)
    pairs = list(combinations(range(len(texts)), 2))
    if not runs:
        shown = {frozenset((texts[a][b], texts[b][a])) for a, b in pairs}
        stripped = map(frozenset, (("10", "1"), ("11", "0"), ("10",), ("1",)))
        if frozenset(("10", "1")) in shown and len(shown) > 1 and shown <= set(stripped):
            raise ScoreSeqError(
                "The cells 10 and 1 could be counts, or two games each whose 01 a spreadsheet has "
                "shortened. For games, put a space between the two digits."
            )
        return None
    records = []
    for a, b in pairs:
        own, other = _record(runs.get(texts[a][b], [])), _record(runs.get(texts[b][a], []))
        if own.meetings and other.meetings and own != other.turned():
            raise ScoreSeqError(
                f"{results.where(results.places[a], results.places[b])}: read as several games, "
                f"{texts[a][b]} for {results.names[a]} does not fit {texts[b][a]} for "
                f"{results.names[b]}."
            )
        records.append((a, b, own if own.meetings else other.turned()))
    return records


def _runs_of_marks(cells: set[str]) -> dict[str, list[int]]:
    """10, 11 and 1½ may be numbers, so some cell must be what no number is: 01, ½1 or W L."""
    has_commas = {"1,1", "0,1"} & cells and cells <= {"1,1", "1,0", "0,1", "0,0"}
    runs = {cell: marks_in(cell.replace(",", " ") if has_commas else cell) for cell in cells}
    if not all(runs.values()) or all(re.fullmatch(r"[1-9]\d*½?|.|-1", cell) for cell in cells):
        return {}
    return {cell: [_MARKS[mark] for mark in marks] for cell, marks in runs.items()}


def _runs_of_scores(cells: set[str]) -> dict[str, list[int]]:
    """The sets of one match never end level, and their number varies; the legs of a tie may."""
    runs = {cell: [sign(x - y) for x, y in scores_in(cell)] for cell in cells}
    lengths = {len(run) for run in runs.values()}
    if len(lengths) != 1 or lengths.pop() < 2:
        return {}
    return runs if any(0 in run or not sum(run) for run in runs.values()) else {}


def _record(run: list[int]) -> Record:
    return Record(run.count(1), run.count(-1), run.count(0))
