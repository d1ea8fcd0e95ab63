"""Three pictures of a tournament being built: piles of wins, wins owed, and two players' rows.

All three give each player the same column, so they line up when one stands above another.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.scene import Box, Frame, Label, Lines, Point, Shape
from scoreseq.notation import listed, unit
from scoreseq.transfers import Points, Transfer, go_betweens, owed

SHORT, OVER, VIA = 0, 1, 2
"""The tones of a player who is short, of one who has too many, and of the go-between."""
_MARGIN, _ROW, _SIZE = 50, 17, 14
_WIDEST_COLUMN, _TALLEST_UNIT = 58, 52
_MOST_COINS = 320


class BuildState(NamedTuple):
    """The results after the transfers `made`, and the one transfer that the step is about."""

    targets: Sequence[int]
    names: Sequence[str]
    stake: int
    table: Points
    made: Sequence[Transfer]
    shown: Transfer | None = None

    @property
    def scores(self) -> list[int]:
        return list(map(sum, self.table))

    def tones(self) -> dict[int, int]:
        parts = zip(self.shown or (), (OVER, VIA, SHORT), strict=False)
        return {player: tone for player, tone in parts if player is not None}


class _Columns(NamedTuple):
    """A column for each player, with values from 0 up to `top`."""

    frame: Frame
    n: int
    top: int

    @property
    def pitch(self) -> float:
        return self.frame.width / self.n

    def x(self, k: float) -> float:
        return self.frame.x + (k + 0.5) * self.pitch

    def y(self, value: float) -> float:
        return self.frame.bottom - value * min(self.frame.height / self.top, _TALLEST_UNIT)

    def bar(self, k: int, low: float, high: float) -> Frame:
        width = self.pitch * (0.7 if self.pitch > 5 else 1)
        return Frame(self.x(k) - width / 2, self.y(high), width, self.y(low) - self.y(high))

    def bars(self, spans: Iterable[tuple[float, float]]) -> tuple[tuple[Point, ...], ...]:
        """Many bars as the polygons of one shape."""
        frames = (self.bar(k, *span) for k, span in enumerate(spans))
        return tuple(
            ((f.x, f.y), (f.right, f.y), (f.right, f.bottom), (f.x, f.bottom)) for f in frames
        )

    def holds(self, number: int) -> bool:
        """Whether each column has room for a name, and for numbers up to this one."""
        return self.pitch >= max(text_width(str(number), _SIZE) + 2, 13)


def _columns(frame: Frame, n: int, top: int) -> _Columns:
    spare = max(0, frame.width - _MARGIN - n * _WIDEST_COLUMN) / 2
    return _Columns(frame.inset(_MARGIN + spare, 0, spare + 4, 0), n, max(top, 1))


def _row(
    key: str, columns: _Columns, y: float, head: str, cells: Sequence[tuple[object, int | None]]
) -> Iterator[Shape]:
    """Write a number or a name under each column, or under some if the columns are narrow."""
    yield Label(
        key, "muted", (min(columns.frame.x - 4, columns.x(0) - 13), y), head, _SIZE - 1, "end"
    )
    for k in range(0, columns.n, 1 if columns.holds(columns.n) else tick_step(columns.pitch, 36)):
        text, tone = cells[k]
        role, place = "ink" if tone is None else "toned", (columns.x(k), y)
        yield Label(f"{key}{k}", role, place, str(text), _SIZE, tone=tone, item=f"p{k}")


def _names(key: str, columns: _Columns, y: float, head: str, now: BuildState) -> Iterator[Shape]:
    tones = now.tones()
    cells = [(f"${name}$", tones.get(k)) for k, name in enumerate(now.names)]
    return _row(f"{key}-name", columns, y, head, cells)


def _coins(columns: _Columns, now: BuildState) -> Iterator[Shape]:
    """Draw each win as a coin. A coin keeps its key, so it flies across when it is passed."""
    piles = [[(k, level) for level in range(now.stake * k)] for k in range(columns.n)]
    for giver, _, taker in now.made:
        piles[taker].append(piles[giver].pop())
    gap = min(1.5, (columns.y(0) - columns.y(1)) / 8)
    empty = "torn" if min(columns.pitch, columns.y(0) - columns.y(1)) > 16 else "block"

    def slot(k: int, level: int) -> Frame:
        return columns.bar(k, level, level + 1).inset(0, gap, 0, gap)

    for k, target in enumerate(now.targets):
        for level in range(now.stake * k, target):
            yield Box(f"piles-slot{k}-{level}", empty, slot(k, level), 3, tone=SHORT)
    places = {coin: (k, level) for k, pile in enumerate(piles) for level, coin in enumerate(pile)}
    for (owner, first), (k, level) in sorted(places.items()):
        spare = first >= now.targets[owner]
        role, tone = ("toned", OVER if k == owner else SHORT) if spare else ("below", None)
        yield Box(f"piles-{owner}-{first}", role, slot(k, level), 3, tone=tone, item=f"p{k}")


def _heaps(columns: _Columns, now: BuildState) -> Iterator[Shape]:
    """Draw each player's wins as one bar, for when they are too many to draw as coins."""
    first = [min(now.stake * k, target) for k, target in enumerate(now.targets)]
    kept = list(map(min, now.scores, now.targets))
    for key, role, tone, lows, highs in (
        ("kept", "below", None, [0] * columns.n, first),
        ("missing", "bar", SHORT, kept, now.targets),
        ("taken", "toned", SHORT, first, kept),
        ("spare", "toned", OVER, kept, now.scores),
    ):
        yield Lines(f"piles-{key}", role, columns.bars(zip(lows, highs, strict=True)), tone=tone)


