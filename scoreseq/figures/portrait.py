"""A tournament or a league by itself, as Jupyter shows it."""

from scoreseq.figures.layout import Layout, arranged
from scoreseq.figures.panels.arrows import network_panel
from scoreseq.figures.panels.network import Network
from scoreseq.figures.panels.players import ranked_players
from scoreseq.figures.writers.svg import standalone_svg
from scoreseq.league import Results, stake_of
from scoreseq.notation import sequence_text


def portrait_svg(results: Results) -> str | None:
    """The games with the players' names and scores, or None if there is nobody to draw."""
    if not len(results):
        return None
    net = Network(results, ranked_players(results.scores(), stake_of(results)), named=True)
    panel = network_panel(sequence_text(results.score_sequence(), 11), net)
    return standalone_svg(arranged(panel)(Layout(1, 400, 400)))
