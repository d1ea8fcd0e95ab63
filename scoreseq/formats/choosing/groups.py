"""Finding the round robins among the rows of one table, to offer them as its parts."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from math import comb

from scoreseq.formats.choosing.labels import Label, labels_of
from scoreseq.formats.choosing.parts import Part, Parts
from scoreseq.formats.proposals import LEAGUE_TABLE
from scoreseq.formats.results.findings import GameLog, Standings
from scoreseq.formats.splitting.cells import fold, words
from scoreseq.notation import listed

_MOST_LABELS = 4

Players = list[frozenset[str]]
"""For each row, its two players, or in a league table its one."""

Groups = dict[str, list[int]]
"""The indices of the rows of each group, under its name."""


def offered_parts(tables: list[Part]) -> Parts:
    """Offer each table, or else its groups. A league table that only sums up games is left out."""
    games = [table for table in tables if table.proposals[0].kind != LEAGUE_TABLE]
    if len(games) == 1 and all(_sums_up(t, games[0]) for t in tables if t is not games[0]):
        return Parts.of(groups_of(games[0]), tables)
    return Parts.of([group for table in tables for group in groups_of(table)], tables)


def groups_of(part: Part) -> list[Part]:
    """Split a table by its groups or seasons, or into the sets of players who meet each other."""
    proposal = part.proposals[0]
    if not proposal.for_rows or (proposal.fits and proposal.findings().is_complete()):
        return [part]
    players, labels = _players(part), labels_of(part)
    groups = _by_labels(labels, players) or _by_who_meets(part, labels, players)
    names = list(groups)
    if all(name.rpartition(" ")[2].isdecimal() and len(name) < 99 for name in names):
        names.sort(key=lambda name: (name.rpartition(" ")[0], int(name.rpartition(" ")[2])))
    return [part.only([part.body[k] for k in groups[name]], name) for name in names] or [part]


def round_robins(part: Part) -> Iterator[str]:
    """Yield texts to pick, for rows that one or two labels set apart and in which all meet."""
    if not part.proposals[0].for_rows:
        return
    players = _players(part)
    labels = [
        label for label in labels_of(part) if 1 < len({*label.values}) <= len(players) / 2 + 1
    ]
    # "Round 1" and "Round 2" are both picked by "Round".
    stems = [Label(x.heading, [v.rstrip("0123456789 -.") or v for v in x.values]) for x in labels]
    labels += [stem for stem, x in zip(stems, labels, strict=True) if {*stem.values} != {*x.values}]
    fewest = sorted(labels, key=lambda label: len({*label.values}))[: 2 * _MOST_LABELS]
    seen = {tuple(range(len(players)))}
    for some in [*combinations(labels, 1), *combinations(fewest, 2)]:
        for values, rows in _rows_by_values(some).items():
            if tuple(rows) not in seen and _is_round_robin(players, rows):
                seen.add(tuple(rows))
                yield ", ".join(_condition(x, v, labels) for x, v in zip(some, values, strict=True))
    for label in labels:  # rounds that have numbers, beside a final that has a name
        named = sorted({value for value in label.values if not value.isdecimal()})
        rows = [k for k, value in enumerate(label.values) if value.isdecimal()]
        if 0 < len(named) < 6 and all(named) and _is_round_robin(players, rows):
            yield ", ".join(f"not {value}" for value in named)


def _condition(label: Label, value: str, labels: list[Label]) -> str:
    is_shared = any(value in other.values for other in labels if other.heading != label.heading)
    is_plain = value and not is_shared and (len(value) > 3 or not value.isdecimal())
    return value if is_plain else f"{label.heading}={value}"


def _sums_up(table: Part, games: Part) -> bool:
    """Tell whether a league table has just the players of the games, and agrees with them."""
    log, standings = games.proposals[0].attempt, table.proposals[0].attempt
    if not isinstance(log, GameLog) or {*map(fold, log.names)} != set().union(*_players(table)):
        return False
    if not isinstance(standings, Standings):
        return True
    wins = dict(zip(map(fold, standings.names), standings.wins, strict=True))
    return [wins.get(fold(name)) for name in log.names] in log.tallies()


def _players(part: Part) -> Players:
    columns = part.proposals[0].player_columns
    return [frozenset(fold(row.cell(k)) for k in columns) for row in part.body]


def _all_of(players: Players, rows: list[int]) -> frozenset[str]:
    return frozenset().union(*(players[k] for k in rows))


def _is_round_robin(players: Players, rows: list[int]) -> bool:
    """Tell whether three players or more all meet, or have one row each in a league table."""
    different = {players[k] for k in rows}
    if all(len(each) == 1 for each in different):
        return len(different) == len(rows) > 1
    pairs = [each for each in different if len(each) == 2]
    return len(pairs) == comb(len(frozenset().union(*pairs)), 2) > 1


def _rows_by_values(labels: Sequence[Label]) -> dict[tuple[str, ...], list[int]]:
    rows = defaultdict(list)
    for k, values in enumerate(zip(*(label.values for label in labels), strict=True)):
        rows[values].append(k)
    return rows


def _by_labels(labels: list[Label], players: Players) -> Groups:
    """Split by the fewest labels such as season and group that make the most round robins."""
    labels = [label for label in labels if label.is_group and len({*label.values}) > 1]
    labels.sort(key=lambda label: "id" in words(label.heading))
    best: Groups = {}
    best_merit = (len(players) / 3, 0)
    for size in range(1, _MOST_LABELS):
        for some in combinations(labels[:_MOST_LABELS], size):
            groups: Groups = defaultdict(list)
            spellings: dict[str, str] = {}
            for values, rows in _rows_by_values(some).items():
                name = ", ".join(filter(None, map(Label.name, some, values))) or "the rest"
                groups[spellings.setdefault(fold(name), name)] += rows
            whole = [rows for rows in groups.values() if _is_round_robin(players, rows)]
            sets = [_all_of(players, rows) for rows in groups.values()]
            are_apart = sum(map(len, sets)) == len(frozenset().union(*sets)) > len(sets)
            merit = (max(sum(map(len, whole)), len(players) / 2 if are_apart else 0), len(whole))
            if merit > best_merit and len(groups) > 1:
                best, best_merit = {name: sorted(rows) for name, rows in groups.items()}, merit
    return best


def _by_who_meets(part: Part, labels: list[Label], players: Players) -> Groups:
    """Split into the sets of players who meet only each other, and find a name for each."""
    if any(len(pair) != 2 or "" in pair for pair in players):
        return {}
    circle_of: dict[str, set[str]] = {}
    for a, b in set(players):
        small, large = sorted((circle_of.setdefault(x, {x}) for x in (a, b)), key=len)
        if small is not large:
            large |= small
            circle_of.update(dict.fromkeys(small, large))
    circles = defaultdict(list)
    for k, pair in enumerate(players):
        circles[id(circle_of[min(pair)])].append(k)
    groups = list(circles.values())
    if len(groups) < 2 or 2 * sum(_is_round_robin(players, rows) for rows in groups) < len(groups):
        return {}
    for label in labels:
        names = [{label.name(label.values[k]) for k in rows} - {""} for rows in groups]
        if all(len(name) == 1 for name in names) and len(set().union(*names)) == len(groups):
            return {name.pop(): rows for name, rows in zip(names, groups, strict=True)}
    sides = part.proposals[0].player_columns
    spelled = (Counter(part.body[k].cell(j) for k in rows for j in sides) for rows in groups)
    return {listed(list(names), 4): rows for names, rows in zip(spelled, groups, strict=True)}
