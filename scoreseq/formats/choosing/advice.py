"""Refusals that say how the file could be read. Each choice is tried before it is advised."""

import shlex
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice, product
from math import comb
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.comparing import best, decide
from scoreseq.formats.choosing.criteria import select
from scoreseq.formats.choosing.groups import round_robins
from scoreseq.formats.choosing.parts import FilePart, FileParts
from scoreseq.formats.proposals import TABLE_KINDS, ChosenColumns, Proposal
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.results.outcomes import Role, Rules
from scoreseq.formats.splitting.cells import is_result
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.names import paired_columns

Switches = tuple[str, ...]
"""Names of fields of `Rules` that are to be turned on."""

_PURPOSES = {
    "majority": "give each pair to whoever won more often",
    "league": "keep draws and repeated games",
    "unplayed_level": "count pairs that never met as level",
    "reverse": "give every game to the other side",
}
# Every set of switches worth trying. Each comes after all the smaller sets that it contains.
_SWITCH_SETS = [
    tuple(f"{league} {majority} {reverse}".split())
    for reverse, league, majority in product(
        ("", "reverse"), ("", "league", "league unplayed_level"), ("", "majority")
    )
]
_MOST_PICKS, _MOST_COLUMNS, _WIDEST = 12, 4, 40


class Remedy(NamedTuple):
    """Choices with which the file is read. As text, it is a sentence that gives the flags."""

    switches: Switches = ()
    picks: tuple[str, ...] = ()  # any one of them will do
    kind: str = ""
    columns: tuple[int, ...] = ()

    def __str__(self) -> str:
        steps = []  # each has a purpose, a flag, and a keyword for Python
        if self.kind:
            purpose = f"read {TABLE_KINDS[self.kind]}"
            steps.append((purpose, f"--kind {self.kind}", f"kind={self.kind!r}"))
        if self.columns:
            a, b, *result = self.columns
            purpose = f"read column {a} as the winners and {b} as the losers"
            if result:
                what = "how the first did" if len(result) == 1 else "scores, where more is better"
                purpose = f"read columns {a} and {b} as the sides"
                purpose += f" and {' and '.join(map(str, result))} as {what}"
            numbers = ",".join(map(str, self.columns))
            steps.append((purpose, f"--columns {numbers}", f"columns={list(self.columns)}"))
        for pick in self.picks[:1]:
            steps.append(("read only a part", f"--pick {shlex.quote(pick)}", f"pick={pick!r}"))
        for switch in self.switches:
            steps.append((_PURPOSES[switch], f"--{switch.replace('_', '-')}", f"{switch}=True"))
        purposes, flags, keywords = zip(*steps, strict=True)
        others = f" Other parts: {'; '.join(self.picks[1:])}." if self.picks[1:] else ""
        how = f"give {' '.join(flags)} ({', '.join(keywords)} in Python)"
        return f"To {', and '.join(purposes)}, {how}.{others}"


class RefusalError(ScoreSeqError):
    """A refusal with its remedies. The page shows only `cause`, beside its own controls."""

    def __init__(self, cause: str, remedies: Sequence[Remedy] = (), roles: Sequence[Role] = ()):
        super().__init__(" ".join([cause, *map(str, remedies)]))
        self.cause, self.remedies = cause, remedies
        self.roles = roles  # of the reading that came nearest


def remedies(part: FilePart, tied: list[Proposal], rules: Rules, kind: str | None) -> list[Remedy]:
    """Return the ways to read a part whose best proposals were refused."""
    found = [*_by_picking(part, rules, kind), *map(Remedy, _switch_sets(tied, rules))]
    kinds = dict.fromkeys(proposal.kind for proposal in tied)
    for rival in kinds if len(kinds) > 1 else ():
        for switches in islice(_switch_sets(best(tied, rival), rules), 1):
            if Remedy(switches) not in found:
                found.append(Remedy(switches, kind=rival))
    return found


def _switch_sets(tied: list[Proposal], rules: Rules) -> Iterator[Switches]:
    """Yield the smallest sets of further switches with which the proposals are read."""
    enough: list[set[str]] = []
    for switches in _SWITCH_SETS if tied and tied[0].fits else ():
        added = tuple(switch for switch in switches if not getattr(rules, switch))
        if "unplayed_level" in added and not _have_most_met(tied[0]):
            continue  # it would read anything, even lines in which the names were misread
        if not any(smaller <= {*added} for smaller in enough):
            with suppress(ScoreSeqError):
                decide(tied, rules._replace(**dict.fromkeys(added, True)))
                enough.append({*added})
                yield added


def _have_most_met(proposal: Proposal) -> bool:
    log = proposal.findings()
    return isinstance(log, GameLog) and 2 * len(log.pairs) > comb(len(log.names), 2)


def _by_picking(part: FilePart, rules: Rules, kind: str | None) -> list[Remedy]:
    """Advise the round robins within a part that are read with the mildest switches."""

    def severity(switches: Switches) -> tuple[bool, int]:
        return "majority" in switches, len(switches)  # a majority loses games, so it comes last

    picks: dict[Switches, list[str]] = {}
    for text in islice(round_robins(part), _MOST_PICKS):
        with suppress(ScoreSeqError):
            smaller = select(part, text)
            if smaller and (sets := [*_switch_sets(best(smaller.proposed(), kind), rules)]):
                picks.setdefault(min(sets, key=severity), []).append(smaller.name)
    return [Remedy(mildest, tuple(picks[mildest])) for mildest in sorted(picks, key=severity)[:1]]


def column_remedies(
    part: FilePart, rules: Rules, read_again: Callable[[ChosenColumns], FileParts]
) -> list[Remedy]:
    """Return columns with which a faulty table is read: two sides, and what decides between them.

    The two sides alone are advised only if no other column could tell who won.
    """
    nearest = part.proposals[0]
    is_notation = nearest.header.cells and not nearest.header.number
    rows = [row for row in part.rows if row.number >= nearest.header.number]
    pairs = [nearest.player_columns, *paired_columns(rows[1:]), *paired_columns(rows)]
    sides = next((tuple(k + 1 for k in pair) for pair in pairs if len(pair) == 2), None)
    if not sides or is_notation:
        return []
    width = min(_WIDEST, len(rows[-1].cells))
    if nearest.player_columns == tuple(k - 1 for k in sides):  # its columns disagree: try each
        deciding = [k + 1 for k in nearest.column_roles if k + 1 not in sides]
        choices = [(*sides, k) for k in deciding[:_MOST_COLUMNS]]
    else:
        deciding = [k + 1 for k in range(width) if k + 1 not in sides and _may_tell(k, rows[1:200])]
        choices = [(*sides, *deciding)] if len(deciding) <= 2 else []
    found = []
    for columns in choices:
        parts = read_again(columns)
        sets = _switch_sets([*parts.at(0).proposals] if parts.count == 1 else [], rules)
        found += [Remedy(x, columns=columns) for x in sets if "unplayed_level" not in x]
    return sorted(found, key=lambda remedy: len(remedy.switches))[:1]


def _may_tell(column: int, rows: list[Row]) -> bool:
    """Tell whether a column could say who won: it varies, and has results or single letters."""
    cells = {row.cell(column) for row in rows} - {""}
    return len(cells) > 1 and all(len(cell) == 1 or is_result(cell) for cell in cells)
