"""Rows of a table, and what a cell says about a player or a game."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import Literal, NamedTuple

from scoreseq.errors import ScoreSeqError


class NoTableError(ScoreSeqError):
    """The rows do not look like results at all, as opposed to results with a fault."""


class Row(NamedTuple):
    """The cells of a row, without the empty ones at its end, and its number in the file."""

    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        """Return the text in a column, which is empty beyond the end of the row."""
        return self.cells[column] if 0 <= column < len(self.cells) else ""

    def indented(self, columns: int) -> "Row":
        """Return the row moved to the right."""
        return Row(self.number, [""] * columns + self.cells)

    def is_totals(self) -> bool:
        """Tell whether the row is labelled as the sum of the others."""
        return is_total(next(filter(None, self.cells)))


class Result(NamedTuple):
    """A number of wins or points, or a verdict whose value is 1 (won), 0 (drawn) or -1 (lost).

    A dash is a loss in a table that has plus signs, and otherwise as good as empty.
    """

    kind: Literal["empty", "dash", "number", "verdict"]
    value: float = 0


_WORDS = {
    word: result
    for result, words in {
        Result("empty"): ["", "·", "na", "n/a", "nan"],
        Result("dash"): ["-", "--", "---"],
        Result("verdict", 1): ["w", "win", "won", "+", "true"],
        Result("verdict", 0): ["d", "draw", "drawn", "drew", "t", "tie", "tied", "="],
        Result("verdict", -1): ["l", "loss", "lose", "lost"],
        Result("number", 0): ["false"],
    }.items()
    for word in words
}
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
_NUMBER = r"[0-9]{1,12}(?:[.,][0-9]{1,12})?"
_GAME = re.compile(rf"({_NUMBER}) ?[-:] ?({_NUMBER})")
_GAMES = re.compile(rf"{_GAME.pattern}(?:[,;]? {_GAME.pattern})*")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:[ ,'][0-9]{3}){1,3}")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(rf"\d+[-/.]\d+[-/.]\d+.*|\d+[-. ]+{_MONTH}.*|{_MONTH}[-. ]\d+")
_TOTALS = {"total", "totals", "sum", "grand total", "losses", "lost", "total losses", "σ", "∑"}
_TOTALS |= {"summe", "gesamt", "totaal", "totale", "totalt", "suma", "samtals", "итого", "合計"}


def fold(text: str) -> str:
    """Return text without its differences of case, width, spacing and typography."""
    plain = unicodedata.normalize("NFKC", text).translate(_DASHES).replace("\u2019", "'")
    return " ".join(plain.casefold().split())


def words(heading: str) -> list[str]:
    """Split a heading into its words.

    >>> words("HomeTeam_1"), words("Player A")
    (['home', 'team', '1'], ['player', 'a'])
    """
    return re.findall(r"[^\W\d_]+|\d+", fold(re.sub("(?<=[a-z])(?=[A-Z])", " ", heading)))


@lru_cache(maxsize=4096)
def read_result(cell: str) -> Result | None:
    """Return what a cell says from the side of its row, or None if it is not a result.

    >>> read_result("1–3")
    Result(kind='verdict', value=-1)
    """
    if len(cell) > 80:
        return None
    text = fold(cell.replace("½", ".5")).replace("1/2", ".5").removeprefix("'")
    text = re.sub(r"(?<![0-9])\.5", "0.5", text)
    text = text.removesuffix(".")
    if text in _WORDS:
        return _WORDS[text]
    if _THOUSANDS.fullmatch(text):
        return Result("number", float(re.sub("[ ,']", "", text)))
    if re.fullmatch(rf"[-+]?{_NUMBER}(e[-+]?[0-9]{{1,2}})?", text):
        return Result("number", _number(text))
    # Brackets hold details, such as a tie-break or the score at half time.
    text = re.sub(r" ?\([^()]*\)", "", text)
    if marked := re.fullmatch(rf"([wldt]),? ?{_GAMES.pattern}|{_GAMES.pattern} ?([wldt])", text):
        return _WORDS[marked[1] or text[-1]]
    if _GAMES.fullmatch(text):
        sets = sum(sign(_number(a) - _number(b)) for a, b in _GAME.findall(text))
        return Result("verdict", sign(sets))
    return None


def is_result(cell: str) -> bool:
    """Tell whether a cell holds a result, rather than nothing or other text."""
    result = read_result(cell)
    return result is not None and result.kind != "empty"


def read_number(cell: str) -> float | None:
    """Return the number in a cell, if that is what it holds."""
    result = read_result(cell)
    return result.value if result and result.kind == "number" else None


def check_points(cells: Collection[str]) -> None:
    """Refuse 1.008 beside 175: whether it is the larger depends on the language."""
    dotted = [cell for cell in cells if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", cell)]
    if dotted and any(re.fullmatch(r"[2-9]|[1-9]\d{1,2}", cell) for cell in cells):
        raise ScoreSeqError(
            f"The point in {min(dotted)} could mark decimals or thousands. "
            "Write the number without a thousands separator, or with fewer decimals."
        )


def is_total(label: str) -> bool:
    """Tell whether a row or column with this label adds up the others."""
    return fold(label).rstrip(":") in _TOTALS


def not_a_result(cell: str, row: Row, a: str, b: str) -> ScoreSeqError:
    """Return the refusal of a cell that should hold the result of a against b."""
    advice = "Write 1 or 0, W or L, a score such as 3-1, or a number of wins."
    if _DATE.fullmatch(fold(cell[:40])):
        advice = "A spreadsheet may have turned a score into a date: format the cells as text."
    return ScoreSeqError(
        f"Row {row.number}: {cell[:40]!r} is not a result of {a} against {b}. {advice}"
    )


def sign(x: float) -> int:
    """Return 1, 0 or -1."""
    return (x > 0) - (x < 0)


def _number(text: str) -> float:
    return float(text.replace(",", "."))