def _giver_and_taker(columns: _Columns, now: BuildState, shown: Transfer) -> Iterator[Shape]:
    """Label the two players with “takes” and “gives”, moved apart if they would touch."""
    lean = max(0, 40 - columns.x(shown.giver) + columns.x(shown.taker)) / 2
    heights = list(map(max, now.scores, now.targets))
    for word, k, side in (("takes", shown.taker, -1), ("gives", shown.giver, 1)):
        x, tone = min(columns.x(k) + side * lean, columns.frame.right - 12), now.tones()[k]
        reach = 18 + columns.pitch / 2
        y = columns.y(max(h for j, h in enumerate(heights) if abs(columns.x(j) - x) < reach))
        pointer = (columns.x(k), y - 3), (columns.x(k), columns.y(heights[k]) - 2)
        yield Lines(f"piles-{word}-line", "thread", (pointer,), tone=tone)
        yield Label(f"piles-{word}", "toned", (x, y - 11), word, 15, tone=tone)


def piles_panel(now: BuildState, *, compared: bool = True, lead: bool = False) -> Panel:
    """Each player's wins under their target. Until they are `compared`, all wins look alike."""
    n, scores, targets = len(now.targets), now.scores, now.targets

    def draw(frame: Frame) -> Iterator[Shape]:
        columns = _columns(frame.inset(0, 19, 0, 3 * _ROW + 2), n, now.stake * (n - 1))
        if lead and now.shown:
            giver, _, taker = now.shown
            low, high = (columns.bar(k, scores[taker], scores[giver]) for k in (taker, giver))
            yield Box("piles-lead", "band", Frame(low.x, low.y, high.right - low.x, low.height))
            text = f"a lead of {scores[giver] - scores[taker]}"
            place = low.x + 4, max(low.y - 9, frame.y + 8)
            yield Label("piles-lead-text", "ink", place, text, 15, "start")
        wins = _coins if sum(targets) <= _MOST_COINS else _heaps
        yield from wins(columns, now if compared else now._replace(targets=scores))
        stairs = (
            (columns.x(k + side), columns.y(targets[k])) for k in range(n) for side in (-0.5, 0.5)
        )
        yield Lines("piles-targets", "outline", (tuple(stairs),))
        if now.shown and not lead:
            yield from _giver_and_taker(columns, now, now.shown)
        y = columns.frame.bottom + 11
        tones: list[int | None] = [None] * n
        for k, (has, wants) in enumerate(zip(scores, targets, strict=True)):
            if compared and has != wants:
                tones[k] = SHORT if has < wants else OVER
        yield from _names("piles", columns, y, "player", now)
        yield from _row("piles-has", columns, y + _ROW, "has", [*zip(scores, tones, strict=True)])
        yield from _row("piles-aim", columns, y + 2 * _ROW, "target", [(t, None) for t in targets])

    description = f"The players have {listed(scores, 20)}; their targets are {listed(targets, 20)}."
    title, note = f"{unit(now.stake)}s and targets", "the line: targets; above it, too many"
    return Panel("piles", title, note, description, draw, label="targets")


