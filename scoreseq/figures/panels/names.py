"""Shorten players' names to fit a picture, in such a way that no two become the same."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from scoreseq.figures.layout import shortened
from scoreseq.tournament import numbered_names


def _last_word_in_full(name: str) -> str:
    *others, last = name.split() or [name]
    return " ".join([*(f"{word[0]}." for word in others), last])


def _initials(name: str) -> str:
    return "".join(word if word.isdecimal() else word[0] for word in name.split()) or name


_FORMS: Sequence[Callable[[str], str]] = (
    str,
    _last_word_in_full,
    _initials,
    lambda name: (name.split() or [name])[-1],
)


@lru_cache(maxsize=16)
def short_names(names: tuple[str, ...], width: float, size: float) -> tuple[str, ...]:
    """The names in the fullest form that fits and keeps them different, or else their numbers.

    >>> short_names(("Manchester United", "Manchester City"), 70, 15)
    ('M. United', 'M. City')
    >>> short_names(("Club10", "Club11"), 15, 15)
    ('0', '1')
    """
    # In a narrow place, dots would leave room for nothing else.
    ending = "…" if width >= 3 * size else ""
    fitting = []
    for form in _FORMS:
        whole = tuple(map(form, names))
        cut = tuple(shortened(name, width, size, ending) for name in whole)
        if len(set(cut)) == len(names):
            fitting.append((cut != whole and not ending, cut))
    # A name that is cut without dots would mislead. So prefer a form that needs no such cut, even
    # if it is only initials.
    return min(fitting, key=lambda option: option[0])[1] if fitting else numbered_names(len(names))
