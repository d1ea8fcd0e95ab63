"""Several groups or seasons in one list of games."""

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cache, partial
from itertools import chain, combinations
from math import comb
from typing import NamedTuple

from scoreseq.formats.tables.cells import Row, fold, words
from scoreseq.formats.tables.gamelist import GameList
from scoreseq.formats.tables.games import is_aside, sides_of
from scoreseq.formats.tables.headings import group_name, is_group, names_group
from scoreseq.notation import listed

_MOST_LABELS = 4


class _Entry(NamedTuple):
    """A game, with the last lone heading above it and the last that speaks of a group."""

    row: Row
    pair: frozenset[str]
    heading: str
    group: str


Label = Callable[[_Entry], str]
Groups = dict[str, list[_Entry]]


def split_groups(table: GameList) -> dict[str, list[Row]]:
    """Return the rows of each group under its name, or nothing if the list is all one."""
    if _all_meet_once(table):
        return {}
    entries = _entries(table)
    groups = _by_labels(table, entries) or _by_who_meets(table, entries)
    names = list(groups)
    if all(name.rpartition(" ")[2].isdecimal() and len(name) < 99 for name in names):
        names.sort(key=lambda name: (name.rpartition(" ")[0], int(name.rpartition(" ")[2])))
    return {name: [entry.row for entry in groups[name]] for name in names}


def _all_meet_once(table: GameList) -> bool:
    """The usual case, which is worth telling quickly in a long list."""
    sides = (map(fold, sides_of(row, table.columns)[1]) for row in table.rows)
    games = [(a, b) if a < b else (b, a) for a, b in sides if a and b and a != b]
    pairs = set(games)
    return len(games) == len(pairs) == comb(len({*chain(*pairs)}), 2) > 1


def _entries(table: GameList) -> list[_Entry]:
    entries, heading, group = [], "", ""
    for row in [*table.above, *table.rows]:
        _, (a, b) = sides_of(row, table.columns)
        if is_aside(row, a, b):
            heading = next(filter(None, row.cells)).strip("#=»▪: ")
            group = heading if names_group(heading) else group
        elif a and b and fold(a) != fold(b) and row.number > table.header.number:
            entries.append(_Entry(row, frozenset((fold(a), fold(b))), heading, group))
    return entries


def _is_round_robin(entries: list[_Entry]) -> bool:
    """Tell whether three players or more all meet."""
    pairs = {entry.pair for entry in entries}
    return len(pairs) == comb(len(frozenset().union(*pairs)), 2) > 1


def _by_labels(table: GameList, entries: list[_Entry]) -> Groups:
    """Split by the fewest columns such as season and group that make most round robins."""
    labels: list[Label] = [lambda entry: entry.group]
    for k, heading in enumerate(table.header.cells):
        if is_group(heading):
            labels.insert(len(labels) if "id" in words(heading) else 0, _in_column(table.header, k))
    labels = [label for label in labels if len({label(entry) for entry in entries}) > 1]
    best: Groups = {}
    best_merit = (len(entries) / 3, 0)
    for size in range(1, _MOST_LABELS):
        for some in combinations(labels[:_MOST_LABELS], size):
            groups = defaultdict(list)
            spellings: dict[str, str] = {}
            for entry in entries:
                name = ", ".join(filter(None, (label(entry) for label in reversed(some))))
                groups[spellings.setdefault(fold(name), name or "the rest")].append(entry)
            whole = [games for games in groups.values() if _is_round_robin(games)]
            players = [frozenset().union(*(e.pair for e in games)) for games in groups.values()]
            are_apart = sum(map(len, players)) == len(frozenset().union(*players))
            merit = (max(sum(map(len, whole)), are_apart * len(entries) / 2), len(whole))
            if merit > best_merit:
                best, best_merit = groups, merit
    return best


def _in_column(header: Row, k: int) -> Label:
    name = cache(partial(group_name, header.cell(k)))
    return lambda entry: name(entry.row.cell(k))


def _by_who_meets(table: GameList, entries: list[_Entry]) -> Groups:
    """Split into the sets of players who meet only each other, and find a name for each."""
    circle_of: dict[str, set[str]] = {}
    for a, b in {entry.pair for entry in entries}:
        small, large = sorted((circle_of.setdefault(x, {x}) for x in (a, b)), key=len)
        if small is not large:
            large |= small
            circle_of.update(dict.fromkeys(small, large))
    circles = defaultdict(list)
    for entry in entries:
        circles[id(circle_of[min(entry.pair)])].append(entry)
    parts = list(circles.values())
    if len(parts) < 2 or 2 * sum(map(_is_round_robin, parts)) < len(parts):
        return {}
    others = set(range(len(table.header.cells))) - {*table.columns.sides, *table.columns.deciding()}
    labels: list[Label] = [_in_column(table.header, k) for k in sorted(others)]
    labels.append(lambda entry: entry.heading)
    for label in labels:
        names = [{label(entry) for entry in part} - {""} for part in parts]
        if all(len(name) == 1 for name in names) and len(set().union(*names)) == len(parts):
            return {name.pop(): part for name, part in zip(names, parts, strict=True)}
    return {_players(table, part): part for part in parts}


def _players(table: GameList, entries: list[_Entry]) -> str:
    names = Counter(name for entry in entries for name in sides_of(entry.row, table.columns)[1])
    return listed(list(names), 4)
