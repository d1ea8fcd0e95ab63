"""The tour's first examples: tournaments, and lists of scores that may or may not be possible."""

from collections.abc import Collection
from dataclasses import replace
from math import comb
from typing import Self

from scoreseq.counting.families import counts
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import Example, RowExample, about_players
from scoreseq.explorer.scripts.rows import PlayerRow, plain_players
from scoreseq.explorer.stories.cast import Cast, cast_of
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.tour.pictures import listed_scores
from scoreseq.explorer.views.tour.script import main_path, tour_minutes
from scoreseq.explorer.views.tournament import roster
from scoreseq.explorer.words.phrases import seq
from scoreseq.figures.layout import Figure, Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.games.targets import OVER, SHORT, VIA
from scoreseq.figures.panels.players import Player, ranked_players
from scoreseq.figures.panels.scores.ledger import Stage, ledger_panel
from scoreseq.figures.panels.scores.surplus import Lineup
from scoreseq.sequences import Scores, cuts, strong_summands
from scoreseq.tournament import Tournament
from scoreseq.transfers import points_after, transfers


def _uncoloured(tournament: Tournament) -> list[Player]:
    return [player._replace(tone=None) for player in ranked_players(tournament.scores())]


class Flock(Example):
    """A tournament whose players have names, and whose games the reader may reverse."""

    named = True

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.tournament = roster.tournament_in(link)
        self.s = self.tournament.score_sequence()
        self.strict = len(set(self.s)) == len(self.s)
        self.chapters, self.minutes = len(main_path()), tour_minutes()

    def _games(self, tournament: Tournament, key: str) -> Panel:
        places = roster.placed(self.link, roster.PLACES[key], len(tournament))
        net = Network(
            tournament,
            _uncoloured(tournament),
            named=self.named,
            editable=self.named and bool(self.live),
            places=places if self.live else None,
            key=key,
        )
        return self.plain(network_panel("", net))

    def show_flock(self) -> Panel:
        return self._games(self.tournament, "net")

    def about_players(self) -> Part:
        return about_players(_uncoloured(self.tournament))

    def about_level(self) -> Part:
        """The players who share their score with another."""
        return about_players([p for p in _uncoloured(self.tournament) if self.s.count(p.score) > 1])


class Twins(Flock):
    """Two tournaments side by side."""

    named = False

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.other = roster.decoded(link.get("beside"))
        self.other_s = self.other.score_sequence()

    def show_other(self) -> Panel:
        return self._games(self.other, "other")


class SortedList(RowExample):
    """Sorted numbers s that may fail Landau's test. The lowest `k` of them get a colour."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.s, k = listed_scores(link), self.setting("k")
        self.row = PlayerRow(plain_players(self.s)).toned(range(k), 0)
        self.lowest_scores = self.s[:k]
        self.wins, self.games = sum(self.lowest_scores), comb(k, 2)
        self.spare = self.wins - self.games
        self.low_wins, self.low_games = sum(self.s[: self.row.low_at]), comb(self.row.low_at, 2)
        self.summands = strong_summands(self.s) if self.row.is_scores else ()
        self.summand_count, self.strong = len(self.summands), len(self.summands) == 1
        self.sizes, self.cuts = [len(part) for part in self.summands], cuts(self.s)[1:]
        self.found = seq(self.s) if self.row.is_scores else ""

    @property
    def sequence_count(self) -> int:
        return counts("score", self.n)[self.n]

    @property
    def _cast(self) -> Cast:
        return cast_of(self.s).unnamed()

    def _dots(self) -> Lineup:
        return replace(Lineup(self.row.players), heights=True, drag=self.if_live("s", "s"))

    def show_row(self) -> Panel:
        return Lineup(self.row.players).panel()

    def show_dots(self) -> Panel:
        return replace(self._dots(), diagonal=False).panel()

    def show_dots_and_diagonal(self) -> Panel:
        return self._dots().panel()

    def show_everything(self) -> Panel:
        return self._dots().with_curve().panel()

    def show_curve_of(self, count: int) -> Panel:
        """The curve as far as the first few cards draw it."""
        return replace(Lineup(self.row.players), cards=True, pieces=count).panel()

    def show_coloured_curve(self) -> Panel:
        return Lineup(self._cast.players, groups=self._cast.groups).with_curve().panel()

    def show_all_summands(self) -> Panel:
        players = self._cast.players if self.row.is_scores else self.row.players
        return replace(self._dots(), players=players).with_curve().panel()

    def show_games(self) -> Panel:
        return replace(self.plain(self._cast.panel(self.link)), title="")

    def show_own_wins(self) -> Panel:
        cast = self._cast
        inside = cast.parted(self.cuts[0]).players
        stages = [
            Stage("the scores", cast.players, groups=cast.groups),
            Stage("the wins inside each summand", inside, groups=cast.groups),
        ]
        return ledger_panel(stages, totals=False)

    def about_diagonal(self) -> Part:
        return Part("muted", ["curve-diagonal"])

    def about_summand(self, k: int) -> Part:
        group = self._cast.groups[k]
        part = about_players([self._cast.players[position] for position in group.positions])
        return part._replace(targets=[*part.targets, group.key])

    def about_summands(self) -> Part:
        return about_players(self._cast.players)


class Borrowed(Example):
    """An example whose picture is a step of a view, the one that its link names."""

    def show_view(self) -> Figure:
        state = state_of(str(self.link))
        return state.story.steps[state.index].slide().figure


class Building(Borrowed):
    """A tournament built from its scores s, as in #/build. The players' names are in italics."""

    done = 0
    """How many passes came before the one that is spoken of."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.s: Scores = self.reader.scores("s")
        self._passes = list(transfers(self.s))
        self.passes = len(self._passes)
        first, scores = self._passes[0], list(map(sum, points_after(len(self.s), [], 1)))
        self.taker_has, self.taker_target = scores[first.taker], self.s[first.taker]
        self.giver_has, self.giver_target = scores[first.giver], self.s[first.giver]

    @property
    def later_passes(self) -> list[Self]:
        return [
            self.variant(done=k, link=self.link.put(step=f"again-{k}"))
            for k in range(1, self.passes)
        ]

    @property
    def left(self) -> int:
        return self.passes - self.done - 1

    def _name(self, player: int | None) -> str:
        return f"${roster.usual_names(len(self.s))[player or 0]}$"

    @property
    def taker(self) -> str:
        return self._name(self._passes[self.done].taker)

    @property
    def giver(self) -> str:
        return self._name(self._passes[self.done].giver)

    @property
    def via(self) -> str:
        return self._name(self._passes[self.done].via)

    def about_taker(self) -> Part:
        return Part(f"tone{SHORT}", [f"p{self._passes[self.done].taker}", "piles-taker"])

    def about_giver(self) -> Part:
        return Part(f"tone{OVER}", [f"p{self._passes[self.done].giver}", "piles-giver"])

    def about_via(self) -> Part:
        return Part(f"tone{VIA}", [f"p{self._passes[self.done].via}", "rows-ring"])

    def about_short(self) -> Part:
        short = [k for k, target in enumerate(self.s) if k < target]
        return Part(f"tone{SHORT}", [*(f"p{k}" for k in short), "piles-slot"])

    def about_over(self) -> Part:
        return Part(f"tone{OVER}", [f"p{k}" for k, target in enumerate(self.s) if k > target])

    def about_owed(self) -> Part:
        return Part("neutral", ["owed-"])

    def about_everybody(self) -> Part:
        return Part("neutral", [f"p{k}" for k in range(len(self.s))])
