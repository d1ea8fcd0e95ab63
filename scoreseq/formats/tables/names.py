"""Finding the columns that hold the players' names."""

import re
from collections.abc import Iterable, Sequence
from itertools import combinations

from scoreseq.formats.escaping import unescape
from scoreseq.formats.splitting.cells import fold, is_figure, is_result, words
from scoreseq.formats.splitting.rows import Row, columns_of
from scoreseq.formats.tables.headings import is_group, is_statistic
from scoreseq.formats.vocabulary import AFFILIATION, CODE, PLAYED, PLAYER

_RANK = re.compile(r"\d+[.:)]? ")
_FOOTNOTE = re.compile(r" ?\[\w{1,2}\]\Z")
_SAMPLE_ROWS, _SAMPLE_COLUMNS = 200, 40


def name_quality(heading: str) -> float:
    """Rank a heading as a source of names: team_name is above team, and that above team_id."""
    parts = set(words(heading))
    if parts & CODE or is_group(heading):
        return -1
    if (
        parts & AFFILIATION and "name" not in parts
    ):  # Club is below Player, Winner club below Winner
        return 0.5 if len(parts) == 1 else -0.5
    return bool(parts & PLAYER) + ("name" in parts)


def name_column(header: Row, body: Sequence[Row], columns: Iterable[int]) -> int | None:
    """Return the best of these columns that has a different text for each row.

    Numbers will do if there are no texts, but only under a heading such as Name.
    """
    merits = {}
    for k in columns:
        cells, quality = [row.cell(k) for row in body], name_quality(header.cell(k))
        is_text = not all(map(is_result, cells))
        are_ids = quality > 0 and all(map(str.isdecimal, cells))
        if len({*cells} - {""}) == len(cells) and (is_text or are_ids):
            merits[k] = is_text, quality
    return max(merits, key=merits.__getitem__, default=None)


def names_in(body: Sequence[Row], column: int) -> list[str]:
    """Return the names in a column, without a rank in front or the mark of a footnote."""
    names = [unescape(row.cell(column)) for row in body]
    bare = [_FOOTNOTE.sub("", name) for name in names]
    if all(_RANK.match(name) and name.startswith(str(k)) for k, name in enumerate(bare, 1)):
        bare = [_RANK.sub("", name, count=1) for name in bare]
    return bare if len({*bare} - {""}) == len(names) else names


def paired_columns(body: Sequence[Row]) -> list[tuple[int, int]]:
    """Find two columns that draw on the same names and pair them off, as in a list of games."""
    sample = [row for row in body[:_SAMPLE_ROWS] if not row.is_lone]
    texts = {
        k: list(map(fold, cells))
        for k, cells in enumerate(columns_of(sample, _SAMPLE_COLUMNS))
        if all(cells) and not any(map(is_figure, cells)) and not all(map(is_result, cells))
    }
    return [
        (j, k)
        for j, k in combinations(texts, 2)
        if {*texts[j]} & {*texts[k]} and all(map(str.__ne__, texts[j], texts[k]))
    ]


def with_corner(header: Row, body: Sequence[Row]) -> Row:
    """Indent a header that has no cell above the rows' labels, as R and pandas write it."""
    sample = [row for row in body[:_SAMPLE_ROWS] if not row.is_lone]
    labels = {row.cells[0] for row in sample if len(row.cells) == len(header.cells) + 1}
    if not header.cell(0) or len(labels) < max(2, len(sample)):
        return header
    # A header that starts with W or Pld, above a column of names, cannot be in its place.
    is_displaced = is_statistic(header.cells[0]) or fold(header.cells[0]) in PLAYED | {"p"}
    is_named = is_displaced and not any(map(is_figure, labels))
    return header.indented(1) if is_named or "".join(labels).isdecimal() else header
