"""Players in a row, each with their surplus on a card, and the gap curve that the cards add up to.

A player's dot, card and piece of the curve are keyed by the player's identity. So when players
change places, all three travel together.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import NamedTuple

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.panels.players import Group, Player
from scoreseq.figures.scene import Box, Dot, Frame, Gauge, Grip, Hotspot, Label, Lines, Point, Shape
from scoreseq.landau import slack
from scoreseq.notation import listed

HEAD_SIZE, NUMBER_SIZE = 14, 16
DOT_ROW, POSITION_ROW, CARD_ROW = 38, 24, 34
_HEAD_WIDTH, _WIDEST_COLUMN, _NARROWEST_NUMBERED = 58, 62, 19
_TALLEST_UNIT, _CURVE_MARGIN, _POINT_NAME = 52, 25, 20
_MOST_SEPARATE_PIECES, _MOST_IN_A_FLAT_ROW = 40, 14
_FLAT_HEIGHT, _FULL_HEIGHT = 94, 240


def numeral(number: int, *, signed: bool = False) -> str:
    return (f"{number:+}" if signed and number else str(number)).replace("-", "−")


class Columns(NamedTuple):
    """A column for each of n players, with room on the left for the names of the rows."""

    left: float
    pitch: float
    n: int

    @classmethod
    def within(cls, frame: Frame, n: int, margin: float = 6) -> "Columns":
        pitch = min(_WIDEST_COLUMN, (frame.width - _HEAD_WIDTH - margin) / n)
        return cls(frame.center[0] + (_HEAD_WIDTH - margin - n * pitch) / 2, pitch, n)

    @property
    def numbered(self) -> bool:
        """Whether a column is wide enough to have numbers written in it."""
        return self.pitch >= _NARROWEST_NUMBERED

    @property
    def radius(self) -> float:
        return min(16, self.pitch / 2 - 0.3)

    def x(self, position: float) -> float:
        """The middle of a column."""
        return self.left + (position + 0.5) * self.pitch

    def area(self, positions: range, top: float, height: float) -> Frame:
        return Frame(self.x(positions.start - 0.5), top, len(positions) * self.pitch, height)

    def head(self, key: str, text: str, y: float) -> Label:
        return Label(key, "muted", (self.left - 9, y), text, HEAD_SIZE, "end")


def player_dot(key: str, player: Player, place: Point, radius: float) -> Dot:
    role, text = "dot" if radius >= 4 else "speck", numeral(player.score)
    item = f"p{player.identity}"
    return Dot(key, role, place, radius, text, tone=player.tone, item=item, faded=player.faded)


def position_row(
    columns: Columns, y: float, stake: int, key: str = "curve-position"
) -> list[Shape]:
    """The positions, or at a higher stake the scores that they have in a strict ranking."""
    head = columns.head(f"{key}-head", "position" if stake == 1 else f"{stake} × pos.", y)
    room = text_width(str(stake * columns.n), NUMBER_SIZE) + 2
    shown = range(0, columns.n, tick_step(columns.pitch, room))
    numbers = [
        Label(f"{key}{k}", "muted", (columns.x(k), y), str(stake * k), NUMBER_SIZE) for k in shown
    ]
    return [head, *numbers]


def card_row(
    columns: Columns, y: float, players: Sequence[Player], stake: int, key: str = "curve-card"
) -> Iterator[Shape]:
    """Draw each player's card: their number, minus their position's score in a strict ranking."""
    yield columns.head(f"{key}-head", "card", y)
    width = min(36, columns.pitch - 2)
    for player in players:
        x, item = columns.x(player.position), f"p{player.identity}"
        text = numeral(player.score - stake * player.position, signed=True)
        size = max(11.5, min(NUMBER_SIZE + 1, width / text_width(text, 1.15)))
        card = Frame(x - width / 2, y - 13, width, 26)
        yield Box(f"{key}{player.identity}-box", "toned", card, 4, tone=player.tone, item=item)
        yield Label(f"{key}{player.identity}-text", "paper", (x, y), text, size, item=item)


def summand_blocks(
    columns: Columns, top: float, height: float, groups: Sequence[Group], key: str = "curve"
) -> Iterator[Shape]:
    """Draw a frame round each summand, unless they are very many."""
    for group in groups if len(groups) <= _MOST_SEPARATE_PIECES else ():
        area = columns.area(group.positions, top, height).inset(1, 0, 1, 0)
        yield Box(
            f"{key}-{group.key}",
            "block",
            area,
            7,
            tone=group.tone,
            item=group.key,
            faded=group.faded,
        )


@dataclass(frozen=True)
class Lineup:
    """What to draw of a row of players. With no option set, that is their numbers and positions."""

    players: Sequence[Player]
    stake: int = 1
    head: str = "score"
    """What the players' numbers are called."""
    heights: bool = False
    """Whether each dot stands at the height of its number, over the line of a strict ranking."""
    diagonal: bool = True
    """Whether that line is drawn."""
    cards: bool = False
    pieces: int | None = None
    """For how many players the gap curve is drawn, if it is drawn at all."""
    groups: Sequence[Group] = ()
    """The summands, each of which gets a frame."""
    point: int | None = None
    cut: int = 0
    """After how many players the row is cut in two, if it is."""
    movers: range = range(0)
    """The positions of the players who are about to move, or just have."""
    drag: str = ""
    """The key of the input whose scores the dots change when they are dragged."""
    tap: tuple[str, str] = ("", "")
    """The action that a tap on a column asks for, and what that is called."""
    slide: Grip | None = None
    """What dragging the curve sideways does."""

    names: Sequence[str] = ()
    """The players' names by their identities, if they are to be written above the row."""

    def with_curve(self) -> "Lineup":
        return replace(self, cards=True, pieces=len(self.players))

    @property
    def numbers(self) -> list[int]:
        return [player.score for player in self.players]

    def panel(self, title: str = "") -> Panel:
        description = f"A row of players with the numbers {listed(self.numbers, 30)}."
        gaps = slack(self.numbers, self.stake)
        if self.cards:
            cards = [after - before for before, after in pairwise(gaps)]
            description += f" Their cards are {listed(cards, 30)}."
        if self.pieces:
            description += f" The gap runs {listed(gaps[1 : self.pieces + 1], 30)}."
        if self.point is not None:
            description += f" The point is at position {self.point}."
        label = "row" if self.pieces is None else "cards and gap"
        flat = not self.heights and self.pieces is None and len(self.players) <= _MOST_IN_A_FLAT_ROW
        least = _FLAT_HEIGHT if flat else _FULL_HEIGHT
        return Panel("curve", title, "", description, self.draw, label=label, least_height=least)

    def draw(self, frame: Frame) -> Iterator[Shape]:
        columns = Columns.within(frame, len(self.players))
        curved = self.pieces is not None
        # Where there is no room for numerals, only a dot's height can show its number.
        tall = self.heights if columns.numbered else not curved
        carded = self.cards and columns.numbered
        cards = CARD_ROW if carded else 0
        fixed = POSITION_ROW + cards + (0 if self.point is None else _POINT_NAME)
        free = frame.height - fixed
        dots: float = DOT_ROW if columns.numbered else 0
        if tall:
            dots = min(0.56 * free if curved else free, len(self._levels()) * _TALLEST_UNIT)
        curve = min(free - dots, self._curve_height()) if curved else 0
        whole = fixed + dots + curve
        top = frame.center[1] - whole / 2
        if self.point is not None:
            top += _POINT_NAME
            yield from self._point(columns, self.point, top, dots + POSITION_ROW)
        if 0 < self.cut < columns.n:
            x = columns.x(self.cut - 0.5)
            yield Lines("curve-cut", "outline", (((x, top - 8), (x, top + dots + POSITION_ROW)),))
            yield Label("curve-cut-name", "ink", (x + 5, top - 13), "cut", HEAD_SIZE + 1, "start")
        if self.movers:
            area = columns.area(self.movers, top - 2, whole + 4)
            yield Box("curve-movers", "shade", area, 8, tone=self.players[self.movers[0]].tone)
        yield from summand_blocks(columns, top, dots, self.groups if dots else ())
        # Only cards and heights compare a number with its position times the stake.
        scale = self.stake if self.cards or self.heights else 1
        yield from position_row(columns, top + dots + POSITION_ROW / 2, scale)
        if curved:
            yield from self._curve(columns, top + dots + POSITION_ROW + cards, curve)
        if carded:
            y = top + dots + POSITION_ROW + CARD_ROW / 2
            yield from card_row(columns, y, self.players, self.stake)
        if tall:
            yield from self._dots_at_heights(columns, top, dots)
        elif dots:
            yield from self._dots_in_a_row(columns, top + dots / 2)
        if self.tap[0]:
            area = columns.area(range(columns.n), top, dots + POSITION_ROW + cards)
            yield Hotspot(
                "curve-columns", "unseen", area, columns.n, action=self.tap[0], name=self.tap[1]
            )

    def _levels(self) -> range:
        """The heights that a dot may have."""
        best = self.stake * (len(self.players) - 1)
        return range(min(0, *self.numbers), max(best, *self.numbers) + 1)

    def _span(self) -> tuple[int, int]:
        """The lowest and highest heights that the curve has room for."""
        gaps = slack(self.numbers, self.stake)
        return min(gaps), max(*gaps, min(gaps) + 2)

    def _curve_height(self) -> float:
        low, high = self._span()
        return (high - low) * _TALLEST_UNIT + 2 * _CURVE_MARGIN

    def _point(self, columns: Columns, point: int, top: float, height: float) -> Iterator[Shape]:
        x, width = columns.x(point), max(6, columns.pitch - 2)
        yield Box("curve-point", "band", Frame(x - width / 2, top - 3, width, height + 3), 6)
        yield Label("curve-point-name", "ink", (x, top - 13), "point", HEAD_SIZE + 1)

    def _dots_in_a_row(self, columns: Columns, y: float) -> Iterator[Shape]:
        yield columns.head("curve-head", self.head, y)
        for player in self.players:
            place = columns.x(player.position), y
            yield player_dot(f"curve-{player.identity}", player, place, columns.radius)
            if self.names:
                above, name = (place[0], y - DOT_ROW - _POINT_NAME / 2), self.names[player.identity]
                yield Label(f"curve-name{player.identity}", "ink", above, f"${name}$", 19)

    def _dots_at_heights(self, columns: Columns, top: float, height: float) -> Iterator[Shape]:
        levels = self._levels()
        unit = height / len(levels)
        board = columns.area(range(columns.n), top, height)
        radius = max(1.7, min(columns.radius, max(10.5, 0.45 * unit * self.stake)))

        def y(level: float) -> float:
            return board.bottom - (level - levels.start + 0.5) * unit

        ruled = [k for k in levels if k % tick_step(unit, 17) == 0]
        yield Lines(
            "curve-levels", "rule", tuple(((board.x, y(k)), (board.right, y(k))) for k in ruled)
        )
        for level in ruled:
            yield columns.head(f"curve-level{level}", numeral(level), y(level))
        ends = tuple((columns.x(k), y(self.stake * k)) for k in (0, columns.n - 1))
        if self.diagonal:
            yield Lines("curve-diagonal", "bound", (ends,))
        if self.drag:
            yield Gauge("curve-board", "unseen", board, "up", unit)
        for player in self.players if self.cards and columns.numbered else ():
            x = columns.x(player.position)
            stick = (x, y(self.stake * player.position)), (x, y(player.score))
            key, item = f"curve-stick{player.identity}", f"p{player.identity}"
            yield Lines(key, "emphasis", (stick,), tone=player.tone, item=item)
        for player in self.players:
            place = columns.x(player.position), y(player.score)
            dot = player_dot(f"curve-{player.identity}", player, place, radius)
            yield self._draggable(dot, player, levels) if self.drag else dot

    def _draggable(self, dot: Dot, player: Player, levels: range) -> Dot:
        action = f"score {self.drag} {player.identity} {player.score}"
        name = f"The score at position {player.position}"
        grip = Grip("score", action, name, player.score, levels, tabbed=not player.position)
        return replace(dot, grip=grip, gauge="curve-board")

    def _curve(self, columns: Columns, top: float, height: float) -> Iterator[Shape]:
        gaps, (low, high) = slack(self.numbers, self.stake), self._span()
        area = columns.area(range(columns.n), top, height)
        unit = (height - 2 * _CURVE_MARGIN) / (high - low)

        def at(k: int) -> Point:
            return columns.x(k - 0.5), area.bottom - _CURVE_MARGIN - (gaps[k] - low) * unit

        zero = at(0)[1]
        if low < 0:
            below = Frame(area.x, zero, area.width, area.bottom - zero)
            yield Box("curve-gap-below", "danger", below)
        yield columns.head("curve-gap-head", "gap", zero)
        yield Lines("curve-zero", "bound", (((area.x, zero), (area.right, zero)),))
        drawn = self.players[: self.pieces]
        for run in self._runs(drawn):
            line = tuple(map(at, range(run[0].position, run[-1].position + 2)))
            key, item = f"curve-piece{run[0].identity}", f"p{run[0].identity}"
            role = "emphasis" if columns.numbered else "curve"
            yield Lines(key, role, (line,), tone=run[0].tone, item=item)
        lowest = gaps.index(low)
        for k in range(len(drawn) + 1) if columns.numbered else sorted({0, lowest, len(drawn)}):
            # A corner of the curve travels with the player whose piece ends there.
            name = drawn[k - 1].identity if k else "start"
            wrong = gaps[k] < 0 or (k == columns.n and gaps[k] != 0)
            neighbours = [at(near) for near in (k - 1, k + 1) if 0 <= near <= columns.n]
            yield from _corner(f"{name}", at(k), neighbours, gaps[k], wrong=wrong)
        if self.slide:  # It comes last, so that it also takes a drag that starts on the curve.
            yield Gauge("curve-steps", "unseen", area, "across", columns.pitch)
            yield Box("curve-window", "unseen", area, 6, grip=self.slide, gauge="curve-steps")

    def _runs(self, players: Sequence[Player]) -> list[list[Player]]:
        """The players whose pieces are drawn as one line: each alone, unless they are very many."""
        if len(self.players) <= _MOST_SEPARATE_PIECES:
            return [[player] for player in players]
        return [list(run) for _, run in groupby(players, lambda player: player.tone)]


def _clear_of_the_curve(place: Point, neighbours: Sequence[Point], gap: int) -> Point:
    """Where a corner's height is written: under a valley, over a peak, and beside a slope."""
    x, y = place
    if all(near[1] <= y for near in neighbours) and (
        gap <= 0 or any(near[1] < y for near in neighbours)
    ):
        return x, y + 15
    if all(near[1] >= y for near in neighbours):
        return x, y - 14
    rises = neighbours[0][1] > y
    if gap < 0:
        return x + (14 if rises else -14), y + 10
    return x + (-10 if rises else 10), y - 11


def _corner(
    name: str, place: Point, neighbours: Sequence[Point], gap: int, *, wrong: bool
) -> Iterator[Shape]:
    """A corner of the curve with its height. Those at 0 and those that fail the test are marked."""
    if_right = "level" if gap == 0 else "above"
    key = f"curve-gap-{'below' if wrong else if_right}{name}"
    if wrong or gap == 0:
        yield Dot(f"{key}-dot", "alarm" if wrong else "ink", place, 4.5)
    beside = _clear_of_the_curve(place, neighbours, gap)
    yield Label(f"{key}-text", "alarm" if wrong else "ink", beside, numeral(gap), NUMBER_SIZE)
