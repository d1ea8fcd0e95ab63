"""Two panels of text: a list of cyclic triples, and the numbers of Theorem 2 as tiles."""

from collections.abc import Collection, Iterator, Sequence
from math import ceil, sqrt

from scoreseq.figures.layout import Panel, text_width
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.names import short_names
from scoreseq.figures.scene import SMALLEST_TEXT, Box, Frame, Label, Shape
from scoreseq.notation import counted, listed
from scoreseq.triples import Triple

MOST_TRIPLES = 12
_ROW_HEIGHT = 46


def triples_panel(
    names: tuple[str, ...], triples: Sequence[Triple], total: int, chosen: Collection[int]
) -> Panel:
    """The first few cyclic triples out of `total`, as buttons."""

    def spelled(triple: Triple, room: float) -> str:
        a, b, c = (literal(short_names(names, room, 15)[k]) for k in triple)
        return f"{a} → {b} → {c} → {a}"

    def draw(frame: Frame) -> Iterator[Shape]:
        columns = 2 if len(triples) * _ROW_HEIGHT > frame.height else 1
        width = min(380, frame.width / columns)
        left = frame.center[0] - width * columns / 2
        rows = ceil(len(triples) / columns)
        height = min(_ROW_HEIGHT, frame.height / (rows or 1))
        top = frame.center[1] - rows * height / 2
        if not triples:
            yield Label("triples-none", "muted", frame.center, "none: a strict pecking order", 17)
        for k, triple in enumerate(triples):
            cell = Frame(left + k % columns * width, top + k // columns * height, width, height)
            key = f"triple-{listed(sorted(triple), separator='-')}"
            yield Box(
                key,
                "band" if set(triple) == set(chosen) else "wash",
                cell.inset(2, 1, 2, 1),
                6,
                action=f"set mark={listed(triple, separator=',')}",
                name=f"Mark the triple {listed([names[player] for player in triple])}",
            )
            yield Label(f"{key}-text", "ink", cell.center, spelled(triple, (width - 84) / 4), 15)

    note = f"the first {len(triples)} of {total:,}" if len(triples) < total else ""
    hint = "choose one to mark it" if total and not note else ""
    description = f"A list of {counted(total, 'cyclic triple')}."
    return Panel("triples", "cyclic triples", note, description, draw, hint=hint)


def tiles_panel(title: str, numbers: Sequence[int], chosen: Collection[int], note: str) -> Panel:
    """The numbers as tiles, those at the positions `chosen` filled."""

    def draw(frame: Frame) -> Iterator[Shape]:
        texts = [str(number).replace("-", "−") for number in numbers]
        shape = max(1, max(text_width(text, 1) for text in texts) / 1.5)
        columns = ceil(sqrt(len(numbers) * frame.width / frame.height / shape))
        columns = min(columns, len(numbers))
        rows = ceil(len(numbers) / columns)
        height = min(frame.width / columns / shape, frame.height / rows, 76)
        width, size = height * shape, min(26, height * 0.52)
        left, top = frame.center[0] - columns * width / 2, frame.center[1] - rows * height / 2
        for k, text in enumerate(texts):
            cell = Frame(left + k % columns * width, top + k // columns * height, width, height)
            gap, tone = height * 0.06, 1 if k in chosen else None
            role = "toned" if k in chosen else "wash"
            yield Box(
                f"tile-{k}", role, cell.inset(gap, gap, gap, gap), 2 * gap, tone=tone, item=f"p{k}"
            )
            if size >= SMALLEST_TEXT:
                yield Label(
                    f"tile-{k}-text", "paper" if k in chosen else "ink", cell.center, text, size
                )

    return Panel("tiles", title, note, f"The numbers {listed(numbers, 30)} as tiles.", draw)
