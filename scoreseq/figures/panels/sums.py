"""Landau's test written out: the wins of the lowest players, their games, and the gap."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import comb

from scoreseq.figures.layout import Panel
from scoreseq.figures.scene import Box, Frame, Label, Lines, Shape
from scoreseq.landau import slack
from scoreseq.notation import listed

MOST_COLUMNS = 10
_HEADS = ("the lowest", "their wins", "their games", "the gap")
_HEAD_WIDTH = 82


def sums_panel(s: Sequence[int]) -> Panel:
    """A column for each number of lowest players. A gap that fails the test stands out."""
    n, gaps = len(s), slack(s)[1:]
    rows = (range(1, n + 1), list(accumulate(s)), [comb(k + 1, 2) for k in range(n)], gaps)

    def draw(frame: Frame) -> Iterator[Shape]:
        pitch, height = min(46, (frame.width - _HEAD_WIDTH) / n), min(46, frame.height / 4)
        size = min(20, 0.68 * height, 0.66 * pitch)
        left = frame.center[0] - (_HEAD_WIDTH + n * pitch) / 2 + _HEAD_WIDTH
        top = frame.center[1] - 2 * height
        for k, gap in enumerate(gaps):
            if gap < 0 or (gap and k == n - 1):
                column = Frame(left + k * pitch + 1, top, pitch - 2, 4 * height)
                yield Box(f"sums-wrong{k}", "danger", column, 4)
        for row, (head, values) in enumerate(zip(_HEADS, rows, strict=True)):
            y = top + (row + 0.5) * height
            yield Label(f"sums-head{row}", "muted", (left - 6, y), head, 15, "end")
            for k, value in enumerate(values):
                wrong = row == 3 and (value < 0 or (value and k == n - 1))
                role = "alarm" if wrong else "ink" if row else "muted"
                yield Label(
                    f"sums-{row}-{k}", role, (left + (k + 0.5) * pitch, y), f"${value}$", size
                )
        ends = left - _HEAD_WIDTH, left + n * pitch
        rules = tuple(tuple((x, top + row * height) for x in ends) for row in (1, 3))
        yield Lines("sums-rules", "axis", rules)

    description = f"Landau’s test as a table. The gaps are {listed(gaps)}."
    return Panel("sums", "the test", "", description, draw)
