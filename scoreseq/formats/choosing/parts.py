"""The parts of a file that can be picked, and the roles that their rows and columns were given."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from scoreseq.formats.proposals import PASSED_OVER, Proposal
from scoreseq.formats.results.outcomes import Role
from scoreseq.formats.splitting.rows import Row

_LONGEST_TEXT = 40


@dataclass(frozen=True)
class FilePart:
    """One table of a file, or some of its rows. It is read when it is picked."""

    proposals: Sequence[Proposal]  # the best for the whole table; more than one if they tie
    rows: Sequence[Row] = ()  # all those of the text or the sheet
    name: str = ""
    where: str = ""  # goes in front of its refusals
    notes: tuple[str, ...] = ()
    in_tables: Collection[int] = ()  # the numbers of the rows that other tables account for
    taken: list[Row] | None = None  # if only some rows of the table are to be read

    @property
    def body(self) -> Sequence[Row]:
        """The rows that hold its results."""
        return self.proposals[0].body if self.taken is None else self.taken

    def named(self, name: str) -> "FilePart":
        """Return the part under a name, which follows the one that it has."""
        name = f"{self.name}, {name}" if self.name else name
        return replace(self, name=name, where=name[:1].upper() + name[1:])

    def only(self, rows: list[Row], name: str) -> "FilePart":
        """Return the part that has only these rows."""
        notes = (*self.notes, f"Read from {name}.")
        taken = self.taken if len(rows) == len(self.body) else rows
        return replace(self.named(name), taken=taken, notes=notes)

    def proposed(self) -> Sequence[Proposal]:
        """Return the best proposals for just the rows of this part."""
        for_rows = self.proposals[0].for_rows
        if self.taken is None or for_rows is None:
            return self.proposals
        return for_rows(self.taken)

    def row_roles(self, proposal: Proposal) -> list[Role]:
        """Return the role of each run of rows."""
        roles = dict.fromkeys(self.in_tables, "another table")
        if self.taken:
            roles |= dict.fromkeys((row.number for row in self.proposals[0].body), "another part")
        roles |= dict.fromkeys((row.number for row in proposal.body), "results")
        if len(self.rows) > len(roles) + 1:  # a header may stand again further down
            header = proposal.header.cells
            roles |= {row.number: "header" for row in self.rows if row.cells == header}
        roles |= {proposal.header.number: "header", **proposal.row_roles}
        runs, unit = [], proposal.unit.capitalize()
        rows = self.rows or proposal.body
        for role, (first, *more) in groupby(rows, lambda row: roles.get(row.number)):
            last = more[-1].number if more else first.number
            where = f"{unit} {last}" if last == first.number else f"{unit}s {first.number}–{last}"
            text = _short(", ".join(filter(None, first.cells)))
            runs.append(Role(where, text, role or PASSED_OVER))
        return runs


def column_roles(proposal: Proposal) -> list[Role]:
    """Return the role of each column that is not empty. A notation has fields, and no columns."""
    header, roles = proposal.header, proposal.column_roles
    width = max([max(roles) + 1, *(len(row.cells) for row in proposal.body)]) if roles else 0
    return [
        Role(
            "Field" if header.cells and not header.number else f"Column {k + 1}",
            _short(header.cell(k)),
            roles.get(k, PASSED_OVER),
        )
        for k in range(width)
        if k in roles or any(row.cell(k) for row in proposal.body)
    ]


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"


@dataclass(frozen=True)
class FileParts:
    """The parts that a file offers by number, and the tables that they come from."""

    count: int
    at: Callable[[int], FilePart]  # made on demand, since a file may have a million
    tables: Sequence[FilePart] = ()

    @classmethod
    def of(cls, offered: Sequence[FilePart], tables: Sequence[FilePart] = ()) -> "FileParts":
        """Return the parts of a list."""
        return cls(len(offered), offered.__getitem__, tables or offered)
