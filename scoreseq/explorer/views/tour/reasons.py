"""The tour's side trips along the gap curve: Lemmas 6–9 without their notation."""

from math import comb

from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import seq
from scoreseq.explorer.story import Step
from scoreseq.explorer.views.tour.clocks import dial_panel
from scoreseq.explorer.views.tour.pictures import landau_panel, plain_players, step, unnamed_cast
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
        "games. So the gap steps by score minus position. Here it is twice, lowest at the cuts."
    )
    total = (
        f"A shift by 1 adds {n} to the total, and each score that wraps round takes {n} off. To "
        "keep the total, a shift by 1 must wrap just the top player, by 2 the top two, and so on."
    )
    same = (
        "Suppose just those go to the front. Every position changes as its score does, so every "
        "step stays as it was. The new gap is the same curve, in a *window* that starts elsewhere."
    )
    if j in good_shifts(s):
        verdict = (
            "✓ From a cut, the gap never goes below 0. And the players above a cut beat all below, "
            "so they are just the ones who do wrap. Whole summands have moved."
        )
    else:
        verdict = "From inside a summand, the gap is negative at the next cut. " + (
            "The right players wrap, and the test fails."
            if curve.reading(j) == list(shift(s, j))
            else "On the clock another number of players wraps, so there even the total is wrong."
        )
        verdict += " Now try a lowest point."
    still, turned = dial_panel(cast.players, 0), dial_panel(cast.players, j)
    return [
        step("lap", "The gap as a curve", lap, landau_panel(s), windowed(0)),
        step("total", "Who must wrap round", total, still, windowed(0)),
        step("window", "The window moves", same, turned, windowed(j)),
        step("verdict", "Drag the window", verdict, turned, windowed(j)),
    ]


def some_turn(link: Link) -> list[Step]:
    reader = Reader(link)
    m = reader.multiset("m")
    n, curve, beads = len(m), gap_curve(m), plain_players(m)
    share, lowest = curve.surplus, curve.lowest()[0]
    back = reader.integer("back", 1) % n

    def shown(name: str, heading: str, text: str, back: int) -> Step:
        window = curve_panel(curve, -back, turn=f"turn {-back}")
        return step(name, heading, text, dial_panel(beads, -back), window)

    right = curve.reading(0)
    level = (
        f"Read the top bead a lap of {n} lower, or the bottom one higher: they stay in order. As "
        f"they are EGZ, such laps turn their total {sum(m)} into {comb(n, 2)}, that of {n} scores: "
        f"${seq(right)}$. So the gap ends level."
    )
    again = (
        "A turn back drops every number by 1, so the first must go a lap up, to the end. "
        "Positions change as the numbers do, so the steps stay, and a *window* slides along. "
    ) + (
        "✓ Here it never dips below its start."
        if is_score_sequence(shift(m, -back))
        else "Drag it: where should it start?"
    )
    bottom = (
        "A curve that repeats has a lowest point. From there the gap is never negative, so the "
        f"numbers pass Landau’s test. That makes them scores, from 0 to {n - 1}: none is read a "
        f"lap off, and the clock itself shows ${seq(shift(m, -lowest - share))}$."
    )
    return [
        shown("level", "A lap ends level", level, 0),
        shown("gap", "So the gap repeats", again, back),
        shown("bottom", "Start at the bottom", bottom, lowest + share),
    ]
