"""The picture of a tournament or a league that Jupyter and the console show."""

from fractions import Fraction

from scoreseq.figures.layout import Layout, Panel, arranged
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.players import ranked_players
from scoreseq.figures.panels.plots.series import Series, series_panel
from scoreseq.figures.writers.svg import standalone_svg
from scoreseq.league import Results, stake_of
from scoreseq.notation import sequence_text

_MOST_WITH_GAMES = 200
"""With more players a game is smaller than a pixel, and a notebook would store megabytes."""


def portrait_svg(results: Results) -> str | None:
    """The games with the players' names and scores, or None if there is nobody to draw."""
    if not len(results):
        return None
    panel = _games(results) if len(results) <= _MOST_WITH_GAMES else _scores(results)
    return standalone_svg(arranged(panel)(Layout(1, 400, 400)))


def _games(results: Results) -> Panel:
    net = Network(results, ranked_players(results.scores(), stake_of(results)), named=True)
    return network_panel(sequence_text(results.score_sequence(), 11), net)


def _scores(results: Results) -> Panel:
    points = [(Fraction(k), Fraction(score)) for k, score in enumerate(results.score_sequence())]
    title = f"The sorted scores of {len(results):,} players"
    return series_panel(title, [Series("", points)], log_x=False, log_y=False)
