"""Checks that turn a caller's arguments into plain integers, or say why not."""

from collections.abc import Iterable
from itertools import islice
from operator import index, length_hint
from typing import TypeVar

from scoreseq.ceilings import LENGTH
from scoreseq.errors import ScoreSeqError
from scoreseq.notation import numeral, quoted

Member = TypeVar("Member")

MAX_STAKE = 1_000_000


def integer(value: int, what: str) -> int:
    """The value as an `int`. Anything that can index a list will do; 2.0 and "2" will not."""
    try:
        return index(value)
    except TypeError:
        raise ScoreSeqError(f"{what} must be an integer, not {quoted(value)}.") from None


def listed_out(
    values: Iterable[Member], what: str, members: str, most: int = LENGTH
) -> tuple[Member, ...]:
    """The values as a tuple. More than `most` are refused, if possible before any is read."""
    try:
        iterator = iter(values)
    except TypeError:
        raise ScoreSeqError(f"{what} must be a list of {members}, not {quoted(values)}.") from None
    try:
        may_fit = max(length_hint(values), length_hint(iterator)) <= most
    except OverflowError:
        may_fit = False
    if may_fit:
        listed = tuple(islice(iterator, most + 1))
        if len(listed) <= most:
            return listed
    raise ScoreSeqError(f"{what} can have at most {most:,} members here.")


def integers(values: Iterable[int], what: str, most: int = LENGTH) -> tuple[int, ...]:
    """At most `most` values as a tuple of `int`, in the order given."""
    members = listed_out(values, what, "integers", most)
    each = f"Each member of {what[0].lower()}{what[1:]}"
    return tuple(value if type(value) is int else integer(value, each) for value in members)


def size(n: int, what: str = "n", most: int | None = None) -> int:
    """The value as an `int` that is 0 or more, and no more than the ceiling `most`."""
    n = integer(n, what)
    if n < 0:
        raise ScoreSeqError(f"{what} must be 0 or more, not {numeral(n)}.")
    if most is not None and n > most:
        raise ScoreSeqError(
            f"{what} can be at most {most:,} here, not {numeral(n)}: "
            "more would take too much time or memory."
        )
    return n


def as_stake(stake: int) -> int:
    """Check a stake, the points that each two players share, and return it as an `int`."""
    stake = integer(stake, "The stake")
    if not 1 <= stake <= MAX_STAKE:
        raise ScoreSeqError(f"The stake must be from 1 to {MAX_STAKE:,}, not {numeral(stake)}.")
    return stake
