"""The views' panels as the tour shows them: with no symbol, name or colour before its time."""

from collections.abc import Sequence
from dataclasses import replace

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.cast import Cast, cast_of
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Slide, Step
from scoreseq.figures.layout import Panel, arranged
from scoreseq.figures.panels.chart import chart_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.players import Player
from scoreseq.figures.panels.sums import MOST_COLUMNS, sums_panel
from scoreseq.landau import landau_violation
from scoreseq.notation import counted
from scoreseq.sequences import Scores


def step(name: str, heading: str, text: str, *panels: Panel, focus: str = "") -> Step:
    slide = Slide(heading, text, "", arranged(*panels, focus=focus))
    return Step(name, lambda: slide)


def listed_scores(link: Link, key: str = "s") -> Scores:
    """The link's numbers in order, whether or not a tournament has them as its scores."""
    s = tuple(sorted(Reader(link).numbers(key)))
    if not 0 <= s[0] <= s[-1] < len(s):
        raise ScoreSeqError(f"With {len(s)} players, each score must be from 0 to {len(s) - 1}.")
    return s


def plain_players(s: Sequence[int]) -> list[Player]:
    return [Player(k, k, score) for k, score in enumerate(s)]


def unnamed_cast(s: Scores) -> Cast:
    cast = cast_of(s)
    return cast._replace(groups=[group._replace(label="") for group in cast.groups])


def plain_grid(s: Sequence[int], *, drag: str = "", point: int | None = None) -> Panel:
    return grid_panel("the scores", plain_players(s), note="", drag=drag, point=point)


def landau_panel(s: Sequence[int]) -> Panel:
    if len(s) <= MOST_COLUMNS:
        return sums_panel(s)
    return replace(chart_panel(s, violation=landau_violation(s)), note="")


def fault(s: Sequence[int]) -> str:
    """Why sorted numbers from 0 to n−1 are no score sequence, or nothing if they are one."""
    if not (violation := landau_violation(s)):
        return ""
    _, k, wins, games = violation
    who = f"All {k} players" if k == len(s) else f"The lowest {k}"
    return f"{who} have {counted(wins, 'win')}, but play {counted(games, 'game')} among themselves."
