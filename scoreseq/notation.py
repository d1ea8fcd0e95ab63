"""The paper's notation as plain text.

s, u, v   score sequences; t is a strong one
n         a length: the number of players
i         the point of a pointed sequence, read as a position and as a score
j         a shift: s+j adds j to each score, modulo n
m         an EGZ multiset (the paper's M), kept as a sorted tuple
μ(s)      the sequence s read as a multiset, which forgets the order
stake     the points that each two players share, g in formulas. The paper has stake 1, and so do
          the docstrings; docs/stakes.md says where g enters
"""

from collections.abc import Sequence

_LONGEST_QUOTE = 40
_HUGE = 10**_LONGEST_QUOTE


def numeral(value: int) -> str:
    """Write an integer for a message. A very long one is described, as Python may refuse it."""
    return str(value) if abs(value) < _HUGE else f"a number of over {_LONGEST_QUOTE} digits"


def quoted(value: object) -> str:
    """Write a value that the user gave, shortened to fit in a message."""
    text = value if isinstance(value, str) else repr(value)
    if len(text) > _LONGEST_QUOTE:
        text = text[: _LONGEST_QUOTE - 1] + "…"
    return f"“{text}”" if isinstance(value, str) else text


def listed(values: Sequence[object], most: int | None = None, separator: str = ", ") -> str:
    """Join the values with commas. If there are many more than `most`, dots replace the middle.

    >>> listed(range(10), most=5)
    '0, 1, 2, …, 8, 9'
    """
    if most is not None and len(values) > most + 1:
        values = [*values[: most - most // 2], "…", *values[len(values) - most // 2 :]]
    return separator.join(map(str, values))


def sequence_text(s: Sequence[int], most: int | None = None) -> str:
    """A sequence, in round brackets."""
    return f"({listed(s, most)})"


def multiset_text(m: Sequence[int], most: int | None = None) -> str:
    """A set or multiset, in braces."""
    return f"{{{listed(m, most)}}}"


def direct_sum_text(parts: Sequence[Sequence[int]], most: int | None = None) -> str:
    """A direct sum. With `most`, about that many scores are spelled out in all.

    >>> direct_sum_text([(0,), (1, 1, 1)])
    '(0) ⊕ (1, 1, 1)'
    """
    if most is None or sum(map(len, parts)) <= most:
        return " ⊕ ".join(map(sequence_text, parts)) or "()"
    return listed([sequence_text(part, 4) for part in parts], max(2, most // 4), " ⊕ ")


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """A number with its noun.

    >>> counted(1, "game"), counted(19900, "game")
    ('1 game', '19,900 games')
    """
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def for_stake(stake: int) -> str:
    """The words that follow “a score sequence” when the stake is not the paper's."""
    return "" if stake == 1 else f" for stake {stake}"


def unit(stake: int) -> str:
    """The word for what a score counts at this stake: "win" or "point"."""
    return "win" if stake == 1 else "point"
