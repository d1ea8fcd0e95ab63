"""The tour's chapters on the clock: shifts, and multisets that turn into score sequences."""

from collections.abc import Sequence
from math import comb

from scoreseq.egz import is_egz
from scoreseq.explorer.cast import moved, slid, telling_shift, torn
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import agree, bag, seq, series, summed
from scoreseq.explorer.story import Step
from scoreseq.explorer.views.tour.pictures import (
    fault,
    landau_panel,
    listed_scores,
    plain_players,
    step,
    unnamed_cast,
)
from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.players import Player
from scoreseq.landau import is_score_sequence
from scoreseq.rotation import Rotation, good_shifts, rotate
from scoreseq.sequences import shift, strong_summands


def dial_panel(
    players: Sequence[Player], turned: int, middle: str = "", point: int | None = None
) -> Panel:
    """A clock that can be turned, and says how far it has been unless it has another `middle`."""
    middle = middle or (f"${turned:+}$" if turned else "")
    return clock_panel(
        "the clock",
        players,
        note="",
        turned=turned,
        middle=middle,
        point=point,
        turn=f"turn {turned}",
    )


def _shifted_grid(rotation: Rotation, across: int) -> Panel:
    cast, j, n = unnamed_cast(rotation.s), rotation.j, len(rotation.s)
    pieces = [moved(piece, across, j, n) for piece in torn(cast.groups, rotation)]
    return grid_panel("the scores", slid(cast.players, across, j, n), pieces, note="")


def _verdict(name: str, rotation: Rotation, ending: str = "") -> Step:
    s, j, _, shifted, _ = rotation
    if reason := fault(shifted):
        heading, text = f"A shift by {j} stops inside a summand", reason
    elif j:
        heading = f"✓ A shift by {j} works"
        parts = summed(strong_summands(shifted))
        text = f"Whole summands went from the top to the front, a *rotation*: ${parts}$."
    else:
        heading, text = "Try it", "Drag the blue dial round, and watch the summands."
    panels = dial_panel(unnamed_cast(s).players, j), _shifted_grid(rotation, rotation.wrapped)
    return step(name, heading, f"{text} {ending}".strip(), *panels)


def dial(link: Link) -> list[Step]:
    reader = Reader(link)
    return [_verdict("verdict", rotate(reader.scores("s"), reader.integer("j", 0)))]


def shifting(link: Link) -> list[Step]:
    reader = Reader(link)
    s = reader.scores("s")
    rotation = rotate(s, reader.integer("j", telling_shift(s)))
    cast, j, n, over = unnamed_cast(s), rotation.j, len(s), rotation.wrapped
    raised = grid_panel(
        "the scores",
        [player._replace(score=player.score + j) for player in cast.players],
        [
            g._replace(scores=range(g.scores.start + j, g.scores.stop + j))
            for g in torn(cast.groups, rotation)
        ],
        note="",
        rows=n + j,
    )
    too_high = f"Now {over or 'none'} of them {agree(over or 1, 'is', 'are')} above {n - 1}."
    wrapped = f"Any score above {n - 1} comes in again at the bottom, {n} lower."
    in_order = f"That gives ${seq(rotation.shifted)}$."
    return [
        step("add", f"Add {j} to each score", too_high, raised),
        step("wrap", "Wrap round", wrapped, _shifted_grid(rotation, 0)),
        step("sort", "Put them in order", in_order, _shifted_grid(rotation, over)),
        _verdict("verdict", rotation, f"The shifts that work are {series(good_shifts(s))}."),
    ]


def beads(link: Link) -> list[Step]:
    m = listed_scores(link, "m")
    n, total = len(m), sum(m)
    if is_egz(m):
        heading = "✓ An EGZ multiset"
        text = f"${bag(m)}$ adds up to {total}. Drag a bead to another hour, then mend the sum."
    else:
        heading = "Not EGZ"
        text = f"{total} does not differ from {comb(n, 2)} by a multiple of {n}. Drag another bead."
    clock = clock_panel("the beads", plain_players(m), note="", middle=f"sum {total}", beads="m")
    return [step("sum", heading, text, clock)]


def _turned(m: Sequence[int], back: int) -> Step:
    now = shift(m, -back)
    heading, text = "✓ A score sequence", f"Turned back by {back}, the beads are ${seq(now)}$."
    if reason := fault(now):
        heading, text = "Turn the dial", reason
    clock = dial_panel(plain_players(m), -back, f"sum {sum(now)}")
    return step(f"hour-{back}", heading, text, clock, landau_panel(now))


def turning(link: Link) -> list[Step]:
    """Lemma 9 by trial: from where the reader has turned the clock, on until it works."""
    reader = Reader(link)
    m = reader.multiset("m")
    first = reader.integer("back", 0) % len(m)
    hours = [hour % len(m) for hour in range(first, first + len(m))]
    needed = next(k for k, hour in enumerate(hours) if is_score_sequence(shift(m, -hour)))
    return [_turned(m, hour) for hour in hours[: needed + 1]]
