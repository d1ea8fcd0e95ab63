"""The three parts of the tour's plan, each as a small emblem beside its words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from scoreseq.figures.layout import Panel
from scoreseq.figures.scene import Arrow, Box, Dot, Frame, Label, Lines, Orbit, Shape

_GAP = (0, 1, 2, 0, 1, 1, 0)
_BEADS = (0, 1, 3, 4)


def _curve(key: str, x: float, y: float) -> Iterator[Shape]:
    points = tuple((x - 36 + 12 * k, y + 16 - 17 * height) for k, height in enumerate(_GAP))
    yield Lines(f"{key}-zero", "bound", ((points[0], points[-1]),))
    yield Lines(f"{key}-curve", "emphasis", (points,))


def _clock(key: str, x: float, y: float) -> Iterator[Shape]:
    yield Dot(f"{key}-ring", "axis", (x, y), 27)
    for hour in _BEADS:
        yield Dot(f"{key}-bead{hour}", "dot", Orbit(x, y, 27, 60 * hour).point, 8)


def _matching(key: str, x: float, y: float) -> Iterator[Shape]:
    for k in (-1, 0, 1):
        level = y + 23 * k
        yield Box(f"{key}-left{k + 1}", "toned", Frame(x - 36, level - 7, 14, 14), 2)
        yield Arrow(f"{key}-arrow{k + 1}", "arrow", (x - 17, level), (x + 17, level))
        yield Dot(f"{key}-right{k + 1}", "dot", (x + 29, level), 8)


def plan_panel(lines: Sequence[Sequence[str]], current: int) -> Panel:
    """Draw the three parts, each with two lines of words.

    All but the `current` one are faded, unless it is 0.
    """

    def draw(frame: Frame) -> Iterator[Shape]:
        pitch = min(110, frame.height / 3)
        for k, emblem in enumerate((_curve, _clock, _matching)):
            key, x, y = f"plan{k + 1}", frame.center[0] - 122, frame.center[1] + (k - 1) * pitch
            words = [
                Label(f"{key}-line{row}", "toned", (x + 58, y + 26 * row - 13), text, 21, "start")
                for row, text in enumerate(lines[k])
            ]
            for shape in (*emblem(key, x, y), *words):
                yield replace(shape, tone=k, faded=current not in (0, k + 1))

    description = "The plan: " + "; ".join(" ".join(part) for part in lines) + "."
    return Panel("plan", "", "", description, draw)
