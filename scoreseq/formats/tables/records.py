"""What one row of a list says of its game. Every column that speaks of it must agree."""

import re
from functools import lru_cache

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.results import BY_SIGN, UNPLAYED, Record, single_game
from scoreseq.formats.tables.cells import (
    Row,
    check_points,
    fold,
    is_result,
    not_a_result,
    read_flag,
    read_number,
    read_result,
    sign,
    words,
)
from scoreseq.formats.tables.gamelist import Columns, Verdicts

_DRAW = re.compile(
    r"(match |game )?(draw|drawn|drew|tie|tied)( ?\(.*\))?|both.?bad|equal|remis|unentschieden"
    r"|empate|(match )?nul|pareggio|gelijk(spel)?|oavgjort|uavgjort|jafntefli|ничья"
)
_NO_GAME = re.compile(
    r"\*|vs?\.?|-? ?: ?-?|p-p|tb[ad]|no (result|contest)|(match )?(postponed|cancell?ed|abandoned)"
)
_WON = re.compile(r"(?:won by|win for|winner:?) (.+)|(.+?)[ _](?:wins?|won|victory)(?: by .*)?")
_REMARK = re.compile(
    r"(?<=\d) *(?:\*|\(?(?:(?<=[ (])\dot|ot|so|a\.?e\.?t\.?|n\.v\.)\)?|\(.*\)|\[.*\])\Z"
)
_FORFEITS = {"+-": 1, "-+": -1, "+:-": 1, "-:+": -1, "+/-": 1, "-/+": -1, "+--": 1, "--+": -1}


def read_record(row: Row, columns: Columns, a: str, b: str, where: str) -> Record:
    """Return the record of a, the first side, against b."""
    return _Speaker(row, columns, a, b, where).record()


