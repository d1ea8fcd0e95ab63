"""Checks that turn a caller's arguments into plain integers, or say why not."""

from collections.abc import Iterable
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


def listed_out(values: Iterable[Member], what: str, members: str) -> tuple[Member, ...]:
    """The values as a tuple."""
    try:
        iterator = iter(values)
    except TypeError:
        raise ScoreSeqError(f"{what} must be a list of {members}, not {quoted(values)}.") from None
    try:
        too_long = length_hint(iterator) > LENGTH
    except OverflowError:
        too_long = True
    if too_long:
        raise ScoreSeqError(f"{what} can have at most {LENGTH:,} members.")
    return tuple(iterator)


def integers(values: Iterable[int], what: str) -> tuple[int, ...]:
    """The values as a tuple of `int`, in the order given."""
    members = listed_out(values, what, "integers")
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
    """The points that each two players share, as an `int`."""
    stake = integer(stake, "The stake")
    if not 1 <= stake <= MAX_STAKE:
        raise ScoreSeqError(f"The stake must be from 1 to {MAX_STAKE:,}, not {numeral(stake)}.")
    return stake
