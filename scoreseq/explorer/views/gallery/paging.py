"""Choose the sequences that the gallery lists, and find those on a given page."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from scoreseq.counting.families import counts
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import Link
from scoreseq.formats.scores import read_integer
from scoreseq.listing import score_sequences, self_complementary_sequences, strong_score_sequences
from scoreseq.ranking import rank, unrank
from scoreseq.sequences import Scores

A_PAGE = 24
FILTERS = ("strong", "self-complementary")
LARGEST_RANKED = 60
LATER_PAGES = f"Later pages open without a filter, up to n = {LARGEST_RANKED}."
_LAST_LISTED_PAGE = 2500
"""The last page of a list without ranks. To reach a page, all those before it must be listed."""
_MOST_DIGITS = 120


class Family(NamedTuple):
    """The score sequences of one length that pass the gallery's filters."""

    n: int
    strong: bool
    self_complementary: bool

    @classmethod
    def of(cls, link: Link, n: int) -> "Family":
        return cls(n, *(link.get(key) == "1" for key in FILTERS))

    @property
    def noun(self) -> str:
        return " ".join([*self._adjectives(), "score sequence"])

    def _adjectives(self) -> list[str]:
        chosen = self.strong, self.self_complementary
        return [word for word, is_chosen in zip(FILTERS, chosen, strict=True) if is_chosen]

    def listing(self) -> tuple[Iterator[Scores], str]:
        """The sequences, and the Python that lists them."""
        n, strong, self_complementary = self
        if self_complementary:
            call = f"self_complementary_sequences({n}, strong={strong})"
            return self_complementary_sequences(n, strong=strong), call
        function = strong_score_sequences if strong else score_sequences
        return function(n), f"{function.__name__}({n})"

    def total(self) -> int:
        return counts("-".join(self._adjectives()) or "score", self.n)[self.n]

    @property
    def ranked(self) -> bool:
        """Whether `unrank` can go straight to any page."""
        return self.n <= LARGEST_RANKED and not (self.strong or self.self_complementary)

    def pages(self) -> int:
        return -(-self.total() // A_PAGE)

    def reach(self) -> int:
        """The last page that can be opened."""
        return self.pages() if self.ranked else min(self.pages(), _LAST_LISTED_PAGE)

    def page(self, number: int) -> tuple[list[Scores], str]:
        """The sequences on a page, and the Python that gives them."""
        if not 1 <= number <= self.reach():
            message = f"Here the page must be between 1 and {self.reach():,}, not {number:,}."
            exists = 1 <= number <= self.pages()
            raise ScoreSeqError(f"{message} {LATER_PAGES}" if exists else message)
        first, end = (number - 1) * A_PAGE, min(number * A_PAGE, self.total())
        if self.ranked and number > 1:
            call = f"[unrank({self.n}, k) for k in range({first}, {end})]"
            return [unrank(self.n, k) for k in range(first, end)], call
        listing, call = self.listing()
        return list(islice(listing, first, end)), f"list(islice({call}, {first}, {end}))"


def page_in(link: Link, family: Family, sought: Scores) -> int:
    """The page that the link names, or else the one that has the sequence sought."""
    text = link.get("page").strip().replace(",", "")
    if text == "last":
        return family.reach()
    if text.isascii() and text.isdecimal() and len(text) <= _MOST_DIGITS:
        return int(text)
    if text:
        return read_integer(text, "page")
    if sought and not family.ranked:
        raise ScoreSeqError(f"A sequence is found without a filter, up to n = {LARGEST_RANKED}.")
    return rank(sought) // A_PAGE + 1 if sought else 1
