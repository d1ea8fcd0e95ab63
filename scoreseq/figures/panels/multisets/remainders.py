"""Pictures for counting subsets by the remainder of their sum: bars, and rings."""

from collections.abc import Collection, Iterator, Sequence
from math import ceil, pi

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.scene import (
    SMALLEST_TEXT,
    Box,
    Dot,
    Frame,
    Gauge,
    Grip,
    Label,
    Orbit,
    Point,
    Shape,
)
from scoreseq.notation import listed


def remainders_panel(title: str, counts: Sequence[int], wanted: int, note: str) -> Panel:
    """A bar for each remainder, with the wanted one in colour."""
    n = len(counts)

    def draw(frame: Frame) -> Iterator[Shape]:
        pitch = min(64, frame.width / n)
        left, floor = frame.center[0] - n * pitch / 2, frame.bottom - 20
        unit, step = (frame.height - 44) / max(counts), tick_step(pitch, 22)
        numbered = text_width(str(max(counts)), 15) + 4 < pitch
        for r, count in enumerate(counts):
            x, top = left + (r + 0.5) * pitch, floor - count * unit
            tone = 1 if r == wanted else None
            bar = Frame(x - 0.4 * pitch, top, 0.8 * pitch, count * unit)
            yield Box(f"remainder{r}-bar", "toned" if tone else "below", bar, 2, tone=tone)
            if r % step == 0:
                yield Label(f"remainder{r}-name", "muted", (x, floor + 12), str(r), 14)
            if numbered or tone:
                half = text_width(str(count), 15) / 2
                place = max(x, frame.x + half), top - 11
                yield Label(f"remainder{r}-count", "toned", place, str(count), 15, tone=tone)

    description = f"Bars of nearly one height, one for each remainder: {listed(counts, 8)}."
    return Panel("remainders", title, note, description, draw)


def _number(key: int, number: int, place: Point | Orbit, radius: float, chosen: bool) -> Dot:
    role, tone = ("dot", 1) if chosen else ("hollow", None)
    item = "chosen" if chosen else "unchosen"
    return Dot(f"number{key}", role, place, radius, str(number), tone=tone, item=item)


def subset_panel(title: str, n: int, chosen: Collection[int], note: str) -> Panel:
    """The numbers 1 to 2n in two rows, the chosen ones filled."""

    def draw(frame: Frame) -> Iterator[Shape]:
        pitch, (x, y) = min(58, frame.width / n, frame.height / 2.2), frame.center
        for number in range(1, 2 * n + 1):
            row, column = divmod(number - 1, n)
            place = x + (column - (n - 1) / 2) * pitch, y + (row - 0.5) * 1.1 * pitch
            yield _number(number, number, place, 0.42 * pitch, number in chosen)

    return Panel(
        "rings", title, note, f"Of 1 to {2 * n}, {listed(sorted(chosen))} are chosen.", draw
    )


def _dial(x: float, y: float, radius: float, p: int, turned: int) -> Iterator[Shape]:
    grip = Grip("clock", f"ring {p} {turned}", "Turn the first ring", turned, range(p))
    square = Frame(x - radius, y - radius, 2 * radius, 2 * radius)
    yield Gauge("ring-places", "unseen", square, "round", 360 / p)
    yield Dot("ring0", "dial", (x, y), radius, grip=grip, gauge="ring-places")
    knob = Orbit(x, y, radius, 360 * (turned + 0.5) / p)
    yield Dot("ring-knob", "knob", knob, 6.5, gauge="ring-places")


def rings_panel(
    title: str, size: int, count: int, chosen: Collection[int], turned: int | None = None
) -> Panel:
    """The numbers from 1 on, laid on `count` rings of one size, with the chosen ones filled.

    Unless `turned` is None the first ring can be dragged round, and its choice has been turned by
    so many places.
    """

    def draw(frame: Frame) -> Iterator[Shape]:
        def side(columns: int) -> float:
            return min(frame.width / columns, frame.height / ceil(count / columns))

        columns = max(range(1, count + 1), key=side)
        cell, rows = side(columns), ceil(count / columns)
        outer = 0.46 * cell
        radius = max(1.5, min(21, 0.36 * outer, outer * pi / (size + pi) - 1))
        for ring in range(count):
            row, column = divmod(ring, columns)
            x = frame.center[0] + (column - (columns - 1) / 2) * cell
            y = frame.center[1] + (row - (rows - 1) / 2) * cell
            if ring or turned is None:
                yield Dot(f"ring{ring}", "axis", (x, y), outer - radius)
            else:
                yield from _dial(x, y, outer - radius, size, turned)
            for k in range(size):
                start, hour = ring * size + 1, k + (0 if ring else turned or 0)
                orbit = Orbit(x, y, outer - radius, 360 * hour / size)
                yield _number(start + k, start + hour % size, orbit, radius, start + k in chosen)

    description = f"The numbers 1 to {size * count} on {count} rings of {size}."
    hint = "" if turned is None else "drag the first ring round"
    return Panel("rings", title, "", description, draw, hint=hint, least_height=180)


def turns_panel(title: str, sums: Sequence[int], turned: int, note: str) -> Panel:
    """The sum after each turn of the ring, with its remainder, as buttons."""
    p = len(sums)

    def draw(frame: Frame) -> Iterator[Shape]:
        heads = 76 if p <= 7 else 0
        pitch, height = min(66, (frame.width - heads) / p), min(46, frame.height / 3.2)
        left = frame.center[0] - (p * pitch - heads) / 2
        top, size = frame.center[1] - 1.5 * height, min(21, max(SMALLEST_TEXT, 0.42 * pitch))
        for row, head in enumerate(("turn", "sum", "remainder") if heads else ()):
            place = left - 7, top + (row + 0.5) * height
            yield Label(f"turns-head{row}", "muted", place, head, 15, "end")
        for k, total in enumerate(sums):
            column = Frame(left + k * pitch + 1, top, pitch - 2, 3 * height)
            role, name = "band" if k == turned else "wash", f"Turn {k}: the sum is {total}"
            yield Box(f"turns{k}", role, column, 6, action=f"set turn={k}", name=name)
            x, ys = column.center[0], [top + (row + 0.5) * height for row in range(3)]
            yield Label(f"turns{k}-turn", "muted", (x, ys[0]), str(k), size)
            yield Label(f"turns{k}-sum", "ink", (x, ys[1]), str(total), size)
            if total % p:
                yield Label(f"turns{k}-rest", "ink", (x, ys[2]), str(total % p), size)
            else:
                yield Dot(f"turns{k}-hit", "dot", (x, ys[2]), 0.4 * min(pitch, height), "0", tone=2)

    description = f"The sums {listed(sums)} leave each remainder once."
    return Panel("turns", title, note, description, draw, hint="choose a turn", least_height=130)
