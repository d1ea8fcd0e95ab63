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
"""How many points one unit of the scene is. Three panels then fit across an A4 page."""
_TALLEST = 15_000
"""The greatest height in points. TeX cannot handle a length that is much greater."""
_PICA = 12
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}


def _at(point: Point) -> str:
    return f"({point[0]:.1f},{point[1]:.1f})"


def _path(points: tuple[Point, ...]) -> str:
    """The points joined by straight lines. A long path is split, as TeX limits a line's length."""
    return "\n  --".join(map(_at, points)) if len(points) > 50 else "--".join(map(_at, points))


def _colour(colour: str, shape: Shape) -> str:
    return "ss" + theme.colour_name(colour, shape.tone)


def _fading(shape: Shape) -> float:
    return theme.FADED if shape.faded else 1


def _paint(shape: Shape, unit: float) -> str:
    """The TikZ options that fill and outline the shape as its role asks."""
    style, fading = theme.STYLES[shape.role], _fading(shape)
    options = []
    if style.fill != "none":
        options += [
            f"fill={_colour(style.fill, shape)}",
            f"fill opacity={style.opacity * fading:g}",
        ]
    if style.stroke != "none":
        width = shape.width if isinstance(shape, Arrow) else style.width
        options += [f"draw={_colour(style.stroke, shape)}", f"line width={width * unit:.2f}pt"]
        if shape.faded:
            options.append(f"draw opacity={fading}")
        if style.dashed:
            options.append("densely dashed")
    return ",".join(options)


def _node(place: Point, markup: str, size: float, options: str) -> str:
    x, y = place
    return rf"\node[{options}] at {_at((x, y + size * BASELINE))} {{{tex(markup)}}};"


def _cells(shape: Cells, unit: float) -> list[str]:
    """The filled cells as TeX's own rules, in one node.

    A rule takes a small part of the memory that a TikZ rectangle does, and pdflatex runs out at
    about 36,000 of those. The cells are set one pica wide, and the node is scaled to its place.
    """
    style = theme.STYLES[shape.role]
    x, y, side, _ = shape.frame
    scale = side * unit / (len(shape.rows) * _PICA)
    options = (
        f"anchor=north west,outer sep=0pt,text={_colour(style.fill, shape)},"
        f"text opacity={style.opacity * _fading(shape):g},scale={scale:.6f}"
    )
    rows = []
    for row in shape.rows:
        runs = "".join(rf"\r{len(gap)},{len(run)};" for gap, run in re.findall("(0*)(1+)", row))
        rows.append(rf"\vbox to1pc{{\hbox{{{runs}}}\vss}}")
    return [
        rf"\node[{options}] at {_at((x, y))} {{\vbox{{\offinterlineskip",
        r"\def\r#1,#2;{\kern#1pc\vrule width#2pc height1pc}% a gap, then filled cells",
        *rows,
        "}};",
    ]


def _commands(shape: Shape, unit: float) -> list[str]:
    """The lines of TikZ that draw one shape."""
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
                f"scale={shape.size * unit / 10.8:.3f}"
            )
            if shape.faded:
                options += f",opacity={theme.FADED}"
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
            return _cells(shape, unit)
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
