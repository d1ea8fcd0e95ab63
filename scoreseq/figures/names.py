"""Players' names, cut to fit a picture without becoming alike."""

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
    """The names in the fullest form that fits and tells them apart; at worst, their numbers.

    >>> short_names(("Manchester United", "Manchester City"), 70, 15)
    ('M. United', 'M. City')
    >>> short_names(("Club10", "Club11"), 15, 15)
    ('0', '1')
    """
    # In a narrow place, dots would leave room for nothing else.
    ending = "…" if width >= 3 * size else ""
    for form in _FORMS:
        cut = tuple(shortened(form(name), width, size, ending) for name in names)
        if len(set(cut)) == len(names):
            return cut
    return numbered_names(len(names))
