"""Reading a view's input from its link, within the page's limits."""

from collections.abc import Sequence
from math import comb

from scoreseq.egz import Multiset, as_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.link import Link, joined
from scoreseq.explorer.story import IllustratedError, Slide
from scoreseq.figures.layout import arranged
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.chart import chart_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.players import Player
from scoreseq.formats.scores import read_integer, read_numbers
from scoreseq.landau import Violation, landau_violation
from scoreseq.notation import counted, listed, sequence_text
from scoreseq.sequences import Scores

MAX_PLAYERS = 200
_LARGEST_CHARTED = 99_999


def check_size(n: int) -> None:
    if n > MAX_PLAYERS:
        raise ScoreSeqError(
            f"The page draws at most {MAX_PLAYERS} players, and this has {n:,}. The Python "
            "library and the command line go further."
        )


class Reader:
    """Reads the inputs of a link, and keeps what it understood and what it has to remark."""

    def __init__(self, link: Link) -> None:
        self.link = link
        self.values: dict[str, str] = {}
        self.notes: list[str] = []

    def integer(self, key: str, default: int, within: range | None = None) -> int:
        text = self.link.get(key).strip()
        value = read_integer(text, key) if text else default
        if within is not None and value not in within:
            raise ScoreSeqError(
                f"Here {key} must be between {within[0]:,} and {within[-1]:,}, not {value:,}."
            )
        if not text and within is None:
            self.notes.append(f"No ${key}$ was given, so here it is {value}.")
        self.values[key] = str(value)
        return value

    def numbers(self, key: str, *, may_be_empty: bool = False) -> tuple[int, ...]:
        try:
            numbers = read_numbers(self.link.get(key))
        except ScoreSeqError as error:
            raise ScoreSeqError(f"{key} cannot be read. {error}") from error
        if not numbers and not may_be_empty:
            raise ScoreSeqError(f"{key} is empty. Type some numbers, such as 0, 2, 2, 2.")
        if not self.link.has(key):
            self.notes.append(f"No ${key}$ was given, so here it is empty.")
        check_size(len(numbers))
        self.values[key] = joined(numbers)
        return numbers

    def multiset(self, key: str) -> Multiset:
        return as_egz(self.numbers(key))

    def scores(self, key: str, *, may_be_empty: bool = False) -> Scores:
        typed = self.numbers(key, may_be_empty=may_be_empty)
        check_scores(typed, key)
        s = tuple(sorted(typed))
        if s != typed:
            self.notes.append(f"The scores were put in order: ${key} = {sequence_text(s, 16)}$.")
        return s


def check_scores(typed: Sequence[int], key: str, names: Sequence[str] = ()) -> None:
    """Refuse scores, in any order, that no tournament has. Names go with them as typed."""
    s = sorted(typed)
    if not (violation := landau_violation(s)):
        return
    message = f"{key} is not a score sequence{', even in order' * (s != list(typed))}. {violation}"
    if max(-s[0], s[-1]) > _LARGEST_CHARTED:
        raise ScoreSeqError(message)
    culprits = range(violation.k) if violation.condition > 1 else [violation.k]
    by_score = sorted(range(len(s)), key=typed.__getitem__)
    who = listed([literal(names[by_score[k]]) for k in culprits], 12) if names else ""
    panels = [chart_panel(s, violation=violation)]
    if violation.condition > 1:
        players = [Player(k, k, score, ringed=k in culprits) for k, score in enumerate(s)]
        note = f"ringed: players {who}" if 0 < len(who) < 36 else "ringed: the players at fault"
        panels.insert(0, grid_panel(f"${key}$", players, note=note))
    text = why_not(violation, len(s), who)
    figure = arranged(*panels, focus="chart")
    raise IllustratedError(
        message, Slide("No tournament has these scores", text, "Theorem 1", figure)
    )


def why_not(violation: Violation, n: int, who: str = "") -> str:
    """Landau's witness in a student's words. `who` names the players at fault."""
    _, k, found, _ = violation
    if violation.condition == 1:
        return (
            f"With {counted(n, 'player')} a score is from 0 to {n - 1}, so "
            f"{f'player {who} cannot' if who else 'nobody can'} score ${found}$."
        )
    players = f"players {{{who}}}" if who else f"{k} players" if k == n else f"{k} lowest players"
    return (
        f"The {players} play $C({k}, 2)$ = {counted(comb(k, 2), 'game')} among themselves, and "
        f"each game gives one of them a win. But their scores add up to {found}: "
        f"{abs(violation.excess)} too {'few' if violation.excess < 0 else 'many'}."
    )
