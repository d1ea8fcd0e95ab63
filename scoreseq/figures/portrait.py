"""A tournament by itself, as Jupyter shows it."""

from scoreseq.figures.layout import Layout, arranged
from scoreseq.figures.panels.arrows import network_panel
from scoreseq.figures.panels.network import Network
from scoreseq.figures.panels.players import ranked_players
from scoreseq.figures.writers.svg import standalone_svg
from scoreseq.notation import sequence_text
from scoreseq.tournament import Tournament


def portrait_svg(tournament: Tournament) -> str | None:
    """The games with the players' names and scores, or None if there is nobody to draw."""
    if not len(tournament):
        return None
    net = Network(tournament, ranked_players(tournament.scores()), named=True)
    panel = network_panel(sequence_text(tournament.score_sequence(), 11), net)
    return standalone_svg(arranged(panel)(Layout(1, 400, 400)))
