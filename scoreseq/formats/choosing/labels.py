"""Taking part of a table: by the value in any column, by the year of a date, or by a heading."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats import vocabulary
from scoreseq.formats.choosing.parts import Part
from scoreseq.formats.splitting.cells import DATE, fold, words
from scoreseq.formats.splitting.rows import YEAR, Row, columns_of
from scoreseq.formats.tables.headings import is_group
from scoreseq.notation import quoted

_MOST_COLUMNS = 150
_MARK = re.compile(r"[#=»▪]*")
_SEASON = re.compile(rf"{YEAR.pattern}([-/–]\d{{2,4}})?")


class Label(NamedTuple):
    """Something that tells rows apart, with its value for each row of a part."""

    heading: str
    values: Sequence[str]
    is_group: bool = False  # it is known to name groups, seasons or events

    def name(self, value: str) -> str:
        """Return what to call the rows that have a value. A bare 1 or A gets the heading."""
        if not (value.isdecimal() or len(value) == 1) or self.heading.startswith("heading"):
            return value
        return " ".join([*(w for w in words(self.heading) if w not in ("name", "id")), value])


def labels_of(part: Part) -> list[Label]:
    """Return the columns that do not bear on the results, the headings, and the years of dates."""
    proposal, body = part.proposals[0], part.body
    labels = []
    if proposal.for_rows and body:
        width = min(_MOST_COLUMNS, max(len(row.cells) for row in body))
        for k, cells in enumerate(columns_of(body, width)):
            if k not in proposal.column_roles and any(cells):
                heading = proposal.header.cell(k)
                labels.append(Label(heading or f"column {k + 1}", cells, is_group(heading)))
    labels += _headings(part)
    for label in list(labels):
        if _year(next(filter(None, label.values), "")):
            labels.append(Label("year", list(map(_year, label.values))))
    return labels


def names_group(title: str) -> bool:
    """Tell whether a title is that of a group or a season, such as Pool B or 2023/24."""
    return bool(vocabulary.GROUP & {*words(title)} or _SEASON.fullmatch(title))


def select(part: Part, text: str) -> Part | None:
    """Return the rows that the text asks for, or None if the part has none such.

    The text is a value, "heading=value" or "not value", or several of these with commas between.
    """
    labels = labels_of(part)
    whole = _matches(labels, fold(text))
    masks = [whole] if whole else [_matches(labels, fold(each)) for each in text.split(",")]
    if not all(masks):
        return None
    rows = [row for row, *wanted in zip(part.body, *masks, strict=True) if all(wanted)]
    can_be_cut = part.proposals[0].for_rows or len(rows) == len(part.body)
    return part.only(rows, text.strip()) if rows and can_be_cut else None


def _matches(labels: list[Label], wanted: str) -> tuple[bool, ...]:
    """Say of each row whether it meets one condition. A whole value counts before a word of one."""
    heading, equals, value = (piece.strip() for piece in wanted.partition("="))
    if equals and (headed := [label for label in labels if fold(label.heading) == heading]):
        labels, wanted = headed, value
    elif not wanted:
        return ()
    for is_exact in (True, False):
        masks = {}
        for label in labels:
            hits = {v for v in set(label.values) if _is_match(wanted, label, v, is_exact=is_exact)}
            if hits:
                masks[tuple(v in hits for v in label.values)] = label.heading
        if len(masks) > 1 and not equals:
            first, second, *_ = masks.values()
            raise ScoreSeqError(
                f"{quoted(wanted)} stands under both {first} and {second}. Say which you mean, as "
                f"in {quoted(f'{first}={wanted}')}."
            )
        if masks:
            return next(iter(masks))
    if wanted.startswith("not "):
        return tuple(not is_hit for is_hit in _matches(labels, wanted.removeprefix("not ")))
    return ()


def _is_match(wanted: str, label: Label, value: str, *, is_exact: bool) -> bool:
    if is_exact:
        return wanted in (fold(value), fold(label.name(value)))
    return f" {' '.join(words(wanted))} " in f" {' '.join(words(value))} " and bool(value)


def _headings(part: Part) -> list[Label]:
    """Return a label for each level of heading. A heading holds until the next of its level."""
    if len(part.rows) <= len(part.body) + 1:
        return []
    above: dict[str, str] = {}
    over: dict[int, dict[str, str]] = {}
    taken = {row.number for row in part.body}
    for row in part.rows:
        if row.number in taken:
            over[row.number] = above
        elif row.is_lone and row.label[0] not in "[(":
            above = above | {_level(row): row.label.strip("#=»▪*: ")}
    values = defaultdict(list)
    for row in part.body:
        for level in above:
            values[level].append(over[row.number].get(level, ""))
    return [
        Label(f"heading {k}" if k > 1 else "heading", titles, sum(map(names_group, {*titles})) > 1)
        for k, titles in enumerate(values.values(), 1)
    ]


def _level(row: Row) -> str:
    """Sort headings into levels. A date or a round does not end a group, but a final does."""
    mark = _MARK.match(row.label)
    title = row.label.strip("#=»▪*: ")
    said = set(words(title))
    if DATE.match(title):
        return "date"
    if _SEASON.fullmatch(title) or (said & vocabulary.SEASON and YEAR.search(title)):
        return "season"
    if said & vocabulary.ROUND and not said & (vocabulary.GROUP | {"of"}):
        return "round"
    if mark and mark[0]:
        return mark[0]
    return "group" if said & (vocabulary.GROUP | vocabulary.KNOCKOUT | {"of"}) else "remark"


@lru_cache(maxsize=4096)
def _year(cell: str) -> str:
    """Return the year of a date, or "" if the cell is no date or has no year."""
    if re.fullmatch(rf"{YEAR.pattern}(?:[01]\d[0-3]\d|\.\?\?\.\?\?|-[01]\d-\d\dT.*)", cell):
        return cell[:4]
    date = DATE.search(cell)
    if not date:
        return ""
    if year := YEAR.search(date[0]):
        return year[0]
    short = re.fullmatch(r"\d\d?[-/.]\w+[-/.](\d\d)", date[0])
    return f"{19 if short[1] >= '69' else 20}{short[1]}" if short else ""
