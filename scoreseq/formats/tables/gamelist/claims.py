"""What the cells of one row claim about its game. All the claims of a row must agree."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from scoreseq.formats.escaping import unescape
from scoreseq.formats.results.findings import BY_SIGN, UNPLAYED, Record, single_game
from scoreseq.formats.splitting.cells import (
    advice_on,
    fold,
    read_cell,
    read_flag,
    read_number,
    sign,
    words,
)

_DRAW = re.compile(
    r"(match |game )?(draw|drawn|tie|tied)( ?\(.*\))?|both.?bad|equal|remis|unentschieden"
    r"|empate|(match )?nul|pareggio|gelijk(spel)?|oavgjort|uavgjort|jafntefli|ничья"
)
_NO_GAME = re.compile(
    r"\*|vs?\.?|-? ?: ?-?|p-p|tb[ad]|no (result|contest)|(match )?(postponed|cancell?ed|abandoned)"
    r"|scheduled|upcoming|pending|void|(not[ _](yet )?|un)(played|started)"
)
_WON = re.compile(r"(?:won by|win for|winner:?) (.+)|(.+?)[ _](?:wins?|won|victory)(?: by .*)?")
_REMARK = re.compile(
    r"(?<=\d) *(?:\*|\(?(?:(?<=[ (])\dot|ot|so|a\.?e\.?t\.?|n\.v\.)\)?|\(.*\)|\[.*\])\Z"
)
_FORFEITS = {"+-": 1, "-+": -1, "+:-": 1, "-:+": -1, "+/-": 1, "-/+": -1, "+--": 1, "--+": -1}
_DISAGREEMENT = "the columns disagree on whether <a> beat <b>. Correct the row."

Numbers = Literal["", "points", "side", "difference"]
"""What a single number means: 1, ½ or 0 for the first side; the side 1 or 2; its signed lead."""


@dataclass(frozen=True, eq=False)
class Claim:
    """What one or two cells say. An outcome is 1, 0 or -1, as the first side sees it."""

    outcomes: frozenset[int] = frozenset({1, 0, -1})  # those that are still possible
    score: tuple[float, float] | None = None
    is_level: bool = False  # the scores are level: a draw, unless another column names a winner
    is_off: bool = False  # the game was not played, unless another column names a winner
    is_called_off: bool = False  # its status says so, and then 0-0 only stands in for a score
    many: Record | None = None  # the record, if the row counts many games
    times: float = 1  # how many such games the row stands for
    unread: str = ""  # a cell that was passed over
    fault: str = ""  # with <a> and <b> in place of the two players


SILENT, NO_LOSS = Claim(), Claim(frozenset({1, 0}))
_SURE = {outcome: Claim(frozenset({outcome}), is_level=not outcome) for outcome in (1, 0, -1)}


def combined(*claims: Claim) -> Record | str:
    """Join the claims of a row into the record of its first side, or say what is wrong."""
    if faults := [claim.fault for claim in claims if claim.fault]:
        return faults[0]
    possible = SILENT.outcomes.intersection(*(claim.outcomes for claim in claims))
    is_level = any(claim.is_level for claim in claims)
    many = next((claim.many for claim in claims if claim.many), None)
    if not possible or (many and is_level and 0 not in possible):
        return _DISAGREEMENT
    if many:
        return many
    score = next((claim.score for claim in claims if claim.score), None)
    if score == (0, 0) and 0 in possible and any(claim.is_called_off for claim in claims):
        return UNPLAYED
    is_off = any(claim.is_off for claim in claims) and possible not in ({1}, {-1})
    if is_level and 0 in possible:
        outcome = 0
    elif is_off or {1, -1} <= possible:
        return UNPLAYED
    else:
        outcome = sum(possible)
    for claim in claims:
        if claim.times != 1:
            won, lost, drawn, _ = BY_SIGN[outcome]
            return Record(won * claim.times, lost * claim.times, drawn * claim.times)
    return single_game(outcome, score)


def scores_claim(first: str, second: str, *, is_needed: bool = True) -> Claim:
    """Read the scores of the two sides. The higher wins."""
    cells = [x if read_cell(x) else _REMARK.sub("", fold(x)) for x in (first, second)]
    x, y = map(read_number, cells)
    if x is not None and y is not None:
        return _by_score(sign(x - y), (x, y))
    if all(map(_is_blank, cells)):
        return SILENT
    if not is_needed:
        return Claim(unread=first or second)
    shown = f"{first[:40]!r} and {second[:40]!r}"
    return Claim(fault=f"the scores of <a> against <b> must be two numbers, not {shown}.")


def counts_claim(won: str = "", lost: str = "", drawn: str = "", played: str = "") -> Claim:
    """Read the first side's wins, losses, draws and games, as counts or as yes and no."""
    counts: list[float | None] = []
    for cell in (won, lost, drawn, played):
        flag = read_flag(cell)
        counts.append(read_number(cell) if flag is None else flag)
        if not _is_blank(fold(cell)) and (counts[-1] is None or counts[-1] < 0):
            return Claim(fault=f"{cell[:40]!r} is not a number of games.")
    wins, losses, draws, games = counts
    if wins is not None and games is not None:
        losses = games - wins - (draws or 0)
        if losses < 0:
            return Claim(fault="<a> has more wins than games.")
    if wins is None or losses is None:
        if max(wins or 0, losses or 0, games or 0) > 1:
            return Claim(fault="a count of <a> against <b> is missing.")
    elif wins + losses + (draws or 0) not in (0, 1) or 0 < wins < 1:
        return Claim(frozenset({sign(wins - losses)}), many=Record(wins, losses, draws or 0))
    elif wins == losses == 0 and not draws:
        return Claim(frozenset({0}), is_off=True)
    outcomes = SILENT.outcomes
    for outcome, count in ((1, wins), (-1, losses), (0, draws)):
        if count is not None:
            outcomes = outcomes & {outcome} if count else outcomes - {outcome}
    return Claim(outcomes, is_level=bool(draws))


