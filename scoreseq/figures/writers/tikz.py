"""A scene as a TikZ picture, in a document that pdflatex compiles as it stands."""

import re
from collections.abc import Iterable

from scoreseq.figures import theme
from scoreseq.figures.scene import (
    BASELINE,
    Arrow,
    Box,
    Cells,
    Dot,
    Label,
    Lines,
    Point,
    Scene,
    Shape,
)
from scoreseq.figures.writers.tex import tex

_UNIT = 0.4
"""Points to a unit of the scene. Three panels then span the text of an A4 page."""
_TALLEST = 15_000
"""TeX's lengths end a little above this many points."""
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}


def _at(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _path(points: tuple[Point, ...]) -> str:
    return "\n  --".join(map(_at, points)) if len(points) > 50 else "--".join(map(_at, points))


def _colour(colour: str, shape: Shape) -> str:
    return "ss" + theme.colour_name(colour, shape.tone)


def _paint(shape: Shape, unit: float) -> str:
    style, fading = theme.STYLES[shape.role], theme.FADED if shape.faded else 1
    options = []
    if style.fill != "none":
        options += [
            f"fill={_colour(style.fill, shape)}",
            f"fill opacity={style.opacity * fading:g}",
        ]
    if style.stroke != "none":
        width = shape.width if isinstance(shape, Arrow) else style.width
        options += [f"draw={_colour(style.stroke, shape)}", f"line width={width * unit:.2f}pt"]
        options += [f"draw opacity={fading}"] * shape.faded + ["densely dashed"] * style.dashed
    return ",".join(options)


def _node(place: Point, markup: str, size: float, options: str) -> str:
    x, y = place
    return rf"\node[{options}] at {_at((x, y + size * BASELINE))} {{{tex(markup)}}};"


def _commands(shape: Shape, unit: float) -> list[str]:
    style, paint = theme.STYLES[shape.role], _paint(shape, unit)
    match shape:
        case Dot():
            commands = [
                rf"\path[{paint}] {_at(shape.center)} circle ({shape.radius * unit:.2f}pt);"
            ]
            if size := shape.text_size:
                options = (
                    f"anchor=base,text={_colour(style.text, shape)},scale={size * unit / 10:.3f}"
                )
                commands.append(_node(shape.center, shape.text, size, options))
            return commands
        case Label():
            # Computer Modern runs wider than the page's font.
            options = (
                f"anchor={_ANCHORS[shape.anchor]},text={_colour(style.fill, shape)},"
                f"scale={shape.size * unit / 10.8:.3f}" + f",opacity={theme.FADED}" * shape.faded
            )
            return [_node(shape.place, shape.text, shape.size, options)]
        case Arrow():
            shaft, head = shape.outline()
            return [
                rf"\path[{paint},fill=none] {_path(shaft)};",
                rf"\path[{paint},draw=none] {_path(head)}--cycle;",
            ]
        case Box():
            frame = shape.frame
            rounding = min(shape.rounding, frame.width / 2, frame.height / 2) * unit
            corners = f"{_at((frame.x, frame.y))} rectangle {_at((frame.right, frame.bottom))}"
            return [rf"\path[{paint},rounded corners={rounding:.2f}pt] {corners};"]
        case Lines():
            return [rf"\path[{paint}] {_path(stroke)};" for stroke in shape.strokes]
        case Cells():
            x, y, side, _ = shape.frame
            cell = side / len(shape.rows)
            return [
                rf"\path[{paint}] "
                + " ".join(
                    f"{_at((x + run.start() * cell, y + k * cell))} rectangle "
                    f"{_at((x + run.end() * cell, y + (k + 1) * cell))}"
                    for run in re.finditer("1+", row)
                )
                + ";"
                for k, row in enumerate(shape.rows)
            ]
    raise TypeError(f"TikZ has no form for {type(shape).__name__}")


def tikz_document(scene: Scene, comments: Iterable[str]) -> str:
    """The scene on a page of its own size. Each comment must be one line."""
    unit = min(_UNIT, _TALLEST / scene.height)
    return "\n".join(
        [
            *(f"% {comment}" for comment in comments),
            "% For a paper, copy the tikzpicture. It needs the packages tikz and amssymb.",
            r"\documentclass{article}",
            r"\usepackage{tikz,amssymb}",
            r"\begin{document}",
            r"\setbox0=\hbox{%",
            rf"\begin{{tikzpicture}}[x={unit:.4f}pt,y=-{unit:.4f}pt,inner sep=0pt,line join=round]",
            *(rf"\definecolor{{ss{n}}}{{HTML}}{{{v[1:].upper()}}}" for n, v in theme.LIGHT.items()),
            rf"\useasboundingbox (0,0) rectangle {_at((scene.width, scene.height))};",
            *(
                c
                for shape in scene.shapes
                if shape.role not in theme.PAGE_ONLY
                for c in _commands(shape, unit)
            ),
            r"\end{tikzpicture}}",
            r"\pdfpagewidth=\wd0 \pdfpageheight=\ht0 \hoffset=-1in \voffset=-1in \shipout\box0",
            "\\end{document}\n",
        ]
    )
