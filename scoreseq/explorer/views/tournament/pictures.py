"""What the slides of a tournament and those of a league have in common."""

from dataclasses import replace
from itertools import combinations

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import about_players, colour_of
from scoreseq.explorer.stories.cast import Cast
from scoreseq.explorer.stories.controls import Button, arrows_switch
from scoreseq.explorer.stories.story import Slide
from scoreseq.explorer.views.tournament import roster
from scoreseq.explorer.words.phrases import bound, contest, series
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.matrix import matrix_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.players import ranked_players, summand_groups
from scoreseq.figures.panels.scores.chart import chart_panel
from scoreseq.figures.panels.scores.grid import grid_panel
from scoreseq.league import Results, stake_of
from scoreseq.sequences import cuts, strong_summands


class Pictures:
    """Makes the panels and figures of a tournament or a league, and the slide of Landau's test."""

    hint = "choose an arrow to reverse it; drag a player"

    def __init__(self, link: Link, results: Results) -> None:
        self.link, self.results, self.stake = link, results, stake_of(results)
        self.s = results.score_sequence()
        players = ranked_players(results.scores(), self.stake)
        self.cast = Cast(players, summand_groups(self.s, self.stake), results)
        self.mark = roster.marked(link, len(results))
        self.parts = strong_summands(self.s, stake=self.stake)
        self.crowded = self._ring().needs_matrix

    def _about(self, key: str, words: str) -> str:
        """Words about the shapes whose keys start so, and which have their summands' colours."""
        return Part(colour_of(self.cast.players), [key]).about(words)

    def _about_players(self, words: str) -> str:
        """Words about all the players. In a cross-table they have no shapes of their own."""
        return words if self.crowded else about_players(self.cast.players).about(words)

    def landau(self) -> Slide:
        stake, shared = self.stake, bound("k", self.stake)
        among = f"play {shared} games among themselves" if stake == 1 else f"share {shared} points"
        text = (
            f"Any $k$ players {among}, so even the $k$ lowest scores add up to at least that, and "
            "all of them to exactly that. Every list that passes this test belongs to a "
            f"{contest(stake)}. {self._about('chart-bar', 'The gap')} is what the lowest $k$ have "
            f"to spare, and here it is 0 at $k$ = {series(cuts(self.s, stake)[1:])}."
        )
        source = "Theorem 1" if stake == 1 else "Theorem 1; Moon (1963)"
        return Slide("Landau’s test", text, source, self._overview("chart"))

    def _ring(self) -> Network:
        """The games to draw, with all the players in one ring, where they can be edited."""
        stressed = {frozenset(game) for game in combinations(self.mark, 2)}
        places = roster.placed(self.link, "places", len(self.s))
        return Network(
            self.results,
            self.cast.players,
            stressed=stressed,
            named=True,
            editable=True,
            places=places,
        )

    def _games(self) -> Panel:
        hint = self.hint if len(self.s) > 1 else "add a player to start a game"
        return network_panel("the games", self._ring(), hint=hint)

    def _grid(self) -> Panel:
        return grid_panel(
            f"$s = {self.cast.order()}$",
            self.cast.players,
            self.cast.groups,
            drag="s",
            stake=self.stake,
        )

    def _overview(self, focus: str) -> Figure:
        chart = chart_panel(self.s, self.cast.groups, aside=True, stake=self.stake)
        return self._beside_games(self._games(), chart, focus)

    def _beside_games(self, games: Panel, second: Panel, focus: str) -> Figure:
        table = [] if self.crowded else [matrix_panel("the cross-table", self._ring(), aside=True)]
        return arranged(games, *table, second, self._grid(), focus=focus)

    def _clustered(self) -> Figure:
        """The figure in which the players of each summand have a ring of their own."""
        clusters = network_panel(
            "the summands", replace(self.cast.network(self.link), editable=True)
        )
        return self._beside_games(
            clusters, chart_panel(self.s, self.cast.groups, stake=self.stake), "net"
        )

    def _tools(self) -> list[Button]:
        can_unbundle = self.cast.network(self.link).can_unbundle
        return [
            Button("Players…", "dialog", "players", "players"),
            arrows_switch(self.link, can_unbundle, then="step=summands"),
        ]
