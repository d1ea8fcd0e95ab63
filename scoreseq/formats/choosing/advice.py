"""Refusals that say how the file could be read. Each choice is tried before it is advised."""

import shlex
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice, product
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.comparing import best, best_for, decide
from scoreseq.formats.choosing.criteria import select
from scoreseq.formats.choosing.groups import round_robins
from scoreseq.formats.choosing.parts import FilePart
from scoreseq.formats.proposals import TABLE_KINDS, Proposal
from scoreseq.formats.results.outcomes import Role, Rules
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
_MOST_PICKS = 12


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
                purpose = f"read columns {a} and {b} as the sides and {result[0]} as the result"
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


def remedies(part: FilePart, tied: list[Proposal], rules: Rules) -> list[Remedy]:
    """Return the ways to read a part whose best proposals were refused."""
    found = [*_by_picking(part, rules), *map(Remedy, _switch_sets(tied, rules))]
    kinds = dict.fromkeys(proposal.kind for proposal in tied)
    for kind in kinds if len(kinds) > 1 else ():
        for switches in islice(_switch_sets(best(tied, kind), rules), 1):
            if Remedy(switches) not in found:
                found.append(Remedy(switches, kind=kind))
    if not tied[0].fits and part.taken is None:
        found += islice(_by_columns(part, tied[0], rules), 1)
    return found


def _switch_sets(tied: list[Proposal], rules: Rules) -> Iterator[Switches]:
    """Yield the smallest sets of further switches with which the proposals are read."""
    enough: list[set[str]] = []
    for switches in _SWITCH_SETS if tied and tied[0].fits else ():
        added = tuple(switch for switch in switches if not getattr(rules, switch))
        if not any(smaller <= {*added} for smaller in enough):
            with suppress(ScoreSeqError):
                decide(tied, rules._replace(**dict.fromkeys(added, True)))
                enough.append({*added})
                yield added


def _by_picking(part: FilePart, rules: Rules) -> list[Remedy]:
    """Advise the round robins within a part that are read with the mildest switches."""

    def severity(switches: Switches) -> tuple[bool, int]:
        return "majority" in switches, len(switches)  # a majority loses games, so it comes last

    picks: dict[Switches, list[str]] = {}
    for text in islice(round_robins(part), _MOST_PICKS):
        with suppress(ScoreSeqError):
            smaller = select(part, text)
            if smaller and (sets := [*_switch_sets(best(smaller.proposed(), None), rules)]):
                picks.setdefault(min(sets, key=severity), []).append(smaller.name)
    return [Remedy(mildest, tuple(picks[mildest])) for mildest in sorted(picks, key=severity)[:1]]


def _by_columns(part: FilePart, nearest: Proposal, rules: Rules) -> Iterator[Remedy]:
    """Try the two sides with each column that had a role, or alone if none had."""
    is_notation = nearest.header.cells and not nearest.header.number
    rows = [row for row in part.rows if row.number >= nearest.header.number]
    pairs = [nearest.player_columns, *paired_columns(rows[1:]), *paired_columns(rows)]
    sides = next((tuple(k + 1 for k in pair) for pair in pairs if len(pair) == 2), None)
    if sides and not is_notation:
        for columns in [(*sides, k + 1) for k in nearest.column_roles] or [sides]:
            for switches in _switch_sets(best_for(rows, columns, None), rules):
                if "unplayed_level" not in switches:  # that would read any two columns of names
                    yield Remedy(switches, columns=columns)