def times_claim(cell: str) -> Claim:
    """Read how many games the row stands for."""
    times = read_number(cell)
    return Claim(unread=cell) if times is None else Claim(times=times)


def ending_claim(cell: str) -> Claim:
    """Read how a game ended. Beside a winner and a loser, only this can tell of a draw."""
    return _SURE[0] if is_draw(cell) else SILENT


def status_claim(cell: str) -> Claim:
    """Read whether a game has been played."""
    return Claim(is_called_off=True) if is_called_off(cell) else SILENT


def is_called_off(cell: str) -> bool:
    """Tell whether a cell says that its game was not played, or not yet."""
    return bool(_NO_GAME.fullmatch(fold(cell)))


def is_draw(cell: str) -> bool:
    """Tell whether a cell is a word for a draw."""
    return bool(_DRAW.fullmatch(fold(cell)))


@dataclass(frozen=True, eq=False)
class VerdictStyle:
    """How one column tells the outcome: by a name, a side, a letter, a score or a number."""

    score_order: int = 1  # 1 if a score has the first side first, -1 the second, 0 the winner
    numbers: Numbers = ""
    codes: dict[str, int] = field(default_factory=dict)  # such as H and A: 1 first, -1 second
    named_outcome: int = 1  # 1 if a cell names the winner, -1 the loser, 0 if none is a name
    has_only_names: bool = False  # then W is the player of that name, and no win
    is_backed: bool = False  # other columns decide, so a cell that says nothing is passed over
    ties_are_broken: bool = False  # then a named winner overrules a tie
    is_chess: bool = False

    def claim(self, cell: str, a: str, b: str) -> Claim:
        """Read a cell in the row of the players with the keys a and b."""
        plain = _plain_claim(self, cell)
        for said in _winners_in(cell) if self.named_outcome else ():
            if said in (a, b):
                named = _SURE[self.named_outcome if said == a else -self.named_outcome]
                says_otherwise = not plain.fault and not named.outcomes <= plain.outcomes
                if says_otherwise and not self.has_only_names:
                    other = "the column of that name" if said in self.codes else "a result"
                    return Claim(
                        fault=f"{cell} could mean the player or {other}. Head the columns player "
                        "1 and player 2, or write a score such as 1-0."
                    )
                return named
        return plain


