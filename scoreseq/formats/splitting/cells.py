"""What a single cell says about a player or a game."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import Literal, NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats import vocabulary


class CellValue(NamedTuple):
    """A number of wins or points, or a verdict whose value is 1 (won), 0 (drawn) or -1 (lost).

    A dash is a loss in a table that has plus signs, and otherwise as good as empty.
    """

    kind: Literal["empty", "dash", "number", "verdict"]
    value: float = 0
    score: tuple[float, float] | None = None  # of a verdict that is one plain score


_WORDS = {
    **dict.fromkeys(["", "·", "na", "n/a", "nan"], CellValue("empty")),
    **dict.fromkeys(["-", "--", "---"], CellValue("dash")),
    **dict.fromkeys(vocabulary.WON, CellValue("verdict", 1)),
    **dict.fromkeys(vocabulary.DRAWN, CellValue("verdict", 0)),
    **dict.fromkeys(vocabulary.LOST, CellValue("verdict", -1)),
    "false": CellValue("number", 0),
}
_FLAGS = dict.fromkeys(vocabulary.YES, True) | dict.fromkeys(vocabulary.NO, False)
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
_NUMBER = r"[0-9]{1,12}(?:[.,][0-9]{1,24})?"
_GAME = re.compile(rf"({_NUMBER}) ?[-:] ?({_NUMBER})")
_GAMES = re.compile(rf"{_GAME.pattern}(?:(?:[,;]? | ?/ ?){_GAME.pattern})*")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:[ ,'][0-9]{3}){1,3}")
_MONTH = "(?:" + "|".join(sorted(vocabulary.MONTHS)) + r")[^\W\d]{0,6}\.?"
_WEEKDAY = "(?:" + "|".join(sorted(vocabulary.WEEKDAYS)) + r")[a-z]{0,6}\.?,? "
DATE = re.compile(
    rf"(?i:(?:{_WEEKDAY})?(?:\d+[-/.]\d+[-/.]\d+|(?:\d\d?(?:st|nd|rd|th)?[-./ ]+{_MONTH}"
    rf"|{_MONTH}[-./ ]\d\d?)(?:,? \d{{4}}|-\d{{2,4}})?))(?!\w)"
)
_FRACTION = re.compile(r"\d{1,3}([.,][05])? ?(/|of|out of) ?\d{1,3}")
_SWISS_GAME = re.compile(r"\d{1,3}[wb][-+=01½]")  # the opponent's number, the colour and the result
_GOALS_AND_BEHINDS = re.compile(r"(\d{1,2})\.(\d{1,2}) ?\((\d{1,3})\)")
_TIME = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])")
_AFTERTHOUGHT = re.compile(r"(?<=[0-9]) ?(?:\[\w{1,3}\]|[*†]| [0-9]ot|ot|so|a\.?e\.?t\.?|n\.v\.)\Z")


@lru_cache(maxsize=4096)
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
def read_cell(cell: str) -> CellValue | None:
    """Return what a cell says from the side of its row, or None if it is not a result.

    >>> read_cell("1–3")
    CellValue(kind='verdict', value=-1, score=(1.0, 3.0))
    """
    if len(cell) > 80:
        return None
    text = fold(cell.replace("½", ".5")).removeprefix("'")
    text = _GOALS_AND_BEHINDS.sub(_points_in_all, text)
    text = re.sub(r"(?<![0-9])1/2(?![0-9])|(?<=[0-9]) 1/2(?![0-9])", ".5", text)
    text = _AFTERTHOUGHT.sub("", text)
    text = re.sub(r"(?<![0-9])\.5", "0.5", text)
    text = text.removesuffix(".")
    if text in _WORDS:
        return _WORDS[text]
    if _THOUSANDS.fullmatch(text):
        return CellValue("number", float(re.sub("[ ,']", "", text)))
    if re.fullmatch(rf"[-+]?{_NUMBER}(e[-+]?[0-9]{{1,2}})?", text):
        return CellValue("number", _number(text))
    if percent := re.fullmatch(rf"({_NUMBER}) ?%", text):
        return CellValue("number", _number(percent[1]) / 100)
    # Brackets hold details, such as a tie-break or the score at half time.
    text = re.sub(r" ?\([^()]*\)", "", text)
    if marked := re.fullmatch(rf"([wldt]),? ?{_GAMES.pattern}|{_GAMES.pattern} ?([wldt])", text):
        return _WORDS[marked[1] or text[-1]]
    if _GAMES.fullmatch(text):
        scores = scores_in(text)
        sets = sum(sign(x - y) for x, y in scores)
        return CellValue("verdict", sign(sets), scores[0] if len(scores) == 1 else None)
    return None


def _points_in_all(score: re.Match[str]) -> str:
    """Return 82 for 12.10 (82). In Australian football that is goals, behinds and their points."""
    goals, behinds, points = map(int, score.groups())
    return score[3] if 6 * goals + behinds == points else score[0]


def scores_in(cell: str) -> list[tuple[float, float]]:
    """Return the scores in a cell, outside its brackets."""
    text = re.sub(r"\([^()]*\)", "", fold(cell[:80]))
    return [(_number(x), _number(y)) for x, y in _GAME.findall(text)]


def marks_in(cell: str) -> str:
    """Return the marks of a cell that has one for each game, such as 1½ or W L, or else ""."""
    if re.fullmatch(r"\d+,\d+|\d+/\d+", cell) and cell != "1/2":
        return ""  # a decimal or a fraction
    marks = re.sub(r"[ ,;/]", "", cell.lower().replace("1/2", "½").removeprefix("'"))
    return marks if re.fullmatch(r"[01½=]+|[wld]+|[+=-]+", marks) else ""


def read_flag(cell: str) -> bool | None:
    """Return the yes or no in a cell, if that is what it holds."""
    return _FLAGS.get(fold(cell))


def check_not_times(cells: Collection[str], *, is_headed: bool = False) -> None:
    """Refuse 19:30 and 15:00 as scores. Under a heading that says score, 21:15 is one."""
    scored = {cell for cell in cells if re.search(r"\d[-:–]\d", cell)}
    times = {c: (int(t[1]), int(t[2])) for c in scored if (t := _TIME.fullmatch(c))}
    if any(max(score) > 9 for cell in scored - {*times} for score in scores_in(cell)):
        return  # other scores are as high
    late = {cell: time for cell, time in times.items() if time[0] > 9 or time[1] >= 30}
    minutes = [minute for _, minute in late.values()]
    if all(minute % 5 == 0 for minute in minutes):
        are_many = len(late) > 2 and not is_headed
        are_times = are_many or any(minute == 0 or minute >= 30 for minute in minutes)
    else:  # 14:07 and 12:52 are not how scores look
        are_times = not is_headed and any(m < 10 or m > h + 20 for h, m in late.values())
    if are_times:
        raise ScoreSeqError(
            f"Cells such as {min(late)} look like times of day, not scores. Leave out games that "
            "are yet to be played, and write a score with a dash: 19-30."
        )


@lru_cache(maxsize=4096)
def is_result(cell: str) -> bool:
    """Tell whether a cell holds a result, rather than nothing or other text."""
    if value := read_cell(cell):
        return value.kind != "empty"
    if _FRACTION.fullmatch(cell) or _SWISS_GAME.fullmatch(cell):
        return True  # these are never read, but they are meant as results
    return len(marks_in(cell)) > 1 and not cell.isalpha()


def is_figure(cell: str) -> bool:
    """Tell whether a cell is a result in digits or signs. One in letters could be a name."""
    return is_result(cell) and not cell.isalpha()


def may_be_result(cell: str) -> bool:
    """Tell whether a cell is a result if it stands in a cross-table, where WD is two games."""
    return is_result(cell) or (cell.isupper() and bool(marks_in(cell)))


def read_number(cell: str) -> float | None:
    """Return the number in a cell, if that is what it holds."""
    value = read_cell(cell)
    return value.value if value and value.kind == "number" else None


def check_points(cells: Collection[str]) -> None:
    """Refuse 1.008 beside 175: whether it is the larger depends on the language."""
    dotted = [c for c in cells if "." in c and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", c)]
    if dotted and any(re.fullmatch(r"[2-9]|[1-9]\d{1,2}", cell) for cell in cells):
        raise ScoreSeqError(
            f"The point in {min(dotted)} could mark decimals or thousands. "
            "Write the number without a thousands separator, or with fewer decimals."
        )


def is_total(label: str) -> bool:
    """Tell whether a label is a word for the sum of the other rows or columns."""
    return fold(label).rstrip(":") in vocabulary.TOTAL


def advice_on(cell: str) -> str:
    """Return what to do about a cell that should hold a result and does not."""
    if _FRACTION.fullmatch(cell):
        return "It could be a score, or wins out of games. Write 7-2 for a score, or only the wins."
    if DATE.match(cell):
        return "A spreadsheet may have turned a score into a date: format the cells as text."
    return "Write 1 or 0, W or L, a score such as 3-1, or a number of wins."


def sign(x: float) -> int:
    """Return 1, 0 or -1."""
    return (x > 0) - (x < 0)


def _number(text: str) -> float:
    return float(text.replace(",", "."))
