"""The paper's thirteen statements in our own words, from statements.txt.

There each has a line `# Lemma 5: title`, lines `key: value`, its claim, and the parts `## Terms`
and `## Why`. Paragraphs are markup, or a displayed formula between `$$`. The table in
docs/paper.md is made from the same file.
"""

import re
from collections.abc import Sequence
from functools import cache
from pkgutil import get_data
from typing import NamedTuple

from scoreseq.explorer.borrowing import Loan
from scoreseq.explorer.controls import Offer
from scoreseq.explorer.link import Link, parse_link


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
    example: Loan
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


def _statement(entry: str) -> Statement:
    head, _, body = entry.partition("\n\n")
    pairs = [line.split(": ", 1) for line in head.splitlines()]
    (name, title), values = pairs[0], dict(pairs)
    kind, number = name.split()

    def listed(key: str) -> list[str]:
        return values[key].split(", ") if key in values else []

    claim, terms, why = (part.strip().split("\n\n") for part in re.split(r"## \w+\n", body))
    see = (value.rsplit(" ", 1) for key, value in pairs if key == "see")
    return Statement(
        int(number),
        kind,
        title,
        values["says"],
        claim,
        terms,
        why,
        list(map(int, listed("rests on"))),
        list(map(int, listed("background"))),
        listed("functions"),
        Loan(values["example"], listed("steps"), listed("panels"), ["statement"]),
        [Offer(label, parse_link(link)) for label, link in see],
    )


@cache
def statements() -> dict[int, Statement]:
    """The statements by their numbers."""
    text = (get_data(__package__, "statements.txt") or b"").decode().replace("\r", "")
    found = map(_statement, re.split(r"^# ", text, flags=re.MULTILINE)[1:])
    return {statement.number: statement for statement in found}


def needed_by(number: int) -> list[int]:
    """The statements whose proofs use this one."""
    return [other.number for other in statements().values() if number in other.rests_on]
