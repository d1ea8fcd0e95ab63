"""The paper's thirteen statements in our own words, read from statements.txt."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from scoreseq.explorer.links.link import Link, parse_link
from scoreseq.explorer.stories.controls import Offer
from scoreseq.explorer.stories.embedded import EmbeddedView
from scoreseq.explorer.words.texts import Entry, load_entries


class Statement(NamedTuple):
    number: int
    kind: str
    title: str
    says: str
    """In one line of plain text."""
    claim: Sequence[str]
    terms: Sequence[str]
    why: Sequence[str]
    rests_on: Sequence[int]
    """What the paper's proof uses."""
    background: Sequence[int]
    """What explains it, though the paper's proof does without."""
    functions: Sequence[str]
    example: EmbeddedView
    see: Sequence[Offer]

    @property
    def name(self) -> str:
        return f"{self.kind} {self.number}"

    @property
    def heading(self) -> str:
        return f"{self.name}. {self.title}"

    @property
    def link(self) -> Link:
        return Link("paper").put(statement=self.number)


def _statement(entry: Entry) -> Statement:
    kind, number = entry.name.split()

    def listed(key: str) -> list[str]:
        return entry.get(key).split(", ") if entry.get(key) else []

    see = (line.rsplit(" ", 1) for line in entry.all("see"))
    return Statement(
        int(number),
        kind,
        entry.title,
        entry.get("says"),
        entry.paragraphs,
        entry.part("Terms").paragraphs,
        entry.part("Why").paragraphs,
        list(map(int, listed("rests on"))),
        list(map(int, listed("background"))),
        listed("functions"),
        EmbeddedView(entry.get("example"), listed("steps"), listed("panels"), ["statement"]),
        [Offer(label, parse_link(link)) for label, link in see],
    )


@cache
def statements() -> dict[int, Statement]:
    """The statements by their numbers."""
    found = map(_statement, load_entries(__package__, "statements.txt"))
    return {statement.number: statement for statement in found}


def needed_by(number: int) -> list[int]:
    """The statements whose proofs use this one."""
    return [other.number for other in statements().values() if number in other.rests_on]
