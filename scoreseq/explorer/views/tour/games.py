"""The tour's first chapters: tournaments, their scores, Landau's test and the cuts."""

from scoreseq.explorer.cast import cast_of
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import agree, seq, series, summed
from scoreseq.explorer.story import Step
from scoreseq.explorer.views.tour.pictures import (
    fault,
    landau_panel,
    listed_scores,
    plain_grid,
    step,
    unnamed_cast,
)
from scoreseq.explorer.views.tournament import roster
from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.arrows import network_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.network import Network
from scoreseq.figures.panels.players import ranked_players
from scoreseq.listing import score_sequences
from scoreseq.notation import listed
from scoreseq.sequences import Scores, cuts, strong_summands
from scoreseq.tournament import Tournament

_MOST_LISTED = 5


def _ring(title: str, tournament: Tournament, link: Link, key: str, *, flock: bool) -> Panel:
    players = [player._replace(tone=None) for player in ranked_players(tournament.scores())]
    places = roster.placed(link, roster.PLACES[key], len(tournament))
    net = Network(tournament, players, named=flock, editable=flock, places=places, key=key)
    return network_panel(title, net)


def pecking(link: Link) -> list[Step]:
    tournament = roster.tournament_in(link)
    s = tournament.score_sequence()
    if len(set(s)) == len(s):
        heading, text = "✓ A strict pecking order", "Each hen pecks all those below her."
    else:
        heading, text = "Try it", "Tap an arrow to reverse it. Can you make all the scores differ?"
    return [step("games", heading, text, _ring("the flock", tournament, link, "net", flock=True))]


def side_by_side(link: Link) -> list[Step]:
    both = {"net": roster.tournament_in(link), "other": roster.decoded(link.get("beside"))}
    panels = [
        _ring(f"${seq(t.score_sequence())}$", t, link, k, flock=False) for k, t in both.items()
    ]
    text = "Drag the players about. Can one picture become the other? Look at whom the 2 beats."
    return [step("compare", "Try it", text, *panels)]


def lists(link: Link) -> list[Step]:
    s = listed_scores(link)
    grid = plain_grid(s, drag="s")
    if reason := fault(s):
        nothing = Panel("net", "no tournament has them", "", "", lambda _: ())
        return [step("list", "Impossible", f"{reason} Drag another dot.", grid, nothing)]
    text = "Drag one dot up and another down."
    if len(s) <= _MOST_LISTED:
        text = f"That is one of the {sum(1 for _ in score_sequences(len(s)))}. {text}"
    cast = cast_of(s).uncoloured()
    games = network_panel("a tournament that has them", Network(cast.tournament, cast.players))
    return [step("list", f"✓ ${seq(s)}$", text, grid, games)]


def gaps(link: Link) -> list[Step]:
    s = listed_scores(link)
    heading, text = "✓ It passes", "Drag the dots. Can you make a gap negative, and still end at 0?"
    if reason := fault(s):
        heading, text = "It fails", reason
    return [step("test", heading, text, plain_grid(s, drag="s"), landau_panel(s))]


def tested(link: Link) -> list[Step]:
    s = listed_scores(link)
    heading, text = "A score sequence", "No gap is negative, and the last is 0."
    if reason := fault(s):
        heading, text = "No tournament has these scores", reason
    return [step("answer", heading, text, plain_grid(s), landau_panel(s))]


def _blocks(s: Scores, drag: str = "") -> Panel:
    cast = unnamed_cast(s)
    return grid_panel("the scores", cast.players, cast.groups, note="", drag=drag)


def splitting(link: Link) -> list[Step]:
    s = listed_scores(link)
    if reason := fault(s):
        text = f"{reason} Drag another dot."
        return [step("pieces", "Impossible", text, plain_grid(s, drag="s"), landau_panel(s))]
    parts = strong_summands(s)
    text = "Drag one dot up and another down. Can you get rid of every cut?"
    if len(parts) == 1:
        text = "✓ One summand, and no cut before the end: such a sequence is called *strong*."
    return [step("pieces", f"${summed(parts)}$", text, _blocks(s, "s"), landau_panel(s))]


def split(link: Link) -> list[Step]:
    s = Reader(link).scores("s")
    parts = strong_summands(s)
    sizes = listed([len(part) for part in parts])
    text = (
        f"The gap is 0 after {series(cuts(s)[1:])} {agree(len(s), 'player', 'players')}, so the "
        f"{'sizes are' if len(parts) > 1 else 'one size is'} {sizes}: ${summed(parts)}$."
    )
    return [step("answer", "The summands", text, _blocks(s), landau_panel(s))]
