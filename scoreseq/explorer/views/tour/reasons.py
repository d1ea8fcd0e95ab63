"""The tour's side trips along the gap curve: Lemmas 6–9 without their notation."""

from math import comb

from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import seq
from scoreseq.explorer.story import Step
from scoreseq.explorer.views.tour.clocks import dial_panel
from scoreseq.explorer.views.tour.pictures import plain_players, step, test_panel, unnamed_cast
from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.curve import curve_panel
from scoreseq.gap_curve import gap_curve
from scoreseq.landau import is_score_sequence
from scoreseq.rotation import good_shifts
from scoreseq.sequences import shift


def only_rotations(link: Link) -> list[Step]:
    reader = Reader(link)
    s = reader.scores("s")
    n, cast, curve = len(s), unnamed_cast(s), gap_curve(s)
    j = reader.integer("j", 1) % n

    def windowed(turned: int) -> Panel:
        groups = cast.rotated(turned).groups if turned in good_shifts(s) else ()
        return curve_panel(curve, turned, groups, turn=f"turn {turned}")

    lap = (
        "Each player adds their score to the wins, and their position, counted from 0, to the "
        "games. So the gap steps by score minus position. It is lowest at the cuts."
    )
    total = (
        f"A shift by 1 adds {n} to the total, and each score that wraps round takes {n} off. To "
        "keep the total, a shift by 1 must wrap just the top player, by 2 the top two, and so on."
    )
    same = (
        "Those players go to the front. Everyone’s position changes just as their score does, so "
        "every step stays as it was. Only the start of the curve moves."
    )
    verdict = (
        "The window starts at a cut, so the gap never goes below 0: whole summands have moved."
        if j in good_shifts(s)
        else "The window starts inside a summand, above the cuts. So at the next cut the gap is "
        "negative. Only a start at a cut avoids that."
    )
    still, turned = dial_panel(cast.players, 0), dial_panel(cast.players, j)
    return [
        step("lap", "The gap as a curve", lap, test_panel(s), windowed(0)),
        step("total", "Who must wrap round", total, still, windowed(0)),
        step("window", "The window moves", same, turned, windowed(j)),
        step("verdict", "Drag the window", verdict, turned, windowed(j)),
    ]


def some_turn(link: Link) -> list[Step]:
    reader = Reader(link)
    m = reader.multiset("m")
    n, curve, beads = len(m), gap_curve(m), plain_players(m)
    share, lowest = curve.surplus, curve.lowest()[0]
    back = reader.integer("back", share) % n

    def shown(name: str, heading: str, text: str, back: int) -> Step:
        window = curve_panel(curve, -back, turn=f"turn {-back}")
        return step(name, heading, text, dial_panel(beads, -back), window)

    level = (
        f"The beads add up to {sum(m)}, and {n} scores to {comb(n, 2)}. As the beads are EGZ, the "
        f"difference shares out evenly: {abs(share)} each. So a turn mends the sum, and the gap "
        "ends where it began."
    )
    again = "Going round again gives the same steps. A further turn only moves the start. " + (
        "From here the gap never goes below its start: ✓ a score sequence."
        if is_score_sequence(shift(m, -back))
        else "From here it dips below its start. Drag the window: where should it start?"
    )
    bottom = (
        "A curve that repeats has a lowest point. Start there, and the gap can never be negative. "
        f"So some turn passes Landau’s test: here it gives ${seq(shift(m, -lowest - share))}$."
    )
    return [
        shown("level", "A lap ends level", level, share),
        shown("gap", "So the gap repeats", again, back),
        shown("bottom", "Start at the bottom", bottom, lowest + share),
    ]