class _Speaker:
    """Each column narrows the outcomes that are possible: 1, 0 or -1 for the first side."""

    def __init__(self, row: Row, columns: Columns, a: str, b: str, where: str) -> None:
        self.row, self.columns, self.a, self.b, self.where = row, columns, a, b, where
        self.possible = {1, 0} if columns.winner_first else {1, 0, -1}
        self.score: tuple[float, float] | None = None
        self.is_level = False  # level scores make a draw, unless a column names a winner
        self.is_off = False

    def record(self) -> Record:
        columns = self.columns
        if columns.scores:
            self._hear_scores(columns.scores)
        for verdicts in columns.verdicts:
            self._hear(verdicts)
        has_counts = columns.wins != (None, None) or columns.draws is not None
        if has_counts and (tally := self._hear_wins()):
            return tally
        if columns.winner_first and len(self.row.cells) > 2:
            self._hear_the_rest()
        outcome = self._outcome()
        if outcome is None:
            return UNPLAYED
        times = None if columns.count is None else read_number(self.row.cell(columns.count))
        if times is None or times == 1:
            return single_game(outcome, self.score)
        won, lost, drawn, _ = BY_SIGN[outcome]
        return Record(won * times, lost * times, drawn * times)

    def _outcome(self) -> int | None:
        possible = self.possible
        if not possible:
            raise self._disagreement()
        if self.is_level and 0 in possible:
            return 0
        if len(possible) == 1:
            return min(possible)
        return None if self.is_off or {1, -1} <= possible else sum(possible)

    def _hear_scores(self, columns: tuple[int, int]) -> None:
        cells = [_without_remark(self.row.cell(k)) for k in columns]
        x, y = map(read_number, cells)
        if x is not None and y is not None:
            check_points(cells)
            self._hear_score(sign(x - y), (x, y))
        elif not self.columns.winner_first and not all(map(_is_blank, cells)):
            first, second = (self.row.cell(k)[:40] for k in columns)
            raise ChoiceError(
                f"{self.where}: the scores of {self.a} against {self.b} must be two numbers, "
                f"not {first!r} and {second!r}.",
                "columns",
            )

    def _hear_score(self, outcome: int, score: tuple[float, float] | None) -> None:
        self.score = self.score or score
        if outcome:
            self.possible &= {outcome}
        self.is_level |= not outcome

    def _hear(self, verdicts: Verdicts) -> None:
        cell = self.row.cell(verdicts.column)
        text = fold(unescape(cell))
        result = read_result(cell)
        if verdicts.has_names and (side := self._side(text, cell, verdicts)):
            self.possible &= {-side if verdicts.names_loser else side}
        elif _DRAW.fullmatch(text) or (text == "x" and verdicts.numbers == "place"):
            self.possible &= {0}
        elif forfeit := _FORFEITS.get(text.replace(" ", "")):
            self.possible &= {forfeit * verdicts.direction or 1}
        elif text == "-" and verdicts.numbers == "sign":
            self.possible &= {-1}
        elif _is_blank(text):
            self.is_off |= bool(_NO_GAME.fullmatch(text))
        elif verdicts.names_loser:
            raise self._disagreement()
        elif (
            result and result.kind == "verdict" and not result.score and re.search("[a-z=+]", text)
        ):
            self.possible &= {sign(result.value)}
        elif result and result.kind == "verdict":
            if verdicts.direction:
                score = result.score and (
                    result.score if verdicts.direction > 0 else result.score[::-1]
                )
                self._hear_score(sign(result.value) * verdicts.direction, score)
            elif result.value and not self.columns.winner_first:
                self.possible -= {0}
            self.is_level |= not result.value
        elif result and (verdicts.numbers or text == "false"):
            meanings = {"place": {1: 1, 2: -1, 0: 0}.get(round(result.value), 0)}
            meanings["sign"] = sign(result.value)
            self.possible &= {meanings.get(verdicts.numbers, sign(result.value - 0.5))}
        elif not verdicts.may_be_remarks:
            if result is None:
                raise ChoiceError(str(not_a_result(cell, self.where, self.a, self.b)), "columns")
            raise ChoiceError(
                f"{self.where}: the single number {cell} does not say whether {self.a} or "
                f"{self.b} won. Write the winner's name, W or L, or a score such as 1-0.",
                "columns",
            )

    def _side(self, text: str, cell: str, verdicts: Verdicts) -> int | None:
        """Return the side that a cell gives as the winner, by its name or by its heading."""
        codes = self.columns.codes if verdicts.has_codes else {}
        for said, loosely in _winners_in(text):
            named = {fold(self.a): 1, fold(self.b): -1}.get(said)
            coded = codes.get(said) or (None if named else codes.get(loosely))
            if named and coded and named != coded:
                raise ScoreSeqError(
                    f"{self.where}: {cell} could mean the player or the column of that name. "
                    "Head the columns player 1 and player 2, or write a score such as 1-0."
                )
            if named and self.columns.winner_first and is_result(said):
                return None  # the players go by numbers, and this may be any number
            if named or (coded and not re.search(r"\d[-:]\d", said)):
                return named or coded
        return None

    def _hear_wins(self) -> Record | None:
        """Read the counts or flags of wins and draws. Return them if they are of many games."""
        columns = self.columns
        won, lost, drawn, total = map(self._count, (*columns.wins, columns.draws, columns.total))
        if (won is None) != (lost is None if columns.total is None else total is None) and max(
            won or 0, lost or 0, total or 0
        ) > 1:
            raise ScoreSeqError(f"{self.where}: a count of {self.a} against {self.b} is missing.")
        if won is not None and total is not None:
            lost = total - won - (drawn or 0)
            if lost < 0:
                raise ScoreSeqError(f"{self.where}: {self.a} has more wins than games.")
        if won is not None and lost is not None and won + lost + (drawn or 0) not in (0, 1):
            self.possible &= {sign(won - lost)}
            if not self.possible or (self.is_level and won != lost):
                raise self._disagreement()
            return Record(won, lost, drawn or 0)
        if won is not None and lost is not None and 0 < won < 1:
            return Record(won, lost)
        for outcome, flag in ((1, won), (-1, lost), (0, drawn)):
            if flag is not None:
                self.possible = self.possible & {outcome} if flag else self.possible - {outcome}
        if won == lost == 0 and not drawn and not self.is_level:
            return UNPLAYED if len(self.possible) == (drawn is None) and not self.score else None
        return None

    def _count(self, column: int | None) -> float | None:
        cell = "" if column is None else self.row.cell(column)
        if _is_blank(fold(cell)):
            return None
        flag = read_flag(cell)
        count = read_number(cell) if flag is None else flag
        if count is None or count < 0:
            raise ScoreSeqError(f"{self.where}: {cell[:40]!r} is not a number of games.")
        return count

    def _hear_the_rest(self) -> None:
        """Columns for the winner and the loser leave no place for a draw, so look for one."""
        view = self.columns.second_view
        taken = {*self.columns.sides, *(view.sides if view else ())}
        if any(k not in taken and _DRAW.fullmatch(c.lower()) for k, c in enumerate(self.row.cells)):
            self.possible &= {0}
        if view and view.scores and fold(self.a) in (fold(self.row.cell(k)) for k in view.sides):
            is_first = fold(self.row.cell(view.sides[0])) == fold(self.a)
            was_level = self.is_level
            self._hear_scores(view.scores if is_first else view.scores[::-1])
            self.is_level = was_level  # with both sides named apart, a winner breaks a tie

    def _disagreement(self) -> ScoreSeqError:
        cause = f"{self.where}: the columns disagree on whether {self.a} beat {self.b}."
        return ChoiceError(f"{cause} Correct the row.", "columns")


@lru_cache(maxsize=4096)
def _without_remark(score: str) -> str:
    return _REMARK.sub("", fold(score))


@lru_cache(maxsize=4096)
def _winners_in(text: str) -> tuple[tuple[str, str], ...]:
    """Return what may name the winner, as the "Ann" in "Ann won" does: as it is, and loosely."""
    phrase = _WON.fullmatch(text)
    parts = (text, *filter(None, phrase.groups() if phrase else ()))
    return tuple((part, " ".join(words(part)).removesuffix(" team")) for part in parts)


@lru_cache(maxsize=4096)
def _is_blank(text: str) -> bool:
    result = read_result(text)
    return result.kind in ("empty", "dash") if result else bool(_NO_GAME.fullmatch(text))
