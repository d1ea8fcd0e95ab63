"""Read a view's input from its link, and check it against the page's limits."""

from typing import Self

from scoreseq.egz import Multiset, as_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.impossible import check_multiset, check_scores
from scoreseq.explorer.links.link import Link, joined
from scoreseq.formats.scores import read_integer, read_numbers
from scoreseq.notation import sequence_text
from scoreseq.sequences import Scores

MAX_PLAYERS = 200
MAX_STAKE = 20
MAX_HOURS = 800
"""The most hours that a clock may have: the stake times the number of players."""


def check_size(n: int, stake: int = 1) -> None:
    """Refuse more players, or a higher stake, than the page draws."""
    if stake > MAX_STAKE or (n <= MAX_PLAYERS and stake * n > MAX_HOURS):
        most = f"{MAX_HOURS // stake} players at stake {stake}, and this has {n}"
        if stake > MAX_STAKE:
            most = f"stake {MAX_STAKE}, and this has stake {stake:,}"
        raise ScoreSeqError(
            f"The page draws at most {most}. The Python library and the command line go further."
        )
    if n > MAX_PLAYERS:
        raise ScoreSeqError(
            f"The page draws at most {MAX_PLAYERS} players, and this has {n:,}. The Python "
            "library and the command line go further."
        )


def stake_in(link: Link) -> int:
    """The points that each two players share."""
    return Reader(link).integer("stake", 1, range(1, MAX_STAKE + 1))


def link_at(route: str, stake: int) -> Link:
    """A link to a view at this stake. The stake comes first, so that a cut cannot lose it."""
    return Link(route).put(stake=stake if stake > 1 else None)


class Reader:
    """Reads the inputs of a link.

    `values` collects each input as it was understood, and `notes` any remarks for the reader.
    """

    def __init__(self, link: Link, stake: int = 1) -> None:
        self.link, self.stake = link, stake
        self.values: dict[str, str] = {}
        self.notes: list[str] = []

    @classmethod
    def staked(cls, link: Link) -> Self:
        """The reader for a view that takes a stake."""
        reader = cls(link, stake_in(link))
        if reader.stake > 1:
            reader.values["stake"] = str(reader.stake)
            reader.notes.append(f"Each two players share {reader.stake} points between them.")
        return reader

    def integer(self, key: str, default: int, within: range | None = None) -> int:
        """Read a whole number, which must lie `within` the range if one is given."""
        text = self.link.get(key).strip()
        value = read_integer(text, key) if text else default
        if within is not None and value not in within:
            raise ScoreSeqError(
                f"Here {key} must be between {within[0]:,} and {within[-1]:,}, not {value:,}."
            )
        if not text and within is None:
            self.notes.append(f"No ${key}$ was given, so here it is {value}.")
        self.values[key] = str(value)
        return value

    def numbers(self, key: str, *, may_be_empty: bool = False) -> tuple[int, ...]:
        """Read a list of whole numbers, in the order typed."""
        try:
            numbers = read_numbers(self.link.get(key), stake=self.stake)
        except ScoreSeqError as error:
            raise ScoreSeqError(f"{key} cannot be read. {error}") from error
        if not numbers and not may_be_empty:
            raise ScoreSeqError(f"{key} is empty. Type some numbers, such as 0, 2, 2, 2.")
        if not self.link.has(key):
            self.notes.append(f"No ${key}$ was given, so here it is empty.")
        check_size(len(numbers), self.stake)
        self.values[key] = joined(numbers)
        return numbers

    def multiset(self, key: str) -> Multiset:
        """Read an EGZ multiset."""
        m = self.numbers(key)
        check_multiset(m, key, self.stake)
        return as_egz(m, stake=self.stake)

    def scores(self, key: str, *, may_be_empty: bool = False) -> Scores:
        """Read a score sequence. Scores that are out of order are sorted, with a note."""
        typed = self.numbers(key, may_be_empty=may_be_empty)
        check_scores(typed, key, stake=self.stake)
        s = tuple(sorted(typed))
        if s != typed:
            self.notes.append(f"The scores were put in order: ${key} = {sequence_text(s, 16)}$.")
        return s
