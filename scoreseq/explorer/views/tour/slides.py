"""Slides for the tour's early chapters: the views' pictures, in words that a newcomer has."""

from functools import partial
from math import comb

from scoreseq.egz import Multiset
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, seq
from scoreseq.explorer.story import Slide, Step
from scoreseq.explorer.views.tournament import roster
from scoreseq.figures.layout import arranged
from scoreseq.figures.panels.arrows import network_panel
from scoreseq.figures.panels.chart import chart_panel
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.network import Network
from scoreseq.figures.panels.players import Player, ranked_players
from scoreseq.landau import is_score_sequence, landau_violation
from scoreseq.notation import counted
from scoreseq.sequences import shift
from scoreseq.triples import count_cyclic_triples


def pecking(link: Link) -> list[Step]:
    tournament = roster.tournament_in(link)
    s = tournament.score_sequence()
    net = Network(tournament, ranked_players(tournament.scores()), named=True, editable=True)
    figure = arranged(network_panel("the flock", net, hint="choose an arrow to reverse it"))
    if circles := count_cyclic_triples(s):
        heading, text = (
            "Not a strict ranking",
            f"The flock has {counted(circles, 'circle')} of three hens.",
        )
    else:
        heading, text = "✓ A strict pecking order", "Each hen pecks all those below her."
    slide = Slide(heading, f"{text} The scores are ${seq(s)}$.", "", figure)
    return [Step("games", lambda: slide)]


def side_by_side(link: Link) -> list[Step]:
    both = {"net": roster.tournament_in(link), "other": roster.decoded(link.get("beside"))}
    panels = [
        network_panel(
            f"${seq(t.score_sequence())}$", Network(t, ranked_players(t.scores()), key=key)
        )
        for key, t in both.items()
    ]
    text = "However you move the players about, one picture never becomes the other."
    slide = Slide("Two tournaments, one score sequence", text, "", arranged(*panels))
    return [Step("compare", lambda: slide)]


def _turned(m: Multiset, hours: int) -> Slide:
    n, now = len(m), shift(m, -hours)
    violation, games = landau_violation(now), comb(len(m), 2)
    if not violation:
        verdict = "Every sum keeps up, and the last one matches: ✓ a score sequence."
    elif sum(now) != games:
        verdict = (
            f"They add up to {sum(now)}, but {n} players play {counted(games, 'game')}. "
            "Keep turning."
        )
    else:
        verdict = f"The total is right, but the lowest {violation.k} fall short. Keep turning."
    clock = clock_panel(
        "the beads",
        [Player(k, k, member) for k, member in enumerate(m)],
        note="each step turns the clock back an hour",
        turned=-hours,
        middle=f"sum {sum(now)}",
    )
    figure = arranged(clock, chart_panel(now, violation=violation), focus="clock")
    heading = f"Turned back {counted(hours, 'hour')}" if hours else "An EGZ multiset"
    return Slide(heading, f"The beads are at ${bag(now)}$. {verdict}", "Lemma 9", figure)


def turning(link: Link) -> list[Step]:
    """Lemma 9 by trial, which needs no walk."""
    m = Reader(link).multiset("m")
    needed = next(hours for hours in range(len(m)) if is_score_sequence(shift(m, -hours)))
    return [Step(f"hour-{hours}", partial(_turned, m, hours)) for hours in range(needed + 1)]
