"""Lemma 9 worked out: an EGZ multiset, turned until it is a score sequence."""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property
from typing import Self

from scoreseq.explorer.inputs.gestures import turned_to
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import RowExample, about_players
from scoreseq.explorer.scripts.rows import PlayerRow
from scoreseq.explorer.stories.cast import Cast, cast_of, moved, torus_panel
from scoreseq.explorer.stories.story import Action, Event
from scoreseq.explorer.words.phrases import plus
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.multisets.walk import walk_panel
from scoreseq.figures.panels.players import Player, summand_groups
from scoreseq.figures.panels.scores.ledger import Stage, ledger_panel
from scoreseq.figures.scene import Grip
from scoreseq.normalization import egz_to_score_sequence, surplus
from scoreseq.sequences import Scores, shift, strong_summands

_SENT = 3
"""The tone of the players who are sent to the top."""


def _turned_back(link: Link, back: int) -> Link:
    """The link with the clock turned back so far. M stays as it is, and its gap is shown."""
    return link.put(back=back % len(Reader.staked(link).numbers("m")), search=None, step="gap")


def _turn(link: Link, event: Event) -> Link:
    return _turned_back(link, -turned_to(event))


def _send(link: Link, event: Event) -> Link:
    """Send a tapped player to the top, and all before. The words are `back` and the column."""
    back, column, *_ = map(int, event.words)
    return _turned_back(link, back + column + 1)


BY_HAND: dict[str, Action] = {"turn": _turn, "send": _send}


