"""The entries of tour.txt, and the tour's length."""

from scoreseq.explorer.words.texts import Entry, load_entries

_WORDS_A_MINUTE = 130
"""The pace of someone who reads with care."""
_PICTURES_A_MINUTE = 8
_MINUTES_TO_TRY, _MINUTES_FOR_AN_EXERCISE = 1, 2


def chapter_entries() -> list[Entry]:
    return load_entries(__package__, "tour.txt")


def chapter_entry(name: str) -> Entry:
    return next(entry for entry in chapter_entries() if entry.name == name)


def main_path() -> list[Entry]:
    """The chapters that are not side trips."""
    return [entry for entry in chapter_entries() if not entry.get("side trip")]


def _minutes(chapter: Entry) -> float:
    if chapter.get("ask"):
        return _MINUTES_FOR_AN_EXERCISE
    words = sum(len(line.split()) for step in chapter.parts for line in step.paragraphs)
    tries = sum(bool(step.get("try")) for step in chapter.parts)
    looking = len(chapter.parts) / _PICTURES_A_MINUTE
    return words / _WORDS_A_MINUTE + looking + tries * _MINUTES_TO_TRY


def tour_minutes() -> int:
    """An estimate of how long the main path takes, to the nearest five minutes."""
    return 5 * round(sum(map(_minutes, main_path())) / 5)
