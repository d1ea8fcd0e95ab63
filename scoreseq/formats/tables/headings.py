"""Which columns of a list of games hold the players and the result."""

from dataclasses import dataclass, field

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.tables.cells import Row, fold, is_result, read_number, words

_PLAYER = {"player", "team", "name", "side", "club", "id", "individual", "item"}
_SCORE = {"score", "scores", "goals", "points", "pts", "runs", "sets", "games", "wins"}
_FILLER = {"full", "time", "ft", "final", "match", "game", "of", "the"}
_ROLES = {
    word: role
    for role, names in {
        "winner": "winner winners winning victor dominant preferred",
        "loser": "loser losers losing defeated beaten subordinate",
        "first": "home white 1 a one first left for",
        "second": "away visitor visiting guest black 2 b two second right opponent opp against",
        "result": "result outcome ftr",
        "count": "count n weight frequency freq times",
        "source": "source from",
        "target": "target to",
    }.items()
    for word in names.split()
}
_ABBREVIATIONS = {
    "fthg": "first score",
    "ftag": "second score",
    "hg": "first score",
    "ag": "second score",
    "p1": "first",
    "p2": "second",
}


@dataclass(frozen=True)
class Columns:
    """The two sides, and whatever decides between them."""

    sides: tuple[int, int]
    scores: tuple[int, int] | None = None
    result: int | None = None
    winner: int | None = None
    count: int | None = None
    codes: dict[str, int] = field(default_factory=dict)  # such as H and A: 1 first, -1 second
    winner_first: bool = False
    note: str | None = None


def columns_by_heading(header: Row) -> Columns | None:
    """Read a row as the header of a list of games, if it is one."""
    roles = _Roles(header)
    if sides := roles.pair("winner", "loser"):
        scores = roles.pair("winner score", "loser score")
        result = roles.found.get("score", roles.found.get("result", [None]))[0]
        return Columns(sides, scores, result, count=roles.one("count"), winner_first=True)
    if sides := roles.pair("first", "second", "player"):
        scores = roles.pair("first score", "second score", "score")
        result = roles.one("result" if scores or "result" in roles.found else "score")
        if scores or result is not None or "winner" in roles.found:
            return Columns(sides, scores, result, roles.one("winner"), codes=_codes(header, sides))
    if sides := roles.pair("source", "target"):
        a, b = (header.cells[k] for k in sides)
        note = f"The column {a} was read as the winner and {b} as the loser."
        return Columns(sides, count=roles.one("count"), winner_first=True, note=note)
    return None


class _Roles:
    """The columns of a header by what they hold."""

    def __init__(self, header: Row) -> None:
        self.header = header
        self.found: dict[str, list[int]] = {}
        # Of winner_id and winner_name, the name is the better label.
        for column, heading in sorted(enumerate(header.cells), key=lambda h: "id" in words(h[1])):
            role = _role(heading)
            if role and (role not in self.found or "id" not in words(heading)):
                self.found.setdefault(role, []).append(column)

    def one(self, role: str) -> int | None:
        return self._only(role) if role in self.found else None

    def pair(self, first: str, second: str, either: str = "") -> tuple[int, int] | None:
        """Find a column for each side: home and away, player and opponent, or team and team."""
        plain = self.found.get(either, [])
        if second in self.found and (first in self.found or len(plain) == 1):
            return self._only(first if first in self.found else either), self._only(second)
        return (plain[0], plain[1]) if len(plain) == 2 else None

    def _only(self, role: str) -> int:
        column, *others = self.found[role]
        if others:
            raise ScoreSeqError(
                f"Row {self.header.number}: the columns {self.header.cells[column]} and "
                f"{self.header.cells[others[0]]} could mean the same. Remove one."
            )
        return column


def columns_by_content(rows: list[Row]) -> Columns | None:
    """Recognise two names with their scores between or beside them, in rows with no header."""
    shapes = {"".join(map(_shape, row.cells)) for row in rows}
    if len(shapes) != 1:
        return None
    note = "There is no header, so each row was read as two players and their scores."
    layouts = {
        "N#N#": Columns((0, 2), (1, 3), note=note),
        "NN##": Columns((0, 1), (2, 3), note=note),
        "N##N": Columns((0, 3), (1, 2), note=note),
        "N-N": Columns((0, 2), result=1),
        "NN-": Columns((0, 1), result=2),
    }
    return layouts.get(shapes.pop())


def _role(heading: str) -> str | None:
    if known := _ABBREVIATIONS.get(fold(heading)):
        return known
    if is_result(heading):
        return None
    parts = set(words(heading)) - _FILLER
    rest = parts - _PLAYER - _SCORE
    if not parts or len(rest) > 1 or not rest <= _ROLES.keys():
        return None
    role = _ROLES[rest.pop()] if rest else ""
    if parts & _SCORE:
        return f"{role} score".strip()
    return role or ("player" if parts != {"id"} else None)


def _codes(header: Row, sides: tuple[int, int]) -> dict[str, int]:
    """Return the ways to name a side by its heading: "Home team", "home" or "H"."""
    codes = {}
    for column, side in zip(sides, (1, -1), strict=True):
        heading = header.cells[column]
        codes[fold(heading)] = side
        for word in words(heading):
            if word in _ROLES and word.isalpha():
                codes[word] = side
            if word in ("home", "away"):
                codes[word[0]] = side
    return codes


def _shape(cell: str) -> str:
    if read_number(cell) is not None:
        return "#"
    if is_result(cell) and any(map(str.isdigit, cell)):
        return "-"
    return "N" if cell else " "
