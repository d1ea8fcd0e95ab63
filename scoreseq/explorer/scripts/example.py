"""What every worked example offers to a script.

A script reads values from an example's attributes. It draws pictures with the methods `show_…`,
and points at parts of them with the methods `about_…`.
"""

from collections.abc import Collection, Iterable, Sequence
from copy import copy
from dataclasses import replace
from math import comb
from typing import Self

from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.rows import PlayerRow
from scoreseq.explorer.words.phrases import contest
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.players import Player
from scoreseq.figures.panels.scores.surplus import Lineup
from scoreseq.figures.theme import colour_name
from scoreseq.notation import unit


class Example:
    """An input from a link, worked out.

    In a view the reader may change any key of the link. In the tour, `live` has the keys that the
    reader may change on this step, and the pictures come without notes.
    """

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        self.link, self.live, self.in_view = link, live, live is None
        self.reader = Reader.staked(link)
        self.stake = self.reader.stake
        self.staked = self.stake > 1
        self.unit, self.contest = unit(self.stake), contest(self.stake)

    def if_live(self, key: str, action: str) -> str:
        """The action, if the reader may change the key that it changes, and else nothing."""
        return action if self.live is None or key in self.live else ""

    def setting(self, key: str, default: int = 0) -> int:
        """A number in the link that says how the example is shown, and is no input of the view."""
        return Reader(self.link).integer(key, default)

    def variant(self, **attributes: object) -> Self:
        """A copy of the example with these attributes set, for one of a run of steps."""
        other = copy(self)
        vars(other).update(attributes)
        return other

    def plain(self, panel: Panel) -> Panel:
        """The panel, without its note and hint if it is in the tour, whose own words say all."""
        return panel if self.in_view else replace(panel, note="", hint="")

    def band(self) -> Panel | None:
        """What runs across the top of every figure."""
        return None

    def about_line(self, k: int) -> Part:
        """Line k of the board, counted from 0."""
        return Part("ink", [f"working{k}-"])

    def about_table_row(self, k: int) -> Part:
        return Part("ink", [f"terms{k}-"])

    def about_table_rows(self) -> Part:
        return Part("ink", ["terms"])


def colour_of(players: Iterable[Player]) -> str:
    """The colour that these players share, or that of ink if they differ."""
    colours = {colour_name("tone", player.tone) for player in players}
    return colours.pop() if len(colours) == 1 else "ink"


def about_players(players: Sequence[Player]) -> Part:
    """These players in any picture: their dots, beads, cards and pieces of the curve."""
    return Part(colour_of(players), [f"p{player.identity}" for player in players])


class RowExample(Example):
    """An example about a row of n players. Parts of the figure are counted along `row`."""

    row: PlayerRow

    @property
    def n(self) -> int:
        return len(self.row.players)

    @property
    def hours(self) -> int:
        return self.stake * self.n

    @property
    def last_hour(self) -> int:
        return self.hours - 1

    @property
    def best(self) -> int:
        """The highest score that a player can have."""
        return self.stake * (self.n - 1)

    @property
    def needed(self) -> int:
        """The total of n scores."""
        return self.stake * comb(self.n, 2)

    def lineup(self, row: PlayerRow) -> Lineup:
        return Lineup(row.players, self.stake, "score" if row.is_scores else "number")

    def show_row(self) -> Panel:
        return self.lineup(self.row).panel()

    def show_cards(self) -> Panel:
        return replace(self.lineup(self.row), heights=True, cards=True).panel()

    def show_curve(self, row: PlayerRow | None = None) -> Panel:
        return self.lineup(row or self.row).with_curve().panel()

    def about_lowest(self, count: int) -> Part:
        return about_players(self.row.players[:count])

    def about_above(self, count: int) -> Part:
        """All the players but the lowest few."""
        return about_players(self.row.players[count:])

    def about_player(self, position: int) -> Part:
        return about_players([self.row.players[position]])

    def about_all(self) -> Part:
        return about_players(self.row.players)

    def about_positions(self) -> Part:
        return Part("muted", ["curve-position"])

    def about_cards(self) -> Part:
        return Part(colour_of(self.row.players), ["curve-card"])

    def about_curve(self) -> Part:
        return Part(colour_of(self.row.players), ["curve-piece", "curve-gap", "curve-zero"])

    def about_dip(self) -> Part:
        return Part("alarm", ["curve-gap-below"])

    def about_cuts(self) -> Part:
        return Part("ink", ["curve-gap-level", "curve-zero"])

    def about_point(self) -> Part:
        return Part("mark", ["curve-point", "clock-point", "grid-column"])

    def about_dial(self) -> Part:
        return Part("accent", ["clock-ring", "clock-knob"])

    def about_totals(self) -> Part:
        return Part("ink", ["curve-total", "clock-middle"])
