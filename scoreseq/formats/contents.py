"""The tournaments of one file, and picking one by its number or its name."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.checking import check_games
from scoreseq.formats.outcomes import Reading, Rules
from scoreseq.formats.refusals import located
from scoreseq.formats.results import Results, Standings
from scoreseq.formats.scoreboard import check_standings
from scoreseq.formats.tables.cells import fold
from scoreseq.notation import listed, quoted

ALL = "all"

Found = Results | Standings


class Part(NamedTuple):
    """One tournament of a file. It is read when it is picked, so many cost little."""

    read: Callable[[], Found]
    name: str = ""
    where: str = ""  # goes in front of its refusals
    notes: tuple[str, ...] = ()


class Parts(NamedTuple):
    """The parts of a file; `whole` is there if they are groups of one list of games."""

    each: Sequence[Part]
    whole: Part | None = None


def only(found: Found) -> Parts:
    """Return the parts of a file that holds one thing."""
    return Parts([Part(lambda: found)])


@dataclass(frozen=True)
class Contents:
    """The tournaments of a file. Each is checked when it is picked."""

    _parts: Parts
    _rules: Rules
    _notes: tuple[str, ...] = ()

    @property
    def count(self) -> int:
        """How many there are."""
        return len(self._parts.each)

    @property
    def names(self) -> tuple[str, ...]:
        """The names of the groups, seasons, tables or sheets, or () if they have none."""
        if not self._parts.each[0].name:
            return ()
        return tuple(part.name for part in self._parts.each)

    @property
    def can_be_joined(self) -> bool:
        """Whether they are groups of one list of games, so that `pick("all")` reads it whole."""
        return self._parts.whole is not None

    def pick(self, number: int | str | None = None) -> Reading:
        """Return the tournament with this number, from 1, or this name, or else the only one."""
        part = self._part(number)
        try:
            found = part.read()
            if isinstance(found, Standings):
                reading = check_standings(found, self._rules)
            else:
                reading = check_games(found, self._rules)
        except ScoreSeqError as error:
            if part.where:
                raise located(part.where, error) from error
            raise
        if self._rules.stake not in (None, reading.stake):
            raise ScoreSeqError(
                f"In these results the stake is {reading.stake}, not {self._rules.stake}."
            )
        return replace(reading, notes=self._notes + part.notes + reading.notes)

    def understood(self, typed: str) -> int | str:
        """Return typed text as a number or a name: 2 is group 2, or else the second part."""
        is_number = typed.removeprefix("-").isdecimal() and len(typed) < 19
        if not is_number or (self._called(typed) and self.can_be_joined):
            return typed
        return typed if int(typed) > self.count and self._called(typed) else int(typed)

    def _part(self, wanted: int | str | None) -> Part:
        parts, whole = self._parts
        if wanted is None and self.count == 1:
            return parts[0]
        if isinstance(wanted, int) and 1 <= wanted <= self.count:
            return parts[wanted - 1]
        if isinstance(wanted, str):
            if len(called := self._called(wanted)) == 1:
                return called[0]
            if whole and fold(wanted) == ALL:
                return whole
        choice = f"by its number, from 1 to {self.count:,}"
        if self.names:
            choice += f", or by its name ({listed(self.names, 12, '; ')})"
        if wanted is not None:
            raise ScoreSeqError(f"Pick a tournament {choice}, not {quoted(wanted)}.")
        raise ScoreSeqError(
            f"There are {self.count:,} tournaments here. Pick one {choice}: pick=1 in Python, "
            "--pick 1 on the command line."
            + f" To read their games as one, pick {ALL}."
            * self.can_be_joined
        )

    def _called(self, name: str) -> list[Part]:
        """Return the parts of this name, or else those with it in their name: A for Group A."""
        parts = self._parts.each if self.names else []
        key = fold(name)
        return [part for part in parts if fold(part.name) == key] or [
            part for part in parts if f" {key} " in f" {fold(part.name).replace(',', '')} "
        ]
