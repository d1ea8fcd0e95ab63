"""The tour's examples on the point: all turns of all sequences, and Φ on one of them."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from scoreseq.bijection import split
from scoreseq.explorer.links.link import Link, joined
from scoreseq.explorer.scripts.example import Example, RowExample, about_players
from scoreseq.explorer.scripts.rows import PlayerRow, plain_players
from scoreseq.explorer.stories.cast import Cast, cast_of
from scoreseq.explorer.words.phrases import bag
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.multisets.necklaces import Necklace, turns_table_panel
from scoreseq.figures.panels.scores.ledger import Stage, ledger_panel
from scoreseq.figures.panels.scores.surplus import Lineup
from scoreseq.listing import score_sequences
from scoreseq.notation import multiset_text
from scoreseq.sequences import Scores, blocks, shift, strong_summands

_LIT, _PICKED = 2, 3
"""The tones of the clocks that a step speaks of, and of those that the reader has tapped."""


def _with_cuts(s: Scores) -> str:
    """The sequence with a bar at each cut.

    >>> _with_cuts((0, 2, 2, 2))
    '(0 | 2,2,2)'
    """
    return f"({' | '.join(joined(s[block.start : block.stop]) for block in blocks(s))})"


class AllTurns(Example):
    """Every score sequence of n players, turned back by every point.

    `pick` is the cell that the reader has tapped. `strong` lights the strong sequences, and `kept`
    lights the points in last summands.
    """

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.n = n = self.setting("n")
        self.sequences = list(score_sequences(n))
        self.cells = [shift(s, -i) for s in self.sequences for i in range(n)]
        tally = Counter(self.cells)
        self.different, self.repeat_count = len(tally), sum(count > 1 for count in tally.values())
        self.last_sizes = [len(blocks(s)[-1]) for s in self.sequences]
        self.picked = self.cells[self.setting("pick") % len(self.cells)] if link.has("pick") else ()
        self.copies = tally[self.picked]
        self.repeated = self.copies > 1
        self.repeat_found = bag(self.picked) if self.repeated else ""

    def _tone(self, cell: int) -> int | None:
        row, point = divmod(cell, self.n)
        kept = self.link.has("kept") and point >= self.n - self.last_sizes[row]
        if kept or (self.link.has("strong") and self.last_sizes[row] == self.n):
            return _LIT
        return _PICKED if self.cells[cell] == self.picked else None

    def show_clocks(self) -> Panel:
        clocks = [
            Necklace(
                f"turn{k}",
                m,
                self._tone(k),
                self.if_live("pick", f"set pick={k}"),
                multiset_text(m),
            )
            for k, m in enumerate(self.cells)
        ]
        return turns_table_panel([_with_cuts(s) for s in self.sequences], clocks)

    def _about_tone(self, tone: int) -> Part:
        cells = [k for k in range(len(self.cells)) if self._tone(k) == tone]
        return Part(f"tone{tone}", [f"turn{k}-" for k in cells])

    def about_clocks(self) -> Part:
        return Part("neutral", ["turn"])

    def about_lit(self) -> Part:
        return self._about_tone(_LIT)

    def about_picked(self) -> Part:
        return self._about_tone(_PICKED)


class Pointed(RowExample):
    """A score sequence s with a point i, and what Φ makes of them.

    With the key `rotated`, the last summand has first been moved to the front, with the point
    travelling along.
    """

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        given = split(self.reader.scores("s"), self.reader.integer("i", 0))
        self._given_cast, self._given_point = cast_of(given.s).unnamed(), given.i
        self.cast, i = self._rotation() if link.has("rotated") else (self._given_cast, given.i)
        self.row = PlayerRow.of(self.cast.players)
        self.s, self.i, self.u, self.v, self.m = split(self.row.numbers, i)
        self.k, self.rest = len(self.u), len(self.v)
        self.upper_scores, self.turned = self.s[self.k :], shift(self.s, -self.i)
        self.summands = strong_summands(self.s)
        self.summand_count = len(self.summands)

    def _rotation(self) -> tuple[Cast, int]:
        cast = self._given_cast
        size = len(cast.groups[-1].positions)
        return cast.rotated(size), (self._given_point + size) % len(cast.players)

    def _pointed(self, cast: Cast) -> Lineup:
        return Lineup(PlayerRow.of(cast.players).players, groups=cast.groups, point=self.i)

    def show_row(self) -> Panel:
        return self._pointed(self.cast).panel()

    def show_plain_row(self) -> Panel:
        return Lineup(plain_players(self.s), point=self.i).panel()

    def show_tappable_row(self) -> Panel:
        name = "Choose the point: arrow keys pick a position, Enter takes it"
        lineup = self._pointed(self.cast.faded_from(self.k))
        return replace(lineup, tap=("point", name), cut=self.k).panel()

    def show_cut_row(self) -> Panel:
        return replace(self._pointed(self.cast.faded_from(self.k)), cut=self.k).panel()

    def show_upper_row(self) -> Panel:
        """The upper part alone, as a score sequence of its own."""
        apart, k = self.cast.parted(self.k), self.k
        if not self.v:
            return self.show_row()
        players = [player._replace(position=player.position - k) for player in apart.players[k:]]
        groups = [
            group._replace(positions=range(group.positions.start - k, group.positions.stop - k))
            for group in apart.groups
            if group.positions.start >= k
        ]
        return Lineup(players, groups=groups).panel()

    def show_parts(self) -> Panel:
        cast, apart = self.cast, self.cast.parted(self.k)
        taken = f"take {self.k} from each of the upper part" if self.v else "nothing to take away"
        stages = [
            Stage("the scores", cast.players, groups=cast.groups, point=self.i),
            Stage(taken, apart.players, groups=cast.groups, point=self.i),
        ]
        return ledger_panel(stages, totals=False)

    def show_rotations(self) -> Panel:
        """The sequence, and under it the rotation that moves its last summand to the front."""
        cast, (other, point) = self.cast, self._rotation()
        gives = f"gives ${bag(self.turned)}$"
        stages = [
            Stage(f"$A$ back {self.i} {gives}", cast.players, groups=cast.groups, point=self.i),
            Stage(f"$B$ back {point} {gives}", other.players, groups=other.groups, point=point),
        ]
        return ledger_panel(stages, totals=False)

    def _clock(self, size: int, back: int, middle: str) -> Panel:
        beads, point = self._given_cast.players[:size], self._given_point
        return clock_panel(
            "", beads, note="", turned=-back, middle=middle, origin="curve", point=point
        )

    def show_turned_clock(self) -> Panel:
        # A rotation leaves each bead where it was, so the clock is drawn as it stood before.
        return self._clock(self.n, self._given_point, f"back {self.i}")

    def show_lower_clock(self) -> Panel:
        return self._clock(self.k, 0, "")

    def show_turned_lower_clock(self) -> Panel:
        return self._clock(self.k, self.i, f"back {self.i}")

    def about_lower(self) -> Part:
        return about_players(self.row.players[: self.k])

    def about_upper(self) -> Part:
        return about_players(self.row.players[self.k :])
