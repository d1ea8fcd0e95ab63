"""Write a scene as SVG, either for the page or as a file that stands alone."""

import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape

from scoreseq.figures import theme
from scoreseq.figures.markup import runs
from scoreseq.figures.scene import (
    BASELINE,
    Arrow,
    Box,
    Cells,
    Dot,
    Frame,
    Gauge,
    Grip,
    Hotspot,
    Label,
    Lines,
    Orbit,
    Point,
    Scene,
    Shape,
    Spot,
)

_SCRIPT_SIZE = 0.72
_SCRIPT_DROP = {"sub": 0.22, "sup": -0.36}


def _points(points: tuple[Point, ...]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def _spots(spots: Sequence[Spot]) -> str:
    return " ".join(f"{along:.3f}" for spot in spots for along in spot)


def _rectangle(frame: Frame) -> str:
    x, y, width, height = frame
    return f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'


def _transform(place: Point | Orbit) -> str:
    # An orbit is written as a rotation. The page can then move the dot along the circle just by
    # interpolating each number.
    if isinstance(place, Orbit):
        x, y, radius, degrees = place
        return (
            f"translate({x:.1f} {y:.1f}) rotate({degrees:.2f}) translate(0 {-radius:.1f}) "
            f"rotate({-degrees:.2f})"
        )
    return f"translate({place[0]:.1f} {place[1]:.1f})"


@lru_cache(maxsize=512)
def _spans(markup: str, size: float) -> str:
    """The content of a text element, with italics, subscripts and superscripts."""
    spans, drop = [], 0.0
    for run in runs(markup):
        wanted = _SCRIPT_DROP.get(run.form, 0) * size
        attributes = ' font-style="italic"' if run.italic else ""
        if wanted:
            attributes += f' font-size="{size * _SCRIPT_SIZE:.1f}"'
        if wanted != drop:
            attributes += f' dy="{wanted - drop:.1f}"'
        text, drop = escape(run.text), wanted
        spans.append(f"<tspan{attributes}>{text}</tspan>" if attributes else text)
    return "".join(spans)


@lru_cache(maxsize=16)
def _filled_runs(rows: tuple[str, ...]) -> str:
    """The path of a table's filled cells, with one rectangle for each run of 1s."""
    return "".join(
        f"M{run.start()} {y}h{len(run[0])}v1H{run.start()}z"
        for y, row in enumerate(rows)
        for run in re.finditer("1+", row)
    )


def _element(shape: Shape, own: str, numeral: str) -> str:
    """The SVG element of a shape. It gets the attributes `own`, and a dot's text gets `numeral`."""
    match shape:
        case Dot():
            text = ""
            if size := shape.text_size:
                text = (
                    f'<text y="{size * BASELINE:.1f}" font-size="{size:.1f}"{numeral}>'
                    f"{escape(shape.text)}</text>"
                )
            circle = f'<circle r="{shape.radius:.1f}"/>'
            return f'<g {own} transform="{_transform(shape.place)}">{circle}{text}</g>'
        case Arrow():
            shaft, head = shape.outline()
            target = f'<path class="target" d="{_points(shaft)}"/>' if "data-action" in own else ""
            return (
                f'<g {own}>{target}<path d="{_points(shaft)}" stroke-width="{shape.width:.1f}"/>'
                f'<path d="{_points(head)}Z" stroke="none"/></g>'
            )
        case Label():
            x, y = shape.place
            anchor = "" if shape.anchor == "middle" else f' text-anchor="{shape.anchor}"'
            return (
                f'<text {own} x="{x:.1f}" y="{y + shape.size * BASELINE:.1f}" '
                f'font-size="{shape.size:.1f}"{anchor}>{_spans(shape.text, shape.size)}</text>'
            )
        case Box():
            return f'<rect {own} {_rectangle(shape.frame)} rx="{shape.rounding:.1f}"/>'
        case Lines():
            return f'<path {own} d="{"".join(map(_points, shape.strokes))}"/>'
        case Cells():
            x, y, side, _ = shape.frame
            place = f"{_transform((x, y))} scale({side / len(shape.rows):.4f})"
            return f'<g {own} transform="{place}"><path d="{_filled_runs(shape.rows)}"/></g>'
        case Hotspot():
            table = f'data-columns="{shape.columns}" data-rows="{shape.rows}"'
            return f"<rect {own} {_rectangle(shape.frame)} {table}/>"
        case Gauge():
            scale = f'data-direction="{shape.direction}" data-unit="{shape.unit:.4f}"'
            return f"<rect {own} {_rectangle(shape.frame)} {scale}/>"
    raise TypeError(f"SVG has no form for {type(shape).__name__}")


def _drag_attributes(grip: Grip) -> str:
    """The attributes that tell the page's scripts, and screen readers, how a shape is dragged."""
    kind, action, name, value, bounds, tabbed = grip
    own = (
        f' data-drag="{kind}" data-grip="{escape(action)}" tabindex="{0 if tabbed else -1}"'
        f' aria-label="{escape(name)}"'
    )
    if kind in ("player", "solid", "vector"):  # These move in two directions.
        return own + ' role="application"'
    return own + (
        f' role="slider" aria-valuenow="{value}" aria-valuemin="{bounds[0]}"'
        f' aria-valuemax="{bounds[-1]}"'
    )


def _for_the_page(shape: Shape) -> str:
    """A shape with the classes that colour it, and the attributes that the scripts read."""
    tone = "" if shape.tone is None else f" tone{shape.tone % theme.TONES}"
    withheld = f" withheld-{shape.withheld}" if shape.withheld else ""
    own = f'class="as-{shape.role}{tone}{withheld}"'
    if shape.faded:
        own += f' opacity="{theme.FADED}"'
    own += f' id="k-{shape.key}"'
    if shape.item:
        own += f' data-item="{shape.item}"'
    if shape.action:
        own += f' data-action="{escape(shape.action)}"'
    if shape.action and shape.name:
        role = "link" if shape.action.startswith("#") else "button"
        own += f' role="{role}" tabindex="0" aria-label="{escape(shape.name)}"'
    if shape.grip:
        own += _drag_attributes(shape.grip)
    if shape.gauge:
        own += f' data-gauge="k-{shape.gauge}"'
    if shape.depth:
        own += f' data-spots="{_spots(shape.depth.spots)}"'
    if shape.depth and shape.depth.normals:
        own += f' data-normals="{_spots(shape.depth.normals)}"'
    if shape.laps != (0, 0):
        own += ' data-laps="{} {}"'.format(*shape.laps)
    if isinstance(shape, Dot | Gauge) and shape.origin:
        own += f' data-origin="k-{shape.origin}"'
    return _element(shape, own, "")


def live_svg(scene: Scene) -> str:
    """The scene for the page, which colours it by class and moves its shapes by key."""
    focus = scene.focus or Frame(0, 0, scene.width, scene.height)
    own = f'class="scene" viewBox="0 0 {scene.width:g} {scene.height:g}"'
    own += ' id="scene" data-focus="{:g} {:g} {:g} {:g}"'.format(*focus)
    # What is inside an image is hidden from screen readers, controls included.
    role = "group" if any(shape.name or shape.grip for shape in scene.shapes) else "img"
    return (
        f'<svg {own} text-anchor="middle" role="{role}" aria-label="{escape(scene.description)}">'
        f"{''.join(map(_for_the_page, scene.shapes))}</svg>"
    )


def _for_a_file(shape: Shape) -> str:
    """A shape with its colours written out, in the light theme."""
    style = theme.STYLES[shape.role]
    fill, stroke, text = (
        theme.LIGHT.get(theme.colour_name(colour, shape.tone), "none")
        for colour in (style.fill, style.stroke, style.text)
    )
    own = f'fill="{fill}"'
    if style.opacity < 1:
        own += f' fill-opacity="{style.opacity}"'
    if stroke != "none":
        own += f' stroke="{stroke}" stroke-width="{style.width}"'
    if style.dashed:
        own += ' stroke-dasharray="5 4"'
    if shape.faded:
        own += f' opacity="{theme.FADED}"'
    return _element(shape, own, f' fill="{text}" stroke="none"')


def font_bytes(name: str) -> bytes:
    """The contents of one of the WOFF2 files in fonts/."""
    from pkgutil import get_data

    return get_data(__package__, f"fonts/{name}.woff2") or b""


def font_faces() -> str:
    """CSS that carries the page's fonts inside a file."""
    from base64 import b64encode

    return "".join(
        f"@font-face{{font-family:'{theme.FONT_NAME}';font-style:{style};src:url(data:font/woff2;"
        f"base64,{b64encode(font_bytes(file)).decode()})}}"
        for file, style in (("regular", "normal"), ("italic", "italic"))
    )


def standalone_svg(
    scene: Scene, permalink: str = "", *, fonts: bool = True, background: str = "paper"
) -> str:
    """The scene as an SVG file in the light theme, which needs no other file."""
    width, height = f"{scene.width:g}", f"{scene.height:g}"
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
            f'width="{width}" height="{height}" font-family="{theme.FONT_FAMILY}" '
            'text-anchor="middle" stroke-linejoin="round" role="img">',
            *([f"<metadata>{escape(permalink)}</metadata>"] if permalink else []),
            f"<title>{escape(scene.description)}</title>",
            *([f"<style>{font_faces()}</style>"] if fonts else []),
            f'<rect width="{width}" height="{height}" fill="{theme.background(background)}"/>',
            *(_for_a_file(shape) for shape in scene.shapes if shape.role not in theme.PAGE_ONLY),
            "</svg>\n",
        ]
    )
