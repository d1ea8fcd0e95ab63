"""Refusals that say how the file could be read. Each choice is tried before it is advised."""

import shlex
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.comparing import best, best_for, decide
from scoreseq.formats.choosing.groups import round_robins
from scoreseq.formats.choosing.labels import select
from scoreseq.formats.choosing.parts import Part
from scoreseq.formats.proposals import TABLE_KINDS, Proposal
from scoreseq.formats.results.outcomes import Role, Rules
from scoreseq.formats.tables.names import paired_columns

_PURPOSES = {
    "majority": "give each pair to whoever won more often",
    "league": "keep draws and repeated games",
    "unplayed_level": "count pairs that never met as level",
    "reverse": "give every game to the other side",
}
# The smaller sets come first. A set is advised only if no part of it is enough.
_SWITCH_SETS = [
    (*switches, *reverse)
    for reverse in ((), ("reverse",))
    for switches in (
        (),
        ("majority",),
        ("league",),
        ("league", "majority"),
        ("league", "unplayed_level"),
        ("league", "unplayed_level", "majority"),
    )
]
_MOST_PICKS = 12


class Remedy(NamedTuple):
    """Choices with which the file is read."""

    switches: tuple[str, ...] = ()  # fields of `Rules`
    picks: tuple[str, ...] = ()  # any one of them
    kind: str = ""
    columns: bool = False

    def __str__(self) -> str:
        flags = [f"--{switch.replace('_', '-')}" for switch in self.switches]
        keywords = [f"{switch}=True" for switch in self.switches]
        purposes = [_PURPOSES[switch] for switch in self.switches]
        others = ""
        if self.columns:
            return "Or name the columns with --columns (columns= in Python)."
        if self.picks:
            flags.insert(0, f"--pick {shlex.quote(self.picks[0])}")
            keywords.insert(0, f"pick={self.picks[0]!r}")
            purposes.insert(0, "read only a part")
            others = f" Other parts: {'; '.join(self.picks[1:])}." if self.picks[1:] else ""
        if self.kind:
            flags.insert(0, f"--kind {self.kind}")
            keywords.insert(0, f"kind={self.kind!r}")
            purposes.insert(0, f"read {TABLE_KINDS[self.kind]}")
        python = ", ".join(keywords)
        return f"To {' and '.join(purposes)}, give {' '.join(flags)} ({python} in Python).{others}"


class RefusalError(ScoreSeqError):
    """The message names the flags. The page shows only `cause`, beside its own controls."""

    def __init__(self, cause: str, remedies: Sequence[Remedy] = (), roles: Sequence[Role] = ()):
        super().__init__(" ".join([cause, *map(str, remedies)]))
        self.cause, self.remedies = cause, remedies
        self.roles = roles  # of the reading that came nearest


def remedies(part: Part, tied: list[Proposal], rules: Rules) -> list[Remedy]:
    """Return the ways to read a part that was refused."""
    found = [*_picks(part, rules), *map(Remedy, _switch_sets(tied, rules))]
    kinds = dict.fromkeys(proposal.kind for proposal in tied)
    for kind in kinds if len(kinds) > 1 else ():
        switch_sets = islice(_switch_sets(best(tied, kind), rules), 1)
        found += [
            Remedy(switches, kind=kind) for switches in switch_sets if Remedy(switches) not in found
        ]
    if not tied[0].fits and part.taken is None and _reads_with_columns(part, tied[0], rules):
        found.append(Remedy(columns=True))
    return found


def _reads_with_columns(part: Part, proposal: Proposal, rules: Rules) -> bool:
    """Try the two sides with each other column, or alone if no header says what they are."""
    rows = [row for row in part.rows if row.number >= proposal.header.number]
    pairs = [proposal.player_columns, *paired_columns(rows[1:]), *paired_columns(rows)]
    sides = next((tuple(k + 1 for k in pair) for pair in pairs if len(pair) == 2), None)
    if not sides or (proposal.header.cells and not proposal.header.number):
        return False
    trials = [(*sides, k + 1) for k in proposal.column_roles] or [sides]
    return any([*_switch_sets(best_for(rows, trial, None), rules)] for trial in trials)


def _switch_sets(tied: list[Proposal], rules: Rules) -> Iterator[tuple[str, ...]]:
    """Yield the smallest sets of further switches with which the proposals are read."""
    if not tied or not tied[0].fits:
        return
    enough: list[set[str]] = []
    for switches in _SWITCH_SETS:
        added = tuple(switch for switch in switches if not getattr(rules, switch))
        if any(smaller <= {*added} for smaller in enough):
            continue
        try:
            decide(tied, rules._replace(**dict.fromkeys(added, True)))
        except ScoreSeqError:
            continue
        enough.append({*added})
        yield added


def _picks(part: Part, rules: Rules) -> list[Remedy]:
    """Return the round robins within a part that are read, with as few switches as any needs."""
    picks: dict[tuple[str, ...], list[str]] = {}
    for text in islice(round_robins(part), _MOST_PICKS):
        try:
            smaller = select(part, text)
        except ScoreSeqError:
            continue
        tied = best(smaller.candidates(), None) if smaller else []
        switch_sets = sorted(_switch_sets(tied, rules), key=lambda each: "majority" in each)
        if smaller and switch_sets:
            picks.setdefault(switch_sets[0], []).append(smaller.name)
    fewest = sorted(picks, key=lambda switches: ("majority" in switches, len(switches)))[:1]
    return [Remedy(switches, tuple(picks[switches])) for switches in fewest]