class Beads(RowExample):
    """The beads M, and the way from them to a score sequence s.

    `start` has the beads in order, and `row` has them turned so that their total is right. The
    players have the identities and the summands' colours that they will have once s is found.
    """

    further = 0
    """On a step that rotates the summands of s: how much further the clock has been turned."""
    last_moved = 0
    """On such a step: the size of the summand that has just come to the front."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        stake = self.stake
        self.m = self.reader.multiset("m")
        n = len(self.m)
        self.extra = surplus(self.m, stake)
        """How many turns back make the total right. It is negative if the total is too small."""
        self.offset = self.find_turn()
        self.s = shift(self.m, self.offset, stake=stake)
        self.j = -self.offset % n
        first = self._first_position(self.offset + self.final_rotation())
        beads = [Player((first + k) % n, k, member) for k, member in enumerate(self.m)]
        self.start = PlayerRow(beads, stake)
        self.row = self.start.plus(-stake * self.extra)
        self.count = (self.j - self.extra) % n if self.row.dips else 0
        """How many players the story sends to the top."""
        self.back = self.setting("back", self.extra) % n
        self.by_hand = (self.back - self.extra) % n
        """How many players the reader has sent to the top."""

    def find_turn(self) -> int:
        """The turn that makes s of M. It is the library's, counted without a needless lap."""
        j = egz_to_score_sequence(self.m, stake=self.stake)[1]
        return -self.extra - (j - self.extra) % len(self.m)

    def final_rotation(self) -> int:
        """The shift of s at which the story ends. The summands are named for their order then."""
        return 0

    def _first_position(self, offset: int) -> int:
        """Where the first bead stands once all have been turned and sorted."""
        return sum((member // self.stake + offset) // len(self.m) for member in self.m)

    @property
    def too_much(self) -> bool:
        return self.extra > 0

    @property
    def excess(self) -> int:
        """How far the total of the beads is from that of scores."""
        return abs(self.start.total - self.needed)

    @property
    def correction(self) -> int:
        """By how much each number changes when the total is put right."""
        return self.stake * abs(self.extra)

    @property
    def others(self) -> int:
        return self.n - self.count

    @property
    def marked(self) -> PlayerRow:
        """`row`, with the players who are to be sent up in a colour of their own."""
        return self.row.toned(range(self.count), _SENT)

    @property
    def lifted(self) -> PlayerRow:
        return self.marked.lifted(self.count)

    @property
    def lifted_by(self) -> int:
        return self.hours * self.count

    @property
    def lowered_by(self) -> int:
        return self.stake * self.count

    @property
    def sent(self) -> PlayerRow:
        return self.marked.sent(self.count)

    @property
    def now(self) -> PlayerRow:
        """The row as the reader has left it."""
        return self.row.toned(range(self.by_hand), _SENT).sent(self.by_hand)

    @property
    def ends_as_told(self) -> bool:
        """Whether sending players up ends at s, and not at another rotation of its summands."""
        return self.sent.numbers == self.s or self.link.has("search")

    @property
    def summands(self) -> tuple[Scores, ...]:
        return strong_summands(self.s, stake=self.stake)

    @property
    def summand_count(self) -> int:
        return len(self.cast.groups)

    @property
    def strong(self) -> bool:
        return self.summand_count == 1

    @cached_property
    def cast(self) -> Cast:
        """The players and summands of s."""
        n, stake, later = self.n, self.stake, self.final_rotation()
        named = summand_groups(shift(self.s, later, stake=stake), stake)
        groups = [moved(group, -later, -later, n, stake) for group in named]
        groups.sort(key=lambda group: group.positions.start)
        tones = [group.tone for group in groups for _ in group.positions]
        players = [p._replace(tone=tones[p.position]) for p in self.in_order(self.offset)]
        cast = Cast(players, groups, cast_of(self.s, stake=stake).tournament)
        return cast if self.in_view else cast.unnamed()

    @property
    def found(self) -> Cast:
        """The players and summands of s, rotated as this step has them."""
        return self.cast.rotated(self.further)

    @property
    def found_scores(self) -> Scores:
        return shift(self.s, self.further, stake=self.stake)

    @property
    def found_shift(self) -> int:
        return (self.j - self.further) % self.n

    @property
    def is_round(self) -> bool:
        return self.further == self.n

    @property
    def rounds(self) -> list[Self]:
        """The example after each summand in turn has come to the front, until all have."""
        rounds, further = [], 0
        for group in () if self.strong else reversed(self.cast.groups):
            further += len(group.positions)
            rounds.append(self.variant(further=further, last_moved=len(group.positions)))
        return rounds

    def in_order(self, offset: int) -> list[Player]:
        """The beads turned by `offset` and sorted, with the laps that each has made."""
        first, players = self._first_position(offset), []
        for bead in self.start.players:
            across, position = divmod(first + bead.position, self.n)
            up, hour = divmod(bead.score + self.stake * offset, self.hours)
            players.append(Player(bead.identity, position, hour, laps=(across, up)))
        return sorted(players, key=lambda player: player.position)

    def clock(self, offset: int, looks: PlayerRow | Cast, point: int | None = None) -> Panel:
        """The clock turned by `offset`, with each bead in the colour that it has in `looks`."""
        by_identity = {player.identity: player for player in looks.players}
        beads = [by_identity[b.identity]._replace(score=b.score) for b in self.start.players]
        panel = clock_panel(
            f"${plus('M', offset)}$ on the clock" if self.in_view else "",
            beads,
            note=f"the scores of {self.n} add up to {self.needed}",
            turned=offset,
            middle=f"total {sum(shift(self.m, offset, stake=self.stake))}",
            point=point,
            turn=self.if_live("back", f"turn {offset}"),
            beads="m" if self.in_view else "",
            stake=self.stake,
        )
        return self.plain(panel)

    def _turn_of(self, sent: int) -> int:
        return -self.extra - sent

    def show_beads(self) -> Panel:
        return self.clock(0, self.start)

    def show_clock(self, sent: int = 0) -> Panel:
        """The clock when the total is right, and so many players have been sent to the top."""
        return self.clock(self._turn_of(sent), self.row.toned(range(sent), _SENT))

    def show_first_grid(self) -> Panel:
        return torus_panel("the beads in order", self.in_order(0), stake=self.stake)

    def show_grid(self, sent: int = 0) -> Panel:
        players = self.in_order(self._turn_of(sent))
        return torus_panel("the beads in order", players, stake=self.stake)

    def show_first_walk(self) -> Panel:
        return walk_panel(self.m, stake=self.stake)

    def show_walk(self, sent: int = 0) -> Panel:
        turn = self._turn_of(sent)
        return walk_panel(shift(self.m, turn, stake=self.stake), turned=turn, stake=self.stake)

    def show_first_row(self) -> Panel:
        return ledger_panel([Stage("the beads in order", self.start.players)], self.stake)

    def show_correction(self) -> Panel:
        way = f"take {self.correction} from" if self.too_much else f"add {self.correction} to"
        stages = [Stage("the beads", self.start.players), Stage(f"{way} each", self.row.players)]
        return ledger_panel(stages, self.stake)

    def show_sending(self, lines: int) -> Panel:
        """The first lines of the calculation that sends players to the top."""
        stages = [
            Stage("before", self.marked.players),
            Stage(f"{self.count} to the top, with {self.hours} more", self.lifted.players),
            Stage(f"take {self.lowered_by} from everybody", self.sent.players),
        ]
        return ledger_panel(stages[:lines], self.stake)

    def show_both_cards(self) -> Panel:
        stages = [
            Stage("before", self.marked.players, cards=True),
            Stage("after", self.sent.players, cards=True),
        ]
        return ledger_panel(stages, self.stake, totals=False)

    def show_movers(self) -> Panel:
        return replace(self.lineup(self.marked).with_curve(), movers=range(self.count)).panel()

    def show_sent(self) -> Panel:
        movers = range(self.others, self.n)
        return replace(self.lineup(self.sent).with_curve(), movers=movers).panel()

    def show_by_hand(self) -> Panel:
        """The curve as the reader has left it. A tap or a drag sends more players to the top."""
        name = "Send players to the top: arrow keys pick the last of them, Enter sends them"
        slide = Grip(
            "window", f"turn {-self.back}", "Slide the curve", -self.back % self.n, range(self.n)
        )
        lineup = replace(
            self.lineup(self.now).with_curve(), tap=(f"send {self.back}", name), slide=slide
        )
        hint = "tap a card to send it and those before it to the top"
        return self.plain(replace(lineup.panel(), hint=hint))

    def show_found_clock(self) -> Panel:
        return self.clock(self.offset + self.further, self.found)

    def show_found_curve(self) -> Panel:
        return self.show_curve(PlayerRow.of(self.found.players, self.stake))

    def show_found_grid(self) -> Panel:
        cast = self.found
        return torus_panel(f"${cast.order()}$", cast.players, cast.groups, stake=self.stake)

    def show_games(self) -> Panel:
        return self.found.panel(self.link, range(self.last_moved % self.n))

    def about_movers(self) -> Part:
        return about_players(self.marked.players[: self.count])

    def about_off_clock(self) -> Part:
        return about_players(self.row.off_clock)

    def about_now_off_clock(self) -> Part:
        return about_players(self.now.off_clock)

    def about_first(self) -> Part:
        return about_players(self.sent.players[:1])

    def about_last(self) -> Part:
        return about_players(self.sent.players[-1:])

    def about_now_curve(self) -> Part:
        return self.about_curve()._replace(colour=about_players(self.now.players).colour)

    def about_sent_curve(self) -> Part:
        return self.about_curve()._replace(colour=about_players(self.sent.players).colour)

    def about_found(self) -> Part:
        return about_players(self.found.players)

    def about_summand_at(self, position: int) -> Part:
        """The summand of s that holds this position."""
        [group] = [group for group in self.found.groups if position in group.positions]
        part = about_players([p for p in self.found.players if p.position in group.positions])
        return part._replace(targets=[*part.targets, group.key])
