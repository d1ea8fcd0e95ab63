"""Roots of unity as regular polygons in the unit circle, with 1 on the right."""

from collections.abc import Iterator, Sequence
from math import ceil, gcd

from scoreseq.figures.layout import Panel, fitting_size
from scoreseq.figures.scene import Arrow, Dot, Frame, Label, Lines, Orbit, Point, Shape
from scoreseq.notation import counted, listed

_CAPTION = 38
_MOST_NAMED = 12


def _root(circle: Orbit, k: int, corners: int) -> Point:
    return circle._replace(degrees=90 - 360 * k / corners).point


def _polygon(circle: Orbit, corners: int, tone: int) -> Iterator[Shape]:
    outline = tuple(_root(circle, k, corners) for k in range(corners + 1))
    yield Dot(f"polygon{corners}-circle", "rule", (circle.x, circle.y), circle.radius)
    yield Lines(f"polygon{corners}", "block", (outline,), tone=tone)


def _balance(circle: Orbit, corners: int, tone: int) -> Iterator[Shape]:
    """An arrow to each corner, and a dot at their mean."""
    key, middle = f"polygon{corners}", (circle.x, circle.y)
    yield from _polygon(circle, corners, tone)
    width = max(0.5, min(1.6, circle.radius / corners / 2))
    length = circle.radius - 5 if corners == 1 else circle.radius
    for k in range(corners):
        end = _root(circle._replace(radius=length), k, corners)
        yield Arrow(f"{key}-pull{k}", "arrow", middle, end, width=width, tone=tone)
    yield Dot(f"{key}-mean", "ink", middle if corners > 1 else _root(circle, 0, 1), 4.5)


def means_panel(n: int, sums: Sequence[int]) -> Panel:
    """For each sum, where w^sum lands as w runs through the n roots of unity."""

    def draw(frame: Frame) -> Iterator[Shape]:
        def side(columns: int) -> float:
            return min(frame.width / columns, frame.height / ceil(len(sums) / columns) - _CAPTION)

        columns = max(range(1, len(sums) + 1), key=side)
        cell = side(columns)
        width = min(frame.width / columns, 1.4 * cell)
        top = frame.center[1] - ceil(len(sums) / columns) * (cell + _CAPTION) / 2
        for k, total in enumerate(sums):
            row, column = divmod(k, columns)
            in_row = min(columns, len(sums) - row * columns)
            x = frame.center[0] + (column - (in_row - 1) / 2) * width
            y, corners = top + row * (cell + _CAPTION) + cell / 2, n // gcd(total, n)
            yield from _balance(Orbit(x, y, cell / 2 - 7, 0), corners, k)
            for line, text in enumerate((f"sum {total}", f"average {int(corners == 1)}")):
                key, place = f"polygon{corners}-line{line}", (x, y + cell / 2 + 5 + 18 * line)
                size = fitting_size(text, width, 17)
                yield Label(key, "ink" if line else "toned", place, text, size, tone=k)

    title = f"where $w^{{sum}}$ lands, for the $w$ with $w^{{{n}}} = 1$"
    description = (
        f"Arrows in a circle for the sums {listed(sums)}. For a multiple of {n} they all point at "
        "1. For any other sum they point at the corners of a regular polygon, and balance."
    )
    return Panel("polygons", title, "the dot is the average of the arrows", description, draw)


def powers_panel(corners: int, tone: int) -> Panel:
    """Draw the powers of a root of unity of order `corners`. Those of the same order are filled."""

    def draw(frame: Frame) -> Iterator[Shape]:
        circle = Orbit(*frame.center, min(frame.width / 2 - 64, frame.height / 2 - 26), 0)
        dot = max(2, min(8, circle.radius / 9, circle.radius * 2.4 / corners))
        yield from _polygon(circle, corners, tone)
        for k in range(1, corners + 1):
            key, place = f"polygon{corners}-root{k}", _root(circle, k, corners)
            role, radius = ("dot", dot) if gcd(k, corners) == 1 else ("hollow", 0.6 * dot)
            yield Dot(key, role, place, radius, tone=tone)
            if k < corners and (corners <= _MOST_NAMED or k == 1):
                beside = _root(circle._replace(radius=circle.radius + dot + 11), k, corners)
                yield Label(f"{key}-name", "ink", beside, "$w$" if k == 1 else f"$w^{{{k}}}$", 16)
        x, y = _root(circle, 0, corners)
        one = f"$w^{{{corners}}} = 1$" if corners > 1 else "$w = 1$"
        yield Label(f"polygon{corners}-one", "ink", (x + dot + 4, y), one, 16, "start")

    note = f"filled: each $w$ that first repeats after {corners}" if corners > 1 else ""
    description = f"The powers of w in a circle, at {counted(corners, 'corner')}."
    return Panel("polygons", "the powers of $w$", note, description, draw)


def arrows_panel(n: int, names: Sequence[str], tones: Sequence[int] = ()) -> Panel:
    """The n solutions of wⁿ = 1 as arrows from 0, anticlockwise from 1, each with its name."""

    def draw(frame: Frame) -> Iterator[Shape]:
        circle = Orbit(*frame.center, frame.square().width / 2 - 32, 0)
        yield Dot("arrows-circle", "rule", frame.center, circle.radius)
        for k, name in enumerate(names):
            end, item, tone = _root(circle, k, n), f"root{k}", tones[k] if tones else 0
            key = f"arrows-{k}-arrow"
            yield Arrow(key, "arrow", frame.center, end, width=2.4, tone=tone, item=item)
            beside = _root(circle._replace(radius=circle.radius + 19), k, n)
            yield Label(f"arrows-{k}-name", "ink", beside, name, 19, item=item)

    description = f"{n} arrows, evenly spaced round a circle, marked {listed(names)}."
    return Panel("arrows", "", "", description, draw, round=True)
