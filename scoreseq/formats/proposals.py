"""What a reader proposes: a role for the rows and columns, and the results that follow."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import NoReturn

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results.findings import Findings
from scoreseq.formats.splitting.rows import NO_HEADER, Row

CROSS_TABLE, GAMES, BOTH_SIDES, LEAGUE_TABLE = "cross-table", "games", "both-sides", "league-table"
TABLE_KINDS = {
    CROSS_TABLE: "a cross-table",
    GAMES: "a list of games",
    BOTH_SIDES: "a list with each game from both sides",
    LEAGUE_TABLE: "a league table",
}
"""The kinds that the user can name, and what they are called in a sentence."""

PASSED_OVER = "passed over"
"""The role of a row or a column that does not bear on the results."""

ChosenColumns = tuple[str | int, ...]
"""The columns that the user names: headings, or numbers from 1."""


class Evidence(IntEnum):
    """Why a reader takes the rows for its kind of table. Stronger evidence wins."""

    RESEMBLANCE = 0  # too little to read them, but enough to word a refusal
    SHAPE = 1  # names and results stand where this kind has them
    HEADINGS = 2  # known headings say so, or one mark runs down a diagonal
    BOTH_AXES = 3  # the same players label the rows and the columns


@dataclass(frozen=True)
class Proposal:
    """One way to read some rows. A row or column that it gives no role is passed over."""

    kind: str
    evidence: Evidence
    read: Callable[[], Findings]
    header: Row = NO_HEADER
    body: Sequence[Row] = ()  # the rows that hold the results
    column_roles: Mapping[int, str] = field(default_factory=dict)
    row_roles: Mapping[int, str] = field(default_factory=dict)  # of other rows, by their numbers
    unit: str = "row"
    player_columns: tuple[int, ...] = ()
    # Proposes the same reading for some of the body. A cross-table cannot be read in part.
    for_rows: Callable[[list[Row]], list["Proposal"]] | None = None

    @cached_property
    def attempt(self) -> Findings | ScoreSeqError:
        """What was read, or else the fault that spoilt the reading."""
        try:
            return self.read()
        except ScoreSeqError as error:
            return error

    @property
    def fits(self) -> bool:
        """Whether every cell fits its role."""
        return not isinstance(self.attempt, ScoreSeqError)

    def findings(self) -> Findings:
        """Return what was read, or raise the fault."""
        if isinstance(self.attempt, ScoreSeqError):
            raise self.attempt
        return self.attempt


def misfit(kind: str, evidence: Evidence, cause: str) -> Proposal:
    """Return a proposal that only says why the rows cannot be read as this kind."""

    def refuse() -> NoReturn:
        raise ScoreSeqError(cause)

    return Proposal(kind, evidence, refuse)
