"""Finding the round robins among the rows of one table, to offer them as its parts."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.criteria import Criterion, criteria_of
from scoreseq.formats.choosing.parts import FilePart, FileParts
from scoreseq.formats.proposals import LEAGUE_TABLE
from scoreseq.formats.results.findings import Findings, GameLog, Standings
from scoreseq.formats.splitting.cells import fold, words
from scoreseq.notation import listed

_MOST_CRITERIA = 4

RowPlayers = list[frozenset[str]]
"""For each row, its two players, or in a league table its one."""

RowGroups = dict[str, list[int]]
"""The indices of the rows of each group, under its name."""


def offered_parts(tables: list[FilePart]) -> FileParts:
    """Offer each table, or else its groups. A table that only sums up another is left out."""
    games = [table for table in tables if table.proposals[0].kind != LEAGUE_TABLE]
    are_unlike = 0 < len(games) == len({table.proposals[0].kind for table in games})
    if are_unlike and all(_sums_up(t, games[0]) for t in tables if t is not games[0]):
        return FileParts.of(_groups(games[0]), tables)
    return FileParts.of([group for table in tables for group in _groups(table)], tables)


def round_robins(part: FilePart) -> Iterator[str]:
    """Yield texts to pick, for rows that one or two criteria set apart and in which all meet."""
    if not part.proposals[0].for_rows:
        return
    players = _players(part)
    criteria = [x for x in criteria_of(part) if 1 < len({*x.values}) <= len(players) / 2 + 1]
    for x in list(criteria):  # Round 1 and Round 2 are both picked by Round
        stems = [value.rstrip("0123456789 -.") or value for value in x.values]
        if {*stems} != {*x.values}:
            criteria.append(Criterion(x.heading, stems))
    coarsest = sorted(criteria, key=lambda x: len({*x.values}))[: 2 * _MOST_CRITERIA]
    seen = {tuple(range(len(players)))}
    for some in [*combinations(criteria, 1), *combinations(coarsest, 2)]:
        for values, rows in _rows_by_values(some).items():
            if tuple(rows) not in seen and _is_round_robin(players, rows):
                seen.add(tuple(rows))
                yield ", ".join(_asking(x, v, criteria) for x, v in zip(some, values, strict=True))
    for x in criteria:  # the rounds may have numbers, and the final a name
        named = sorted({value for value in x.values if not value.isdecimal()})
        rows = [k for k, value in enumerate(x.values) if value.isdecimal()]
        if 0 < len(named) < 6 and all(named) and _is_round_robin(players, rows):
            yield ", ".join(f"not {value}" for value in named)


def _asking(criterion: Criterion, value: str, criteria: list[Criterion]) -> str:
    """Return the text that picks a value. It has the heading too if the value alone is unclear."""
    is_shared = any(value in x.values for x in criteria if x.heading != criterion.heading)
    is_small_number = value.isdecimal() and len(value) < 4
    return f"{criterion.heading}={value}" if is_shared or is_small_number or not value else value


def _sums_up(table: FilePart, games: FilePart) -> bool:
    """Tell whether a table has just the players of the games, and agrees with them."""
    log, standings = games.proposals[0].attempt, table.proposals[0].attempt
    if table.proposals[0].kind != LEAGUE_TABLE:  # a cross-table beside its list of games
        return _winners(log) == _winners(standings) != set()
    if not isinstance(log, GameLog) or {*map(fold, log.names)} != _everyone(_players(table)):
        return False
    if not isinstance(standings, Standings):
        return True
    wins = dict(zip(map(fold, standings.names), standings.wins, strict=True))
    return [wins.get(fold(name)) for name in log.names] in log.win_totals()


def _winners(log: Findings | ScoreSeqError) -> set[tuple[str, str]]:
    """Return the winner and the loser of each game, if the games were read."""
    if not isinstance(log, GameLog):
        return set()
    games, names = log.games, [*map(fold, log.names)]
    arcs = ((a, b) if x.won > x.lost else (b, a) for a, b, x, _ in games if x.won != x.lost)
    return {(names[winner], names[loser]) for winner, loser in arcs}


def _groups(part: FilePart) -> list[FilePart]:
    """Split a table by its groups or seasons, or into the sets of players who meet each other."""
    proposal = part.proposals[0]
    if not proposal.for_rows or (proposal.fits and proposal.findings().is_complete()):
        return [part]
    players, criteria = _players(part), criteria_of(part)
    groups = _by_criteria(criteria, players) or _by_who_meets(part, criteria, players)
    names, endings = list(groups), {name: name.rpartition(" ") for name in groups}
    if all(number.isdecimal() and len(number) < 99 for *_, number in endings.values()):
        names.sort(key=lambda name: (endings[name][0], int(endings[name][2])))
    return [part.only([part.body[k] for k in groups[name]], name) for name in names] or [part]


def _players(part: FilePart) -> RowPlayers:
    columns = part.proposals[0].player_columns
    return [frozenset(fold(row.cell(k)) for k in columns) for row in part.body]


def _everyone(players: Iterable[frozenset[str]]) -> frozenset[str]:
    return frozenset().union(*players)


def _is_round_robin(players: RowPlayers, rows: list[int]) -> bool:
    """Tell whether three players or more all meet, or have one row each in a league table."""
    different = {players[k] for k in rows}
    if all(len(each) == 1 for each in different):
        return len(different) == len(rows) > 1
    pairs = [each for each in different if len(each) == 2]
    return len(pairs) == comb(len(_everyone(pairs)), 2) > 1


def _rows_by_values(criteria: Sequence[Criterion]) -> dict[tuple[str, ...], list[int]]:
    rows = defaultdict(list)
    for k, values in enumerate(zip(*(x.values for x in criteria), strict=True)):
        rows[values].append(k)
    return rows


def _by_criteria(criteria: list[Criterion], players: RowPlayers) -> RowGroups:
    """Split by the fewest criteria, such as season and group, that give the most round robins.

    Over a third of the rows must be in round robins, or else no player may be in two groups.
    """
    criteria = [x for x in criteria if x.is_group and len({*x.values}) > 1]
    criteria.sort(key=lambda x: "id" in words(x.heading))
    best: RowGroups = {}
    best_merit = (len(players) / 3, 0)
    for size in range(1, _MOST_CRITERIA):
        for some in combinations(criteria[:_MOST_CRITERIA], size):
            groups: RowGroups = defaultdict(list)
            spellings: dict[str, str] = {}
            for values, rows in _rows_by_values(some).items():
                name = ", ".join(filter(None, map(Criterion.name, some, values))) or "the rest"
                groups[spellings.setdefault(fold(name), name)] += rows
            sizes = [len(rows) for rows in groups.values() if _is_round_robin(players, rows)]
            members = [_everyone(players[k] for k in rows) for rows in groups.values()]
            are_apart = sum(map(len, members)) == len(_everyone(members)) > len(members)
            merit = (max(sum(sizes), len(players) / 2 if are_apart else 0), len(sizes))
            if merit > best_merit and len(groups) > 1:
                best, best_merit = {name: sorted(rows) for name, rows in groups.items()}, merit
    return best


def _by_who_meets(part: FilePart, criteria: list[Criterion], players: RowPlayers) -> RowGroups:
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
    for x in criteria:  # a column may have a value of its own for each group
        names = [{x.name(x.values[k]) for k in rows} - {""} for rows in groups]
        if all(len(name) == 1 for name in names) and len(set().union(*names)) == len(groups):
            return {name.pop(): rows for name, rows in zip(names, groups, strict=True)}
    sides = part.proposals[0].player_columns
    members = (Counter(part.body[k].cell(j) for k in rows for j in sides) for rows in groups)
    return {listed(list(names), 4): rows for names, rows in zip(members, groups, strict=True)}
