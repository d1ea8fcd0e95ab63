"""Taking part of a table: by the value in any column, by the year of a date, or by a title."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats import vocabulary
from scoreseq.formats.choosing.parts import FilePart
from scoreseq.formats.splitting.cells import DATE, fold, words
from scoreseq.formats.splitting.rows import YEAR, columns_of
from scoreseq.formats.tables.headings import is_group
from scoreseq.notation import quoted

_MOST_COLUMNS = 150
_TITLE_MARKS = "#=»▪*: "
_SEASON = re.compile(rf"{YEAR.pattern}([-/–]\d{{2,4}})?")


class Criterion(NamedTuple):
    """Something by which rows can be picked, with its value for each row of a part."""

    heading: str
    values: Sequence[str]
    is_group: bool = False  # it is known to name groups, seasons or events

    def name(self, value: str) -> str:
        """Return what to call the rows that have a value. A bare 1 or A gets the heading."""
        if not (value.isdecimal() or len(value) == 1) or self.heading.startswith("title"):
            return value
        return " ".join([*(w for w in words(self.heading) if w not in ("name", "id")), value])


def criteria_of(part: FilePart) -> list[Criterion]:
    """Return the columns that do not bear on the results, the titles, and the years of dates."""
    proposal, body = part.proposals[0], part.body
    criteria = []
    if proposal.for_rows and body:
        width = min(_MOST_COLUMNS, max(len(row.cells) for row in body))
        for k, cells in enumerate(columns_of(body, width)):
            if k not in proposal.column_roles and any(cells):
                heading = proposal.header.cell(k)
                criteria.append(Criterion(heading or f"column {k + 1}", cells, is_group(heading)))
    criteria += _titles(part)
    for criterion in list(criteria):
        if _year(next(filter(None, criterion.values), "")):
            criteria.append(Criterion("year", list(map(_year, criterion.values))))
    return criteria


def names_group(title: str) -> bool:
    """Tell whether a title is that of a group or a season, such as Pool B or 2023/24."""
    return bool(vocabulary.GROUP & {*words(title)} or _SEASON.fullmatch(title))


def select(part: FilePart, text: str) -> FilePart | None:
    """Return the rows that the text asks for, or None if the part has no such rows.

    The text is a value, "heading=value" or "not value", or several of these with commas between.
    """
    criteria = criteria_of(part)
    whole = _matches(criteria, fold(text))
    masks = [whole] if whole else [_matches(criteria, fold(each)) for each in text.split(",")]
    if not all(masks):
        return None
    rows = [row for row, *wanted in zip(part.body, *masks, strict=True) if all(wanted)]
    can_be_cut = part.proposals[0].for_rows or len(rows) == len(part.body)
    return part.only(rows, text.strip()) if rows and can_be_cut else None


def _matches(criteria: list[Criterion], wanted: str) -> tuple[bool, ...]:
    """Say of each row whether it meets one condition. Return () if no row has such a value."""
    heading, equals, value = (piece.strip() for piece in wanted.partition("="))
    if equals and (headed := [x for x in criteria if fold(x.heading) == heading]):
        criteria, wanted = headed, value
    elif not wanted:
        return ()
    for matches in (_is_value, _is_in_value):
        masks = {}
        for x in criteria:
            if hits := {value for value in set(x.values) if matches(wanted, x.name(value), value)}:
                masks[tuple(value in hits for value in x.values)] = x.heading
        if len(masks) > 1 and not equals:
            first, second, *_ = masks.values()
            raise ScoreSeqError(
                f"{quoted(wanted)} stands under both {first} and {second}. Say which you mean, as "
                f"in {quoted(f'{first}={wanted}')}."
            )
        if masks:
            return next(iter(masks))
    if wanted.startswith("not "):
        return tuple(not is_hit for is_hit in _matches(criteria, wanted.removeprefix("not ")))
    return ()


def _is_value(wanted: str, name: str, value: str) -> bool:
    return wanted in (fold(value), fold(name))


def _is_in_value(wanted: str, _name: str, value: str) -> bool:
    return bool(value) and f" {' '.join(words(wanted))} " in f" {' '.join(words(value))} "


def _titles(part: FilePart) -> list[Criterion]:
    """Return a criterion for each level of title. A title holds until the next of its level."""
    if len(part.rows) <= len(part.body) + 1:
        return []
    in_body = {row.number for row in part.body}
    latest: dict[str, str] = {}
    above = {}
    for row in part.rows:
        if row.number in in_body:
            above[row.number] = latest
        elif row.is_lone and row.label[0] not in "[(":
            if vocabulary.KNOCKOUT & {*words(row.label)} and "round" in latest:
                latest = latest | {"round": ""}  # a final is no part of the last matchday
            latest = latest | {_level(row.label): row.label.strip(_TITLE_MARKS)}
    criteria = []
    for k, level in enumerate(latest, 1):
        titles = [above[row.number].get(level, "") for row in part.body]
        are_groups = sum(map(names_group, {*titles})) > 1
        criteria.append(Criterion(f"title {k}" if k > 1 else "title", titles, are_groups))
    return criteria


def _level(line: str) -> str:
    """Return the level of a title. A date or a round does not end a group, but a final does."""
    title = line.strip(_TITLE_MARKS)
    said = set(words(title))
    if DATE.match(title):
        return "date"
    if _SEASON.fullmatch(title) or (said & vocabulary.SEASON and YEAR.search(title)):
        return "season"
    if said & vocabulary.ROUND and not said & (vocabulary.GROUP | {"of"}):  # not Round of 16
        return "round"
    if mark := re.match("[#=»▪]+", line):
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