@lru_cache(maxsize=4096)
def _plain_claim(style: VerdictStyle, cell: str) -> Claim:
    """Read a cell that names no player."""
    text, value = fold(unescape(cell)), read_cell(cell)
    for said in _winners_in(cell):
        side = style.codes.get(said) or style.codes.get(" ".join(words(said)).removesuffix(" team"))
        if side and not re.search(r"\d[-:]\d", said):
            return _SURE[side * style.named_outcome]
    if is_draw(text) or (text == "x" and style.numbers == "side"):
        return Claim(is_level=True) if style.ties_are_broken else _SURE[0]
    if forfeit := _FORFEITS.get(text.replace(" ", "")):
        return _SURE[forfeit * style.score_order if style.score_order else 1]
    if text == "-" and style.numbers == "difference":
        return _SURE[-1]
    if _is_blank(text):
        return Claim(is_off=is_called_off(text))
    if style.named_outcome < 0:
        return Claim(fault=_DISAGREEMENT)
    if value and value.kind == "verdict":
        if not value.score and re.search("[a-z=+]", text):
            return _SURE[sign(value.value)]
        if style.is_chess and value.score and sum(value.score) < 1:
            return Claim(
                fault=f"in chess, {cell} means that <a> and <b> did not share one point, as when "
                "both forfeit. Leave the game out, or give it a result."
            )
        if not style.score_order:
            return Claim(frozenset({1, -1})) if value.value else Claim(is_level=True)
        score = value.score if style.score_order > 0 else value.score and value.score[::-1]
        return _by_score(sign(value.value) * style.score_order, score)
    if value and style.numbers == "side":
        return _SURE[{1: 1, 2: -1}.get(round(value.value), 0)]
    if value and (style.numbers or text == "false"):
        level = 0 if style.numbers == "difference" else 0.5
        return _SURE[sign(value.value - level)]
    if style.is_backed:
        return Claim(unread=cell)
    if value:
        return Claim(
            fault=f"the single number {cell} does not say whether <a> or <b> won. Write the "
            "winner's name, W or L, or a score such as 1-0."
        )
    return Claim(fault=f"{cell[:40]!r} is not a result of <a> against <b>. {advice_on(cell)}")


def numbers_in(cells: set[str], *, one_is_a_win: bool) -> Numbers:
    """Tell what the single numbers in a column of results mean, if they can mean only one thing."""
    numbers = {read_number(cell) for cell in cells} - {None}
    if any(number and number < 0 for number in numbers):
        return "difference"
    if numbers and numbers <= {1, 2} and "x" in map(fold, cells):  # as on a football coupon
        return "side"
    if numbers and numbers <= {0, 0.5, 1} and (one_is_a_win or 0.5 in numbers):
        return "points"
    return "side" if {1, 2} <= numbers <= {0, 1, 2} and not one_is_a_win else ""


def _by_score(outcome: int, score: tuple[float, float] | None) -> Claim:
    return Claim(frozenset({outcome}), score) if outcome else Claim(score=score, is_level=True)


@lru_cache(maxsize=4096)
def _winners_in(cell: str) -> tuple[str, ...]:
    """Return the texts that may name the winner: the cell, and the "ann" of "Ann won"."""
    text = fold(unescape(cell))
    phrase = _WON.fullmatch(text)
    return (text, *filter(None, phrase.groups() if phrase else ()))


def _is_blank(text: str) -> bool:
    """Tell whether a cell is empty, a dash, or a word for a game that was not played."""
    value = read_cell(text)
    return value.kind in ("empty", "dash") if value else is_called_off(text)
