"""The tournaments of one file, and picking one by its number, its name or a value in its rows."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.advice import RefusalError, column_remedies, remedies
from scoreseq.formats.choosing.comparing import best, decide
from scoreseq.formats.choosing.criteria import criteria_of, select
from scoreseq.formats.choosing.parts import FilePart, FileParts, column_roles
from scoreseq.formats.proposals import PASSED_OVER, ChosenColumns
from scoreseq.formats.results.outcomes import Reading, Rules
from scoreseq.formats.splitting.cells import fold
from scoreseq.formats.tables.chosen import first_full_row
from scoreseq.notation import listed, quoted

ALL = "all"


@dataclass(frozen=True)
class FileContents:
    """The tournaments of a file. Each is checked when it is picked."""

    _parts: FileParts
    _read_again: Callable[[ChosenColumns], FileParts]  # to try other columns before advising them
    _rules: Rules
    _kind: str | None = None
    _notes: tuple[str, ...] = ()

    @property
    def count(self) -> int:
        """The number of tournaments."""
        return self._parts.count

    @property
    def names(self) -> tuple[str, ...]:
        """The names of the groups, seasons, tables or sheets, or () if they have none."""
        return tuple(part.name for part in self._named)

    @property
    def can_be_joined(self) -> bool:
        """Whether they are groups of one table, so that `pick("all")` reads it whole."""
        return len(self._parts.tables) == 1 < self.count

    def pick(self, number: int | str | None = None) -> Reading:
        """Return the tournament with this number, from 1, or this name, or else the only one.

        Any other text takes the rows that have it: in a column, as the year of a date, or as a
        title above them. "round=RR" names the column, "not Final" takes the other rows, and
        "2020, Group A" asks for both.
        """
        part = self._part(number)
        tied = best(part.proposed(), None if part.taken is None else self._kind)
        if not tied:
            raise ScoreSeqError(f"{part.where}: these rows are too few to be read.")
        try:
            proposal, reading = decide(tied, self._rules)
        except ScoreSeqError as error:
            cause = f"{part.where}: {error}" if part.where else str(error)
            roles = (*part.row_roles(tied[0]), *column_roles(tied[0])) if tied[0].body else ()
            advice = remedies(part, tied, self._rules, self._kind)
            if not tied[0].fits and number in (None, 1) and self.count == 1:
                advice += column_remedies(part, self._rules, self._read_again)
            raise RefusalError(cause, advice, roles) from error
        rows, columns = part.row_roles(proposal), column_roles(proposal)
        notes = [*self._notes, *part.notes]
        if skipped := [role.where.split()[1] for role in rows if role.role == PASSED_OVER]:
            notes.append(f"Rows that hold no results were skipped: {listed(skipped, 8)}.")
        notes += reading.notes
        if unused := [x.text or x.where.lower() for x in columns if x.role == PASSED_OVER]:
            notes.append(f"Not used for the results: {listed(unused, 8)}.")
        return replace(reading, notes=tuple(notes), roles=(*rows, *columns))

    def values(self, number: int | str | None = None) -> dict[str, list[str]]:
        """Return the values by which rows of a tournament can be picked, under their headings."""
        criteria = criteria_of(self._part(number))
        different = {
            criterion.heading: list(dict.fromkeys(criterion.values)) for criterion in criteria
        }
        return {heading: values for heading, values in different.items() if len(values) > 1}

    def headings(self, number: int | str | None = None) -> list[str]:
        """Return the text at the top of each column, if the tournament is in a table."""
        part = self._part(number)
        proposal = part.proposals[0]
        is_table = proposal.unit == "row" and (proposal.header.number or not proposal.header.cells)
        below = [row for row in part.rows if row.number >= proposal.header.number]
        return first_full_row(below).cells if is_table else []

    def understood(self, typed: str) -> int | str:
        """Turn what the user typed into an argument for `pick`.

        A number means the part with that place in the file, unless a group has it as its name or
        there are fewer parts. Then it stays text.
        """
        if not typed.removeprefix("-").isdecimal() or len(typed) > 18:
            return typed
        is_name = int(typed) > self.count or (self.can_be_joined and self._called(typed))
        return typed if is_name else int(typed)

    @cached_property
    def _named(self) -> list[FilePart]:
        return list(map(self._parts.at, range(self.count))) if self._parts.at(0).name else []

    def _part(self, wanted: int | str | None) -> FilePart:
        """Return the part that is asked for, or refuse with the ways to ask."""
        if wanted is None and self.count == 1:
            return self._parts.at(0)
        if isinstance(wanted, int) and 1 <= wanted <= self.count:
            return self._parts.at(wanted - 1)
        is_year = isinstance(wanted, int) and 1800 <= wanted < 2100
        if (is_year or isinstance(wanted, str)) and (part := self._by_text(str(wanted))):
            return part
        choice = f"by its number, from 1 to {self.count:,}" if self.count > 1 else "by the number 1"
        if self.names:
            choice += f", or by its name ({listed(self.names, 12, '; ')})"
        if wanted is not None:
            values = self.values() if self.count == 1 else {}
            choice += f", or by a value under {listed(list(values), 8)}" if values else ""
            raise ScoreSeqError(f"Pick a tournament {choice}, not {quoted(wanted)}.")
        joining = f" To read their games as one, pick {ALL}." if self.can_be_joined else ""
        raise ScoreSeqError(
            f"There are {self.count:,} tournaments here. Pick one {choice}: pick=1 in Python, "
            f"--pick 1 on the command line.{joining}"
        )

    def _by_text(self, text: str) -> FilePart | None:
        """Find the one part that has this name, or the rows that have these values."""
        tables = self._parts.tables
        if len(called := self._called(text)) == 1:
            return called[0]
        if fold(text) == ALL and len(tables) == 1:
            return tables[0]
        for part in [*self._named, *tables]:  # a part's name may come first, as in "Men, Group A"
            is_named = fold(text).startswith(fold(f"{part.name},"))
            if is_named and (within := select(part, text[len(part.name) + 1 :])):
                return within
        found = [rows for table in tables if (rows := select(table, text))]
        return found[0] if len(found) == 1 else None

    def _called(self, name: str) -> list[FilePart]:
        """Return the parts of this name, or else those with it in their name: A for Group A."""
        key = fold(name)
        for parts in (self._named, self._parts.tables):
            if exact := [part for part in parts if part.name and fold(part.name) == key]:
                return exact
        return [p for p in self._named if f" {key} " in f" {fold(p.name).replace(',', '')} "]
