"""A table of the counts that the recursion starts from."""

from collections.abc import Iterator, Sequence

from scoreseq.figures.layout import Panel
from scoreseq.figures.scene import Frame, Label, Lines, Shape
from scoreseq.notation import listed

_HEADS = ("size", "EGZ multisets", "score sequences")


def known_counts_panel(egz: Sequence[int], score: Sequence[int]) -> Panel:
    """A table of the counts so far, with “?” for the next. `egz` starts at size 1, `score` at 0."""
    rows = list(zip(range(len(score) + 1), ["", *egz], [*score, "?"], strict=True))

    def draw(frame: Frame) -> Iterator[Shape]:
        pitch = min(34, frame.height / (len(rows) + 1))
        (x, y), size = frame.center, max(12, min(19, 0.75 * pitch))
        top, columns = y - pitch * len(rows) / 2, (x - 125, x - 30, x + 100)
        for r, row in enumerate([_HEADS, *rows]):
            for c, (cell, tone) in enumerate(zip(row, (None, 1, 0), strict=True)):
                place, role = (columns[c], top + r * pitch), "toned" if c else "muted"
                yield Label(f"known-{r}-{c}", role, place, str(cell), size if r else 15, tone=tone)
        rule = (x - 150, top + pitch / 2), (x + 160, top + pitch / 2)
        yield Lines("known-rule", "axis", (rule,))

    description = (
        f"The EGZ multisets number {listed(egz)}, and the score sequences {listed(score)}."
    )
    return Panel("known", "the counts so far", "", description, draw)
