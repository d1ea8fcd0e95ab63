"""The strip of all n shifts, with those that give a score sequence filled."""

from collections.abc import Iterator, Sequence

from scoreseq.figures.layout import Panel, tick_step
from scoreseq.figures.scene import Box, Frame, Hotspot, Label, Shape
from scoreseq.notation import listed


def shift_strip(n: int, good: Sequence[int], current: int) -> Panel:
    """A strip for the top of a figure. The `good` shifts are filled, and `current` is outlined."""

    def draw(frame: Frame) -> Iterator[Shape]:
        roomy = frame.width > 600
        left, right = (64, 190) if roomy else (16, 2)
        cell = min(44, (frame.width - left - right) / n)
        numbered = cell >= 18
        x = left + (frame.width - left - right - cell * n) / 2
        strip = Frame(x, frame.y + 4, cell * n, 34 if numbered else 20)
        middle = strip.center[1]
        yield Label(
            "strip-name", "ink", (x - 8, middle), "shift $j$" if roomy else "$j$", 16, "end"
        )
        if roomy:
            legend = "filled: a score sequence"
            place = strip.right + 12, middle
            yield Label("strip-legend", "muted", place, legend, 14, "start", withheld="answer")

        def area(j: int) -> Frame:
            gap = 1.5 if cell > 8 else 0
            return Frame(x + j * cell + gap, strip.y, cell - 2 * gap, strip.height)

        rounding = min(4, cell / 4)
        if numbered:
            for j in range(n):
                role = "toned" if j in good else "wash"
                yield Box(f"strip-{j}", role, area(j), rounding, withheld="colour")
        else:
            yield Box("strip-all", "wash", strip)
            for j in good:
                yield Box(f"strip-{j}", "toned", area(j), rounding, withheld="answer")
        for j in range(0, n, 1 if numbered else tick_step(cell, 32)):
            role = "paper" if numbered and j in good else "muted"
            place = x + (j + 0.5) * cell, middle if numbered else strip.bottom + 12
            yield Label(
                f"strip-at{j}", role, place, str(j), 15 if numbered else 13, withheld="colour"
            )
        yield Box("strip-current", "outline", area(current).inset(-2, -2.5, -2, -2.5), 5)
        name = "Choose the shift: arrow keys pick one, Enter takes it"
        target = Frame(x, frame.y, strip.width, frame.height)
        yield Hotspot("strip-shifts", "unseen", target, n, action="shift", name=name)

    description = f"Of the {n} shifts, these give a score sequence: {listed(good, 20)}."
    return Panel("strip", "", "", description, draw)
