"""Cross-tables with several games in each cell: 1½, 01, W L, or 2-1 0-0."""

import re
from itertools import combinations

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results.findings import GameLog, Record
from scoreseq.formats.splitting.cells import marks_in, scores_in, sign

_MARKS = {"1": 1, "w": 1, "+": 1, "½": 0, "=": 0, "d": 0, "0": -1, "l": -1, "-": -1}


def read_series(texts: list[list[str]], log: GameLog) -> bool:
    """Add the games to the log if the cells hold runs of games, and tell whether they do."""
    cells = {text for row in texts for text in row if text.strip("-–— ")}
    runs = _runs_of_marks(cells) or _runs_of_scores(cells)
    pairs = combinations(range(len(texts)), 2)
    if not runs:
        if {"10", "1"} <= cells <= {"10", "1", "11", "0"}:
            _check_not_shortened({frozenset((texts[a][b], texts[b][a])) for a, b in pairs})
        return False
    for a, b in pairs:
        own, other = _record(runs.get(texts[a][b], [])), _record(runs.get(texts[b][a], []))
        if own.meetings and other.meetings and own != other.turned():
            raise ScoreSeqError(
                f"{log.where(log.places[a], log.places[b])}: read as several games, "
                f"{texts[a][b]} for {log.names[a]} does not fit {texts[b][a]} for {log.names[b]}."
            )
        log.add(a, b, own if own.meetings else other.turned(), log.places[a])
    log.notes.append("Each cell was read as several games.")
    return True


def _check_not_shortened(shown: set[frozenset[str]]) -> None:
    shortened = set(map(frozenset, (("10", "1"), ("11", "0"), ("10",), ("1",))))
    if frozenset(("10", "1")) in shown and len(shown) > 1 and shown <= shortened:
        raise ScoreSeqError(
            "The cells 10 and 1 could be counts, or two games each whose 01 a spreadsheet has "
            "shortened. For games, put a space between the two digits."
        )


def _runs_of_marks(cells: set[str]) -> dict[str, list[int]]:
    """Read a mark for each game. Some cell must be no number, as 01 and W L are and 11 is not."""
    has_commas = {"1,1", "0,1"} & cells and cells <= {"1,1", "1,0", "0,1", "0,0"}
    runs = {cell: marks_in(cell.replace(",", " ") if has_commas else cell) for cell in cells}
    if not all(runs.values()) or all(re.fullmatch(r"[1-9]\d*½?|.|-1", cell) for cell in cells):
        return {}
    return {cell: [_MARKS[mark] for mark in marks] for cell, marks in runs.items()}


def _runs_of_scores(cells: set[str]) -> dict[str, list[int]]:
    """Read a score for each game. Unlike the sets of one match, the games may end level."""
    runs = {cell: [sign(x - y) for x, y in scores_in(cell)] for cell in cells}
    lengths = {len(run) for run in runs.values()}
    if len(lengths) != 1 or lengths.pop() < 2:
        return {}
    return runs if any(0 in run or not sum(run) for run in runs.values()) else {}


def _record(run: list[int]) -> Record:
    return Record(run.count(1), run.count(-1), run.count(0))
