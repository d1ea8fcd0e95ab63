"""The tour's examples on the clock, which add to those of the views what only the tour shows."""

from collections.abc import Collection

from scoreseq.egz import is_egz
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import RowExample
from scoreseq.explorer.scripts.rows import PlayerRow, plain_players
from scoreseq.explorer.scripts.shift import Shift
from scoreseq.explorer.scripts.undoing import Undoing
from scoreseq.explorer.views.tour.pictures import listed_scores
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.scores.surplus import Lineup
from scoreseq.landau import is_score_sequence
from scoreseq.sequences import shift


class TurnedScores(Shift):
    """A score sequence on a clock that the reader can turn with buttons too."""

    @property
    def working_turn(self) -> str:
        """What the reader has found, if this turn gives scores."""
        return str(self.j) if self.works else ""

    @property
    def turn_on(self) -> str:
        return f"set j={self.typed_shift + 1}"

    @property
    def turn_back(self) -> str:
        return f"set j={self.typed_shift - 1}"

    def show_clock(self) -> Panel:
        # The turn is not reduced, so that a button always moves the clock by a single hour.
        return self.clock(self.typed_shift, f"$+ {self.j}$" if self.j else "")

    def show_plain_row(self) -> Panel:
        return Lineup(plain_players(self.s)).panel()

    def about_hours(self) -> Part:
        return Part("muted", ["clock-at", "clock-ring", "clock-ticks"])


class AnyBeads(RowExample):
    """Beads m on a clock, whether or not their total is right."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.m = listed_scores(link, "m")
        self.row, self.is_egz = PlayerRow(plain_players(self.m)), is_egz(self.m)

    def show_beads(self) -> Panel:
        middle, beads = f"total {self.row.total}", self.if_live("m", "m")
        return self.plain(clock_panel("", self.row.players, note="", middle=middle, beads=beads))


class TurnedBeads(Undoing):
    """An EGZ multiset, with the scores that a reader meets first on turning it forward."""

    def find_turn(self) -> int:
        return next(k for k in range(len(self.m)) if is_score_sequence(shift(self.m, k)))

    @property
    def forward(self) -> int:
        """How far the reader has turned the clock forward."""
        return -self.back % self.n

    @property
    def turn_in_words(self) -> str:
        """The reader's turn, named in the direction in which they made it."""
        return f"back by {self.back}" if self.setting("back") > 0 else f"forward by {self.forward}"

    @property
    def turned(self) -> PlayerRow:
        return PlayerRow(self.in_order(self.forward))

    @property
    def turn_on(self) -> str:
        return f"set back={self.setting('back') - 1}"

    @property
    def turn_back(self) -> str:
        return f"set back={self.setting('back') + 1}"

    @property
    def send_one(self) -> str:
        return f"set back={self.back + 1}"

    @property
    def send_back(self) -> str:
        return f"set back={self.back - 1 if self.by_hand else self.back}"

    def show_trial(self) -> Panel:
        return self.clock(-self.setting("back"), self.start)

    def show_plain_trial(self) -> Panel:
        """The clock for an exercise: it says how far it has been turned, and not its total."""
        offset = -self.setting("back")
        middle = f"$+ {self.forward}$" if self.forward else ""
        beads, turn = self.start.players, f"turn {offset}"
        return self.plain(clock_panel("", beads, note="", turned=offset, middle=middle, turn=turn))

    def about_lowest_corner(self) -> Part:
        return Part("alarm", [f"curve-gap-below{self.row.players[self.count - 1].identity}-"])
