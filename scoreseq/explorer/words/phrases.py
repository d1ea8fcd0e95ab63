"""Phrases that many captions use. A long list of numbers is shortened with dots."""

from collections.abc import Sequence

from scoreseq.figures.layout import shortened
from scoreseq.figures.markup import literal
from scoreseq.league import Results
from scoreseq.notation import counted, direct_sum_text, multiset_text, sequence_text

_MOST = 11
_LONGEST_NAME = 9  # in ems


def seq(s: Sequence[int]) -> str:
    """A sequence for a caption, in round brackets."""
    return sequence_text(s, _MOST)


def bag(m: Sequence[int]) -> str:
    """A multiset for a caption, in braces."""
    return multiset_text(m, _MOST)


def summed(parts: Sequence[Sequence[int]]) -> str:
    """A direct sum for a caption."""
    return direct_sum_text(parts, _MOST + 3)


def player_name(results: Results, player: int) -> str:
    """A player's name as markup, cut short if it is long."""
    return literal(shortened(results.names[player], _LONGEST_NAME, 1))


def signed(amount: int) -> str:
    """An amount to add, with its sign set as an operator."""
    return f"{'-' if amount < 0 else '+'} {abs(amount)}"


def plus(name: str, amount: int) -> str:
    """A formula for the name with an amount added, or the bare name for none."""
    return f"{name} {signed(amount)}" if amount else name


def series(words: Sequence[object], most: int = 8) -> str:
    """A list in prose.

    >>> series([1]), series([1, 5, 6]), series(range(20), 4)
    ('1', '1, 5 and 6', '0, 1, 2, …, 19')
    """
    *others, last = map(str, words)
    if len(words) > most:
        return ", ".join([*others[: most - 1], "…", last])
    return f"{', '.join(others)} and {last}" if others else last


def agree(count: int, singular: str, plural: str) -> str:
    """The form of a phrase that goes with the count."""
    return singular if count == 1 else plural


def contest(stake: int) -> str:
    """The word for the results at this stake: "tournament" or "league"."""
    return "tournament" if stake == 1 else "league"


def bound(k: int | str, stake: int) -> str:
    """What k players share among themselves, as a formula."""
    return f"$C({k}, 2)$" if stake == 1 else f"${stake} × C({k}, 2)$"


def turned_by(turns: int, stake: int) -> str:
    """How far the clock moves.

    >>> turned_by(3, 1), turned_by(3, 2)
    ('3', '3 turns of 2 hours')
    """
    return str(turns) if stake == 1 else f"{counted(turns, 'turn')} of {stake} hours"


def keyword(stake: int) -> str:
    """The stake as the last argument of a call in Python."""
    return "" if stake == 1 else f", stake={stake}"


def times(turns: int, stake: int) -> str:
    """What a shift adds to each score."""
    return str(turns) if stake == 1 else f"{turns} × {stake}"