def owed_panel(now: BuildState, *, aside: bool = False) -> Panel:
    """Bars for the wins that the first k players lack together. Those just paid are highlighted."""
    n, debts = len(now.targets), owed(now.targets, now.scores)
    at_first = owed(now.targets, range(0, now.stake * n, now.stake))

    def draw(frame: Frame) -> Iterator[Shape]:
        columns = _columns(frame.inset(0, 19, 0, _ROW + 2), n, max(at_first))
        area, top = columns.frame, columns.y(columns.top)
        if now.shown and now.made:
            left, right = (columns.x(k - 0.5) for k in (now.shown.taker, now.shown.giver))
            lit = Frame(left, top - 19, right - left, area.bottom - top + 19)
            yield Box("owed-paid", "band", lit)
        yield Lines("owed-first", "wash", columns.bars((0, debt) for debt in at_first))
        yield Lines("owed-bars", "bar", columns.bars((0, debt) for debt in debts))
        yield Lines("owed-zero", "axis", (((area.x, area.bottom), (area.right, area.bottom)),))
        if columns.holds(max(at_first)):
            for k, debt in enumerate(debts):
                yield Label(f"owed-{k}", "ink", (columns.x(k), columns.y(debt) - 9), str(debt))
        else:
            place = area.x - 4, columns.y(max(debts)) - 5
            yield Label("owed-most", "ink", place, str(max(debts)), _SIZE - 1, "end")
        yield from _names("owed", columns, area.bottom + 11, "up to", now)

    title = f"{unit(now.stake)}s owed to the first few players"
    note = "their targets added up, less what they have"
    description = f"Up to each player in turn, the {unit(now.stake)}s owed are {listed(debts, 20)}."
    return Panel("owed", title, note, description, draw, aside)


def rows_panel(now: BuildState, shown: Transfer) -> Panel:
    """The giver's results above the taker's, with the go-between's column ringed."""
    n, (giver, via, taker) = len(now.targets), shown
    others = list(go_betweens(now.table, giver, taker))

    def draw(frame: Frame) -> Iterator[Shape]:
        height = min(48, (frame.height - 50) / 2)
        spare = (frame.height - 2 * height - 44) / 2
        columns = _columns(frame.inset(0, spare + 22, 18, spare + 22), n, 1)
        area = columns.frame
        yield from _names("rows", columns, area.y - 13, "against", now)
        for row, (player, tone) in enumerate(((giver, OVER), (taker, SHORT))):
            y, taken = area.y + row * height, now.table[player]
            for k in (k for k in range(n) if k != player):
                cell = columns.bar(k, 0, 0)._replace(y=y + 3, height=height - 6)
                won = cell.inset(0, cell.height * (1 - taken[k] / now.stake), 0, 0)
                yield Box(f"rows-cell{row}-{k}", "rule", cell)
                yield Box(f"rows-won{row}-{k}", "toned", won, tone=tone)
            name, middle = f"${now.names[player]}$", y + height / 2
            yield Label(f"rows-who{row}", "toned", (area.x - 6, middle), name, 17, "end", tone=tone)
            total = str(sum(taken))
            yield Label(f"rows-sum{row}", "ink", (area.right + 3, middle), total, _SIZE, "start")
        ringed = [giver, taker] if via is None else [via]
        for k in ringed:
            ring = columns.bar(k, 0, 0)._replace(y=area.y, height=area.height).inset(-3, 0, -3, 0)
            yield Box(f"rows-ring{k}", "outline", ring, 4)
        if via is not None:
            place = min(columns.x(via), area.right - 20), area.bottom + 13
            yield Label("rows-via", "toned", place, "go-between", 15, tone=VIA)

    filled = "filled: a win" if now.stake == 1 else "filled: the points taken"
    description = "The giver does better than the taker against " + (
        f"{listed([now.names[k] for k in others], 12)}." if others else "no third player."
    )
    return Panel("rows", "the two players’ results", filled, description, draw)
