"""Small things that the tour's examples share with the worksheets."""

from collections.abc import Sequence

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Slide, Step
from scoreseq.figures.layout import Panel, arranged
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


def fault(s: Sequence[int]) -> str:
    """Why sorted numbers from 0 to n−1 are no score sequence, or nothing if they are one."""
    if not (violation := landau_violation(s)):
        return ""
    _, k, wins, games = violation
    who = f"All {k} players" if k == len(s) else f"The lowest {k}"
    return f"{who} have {counted(wins, 'win')}, but play {counted(games, 'game')} among themselves."
