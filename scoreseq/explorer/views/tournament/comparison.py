"""Two tournaments side by side, told apart by their diameters."""

from dataclasses import replace
from itertools import pairwise

from scoreseq.distances import longest_route
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Slide
from scoreseq.explorer.views.tournament.roster import PLACES, placed
from scoreseq.explorer.words.phrases import player_name, seq
from scoreseq.figures.layout import Panel, arranged
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.players import ranked_players
from scoreseq.tournament import Tournament


def _measured(tournament: Tournament, key: str, link: Link) -> tuple[Panel, str]:
    """Draw the tournament with a longest route in bold. Returns the panel and the diameter."""
    route = longest_route(tournament)
    diameter, note = "infinite", "some player cannot reach another"
    if route:
        start, end = (player_name(tournament, route[k]) for k in (0, -1))
        diameter, note = str(len(route) - 1), f"bold: a shortest way from {start} to {end}"
    stressed = {frozenset(game) for game in pairwise(route or ())}
    players = ranked_players(tournament.scores())
    places = placed(link, PLACES[key], len(tournament))
    net = Network(tournament, players, stressed=stressed, named=True, places=places, key=key)
    panel = network_panel(f"diameter {diameter}", net, note=note)
    return replace(panel, label="first" if key == "net" else "second"), diameter


def comparison(one: Tournament, other: Tournament, link: Link) -> Slide:
    """The slide that shows two tournaments and their diameters."""
    (left, first), (right, second) = _measured(one, "net", link), _measured(other, "other", link)
    s = one.score_sequence()
    scores = (
        f"Both have the scores ${seq(s)}$."
        if other.score_sequence() == s
        else "Their scores differ."
    )
    text = (
        f"{scores} The *diameter* is the most arrows it takes to get from one player to another "
        f"by the shortest way: {first} for the first and {second} for the second."
    )
    if first != second:
        text += " So no renaming turns one into the other."
    return Slide(
        "Two tournaments", text, "Section 1", arranged(left, right, focus=f"{left.key} {right.key}")
    )
