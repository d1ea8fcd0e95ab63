"""The colours and strokes of each role. The page's CSS, SVG files and TikZ all use this table."""

from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.notation import quoted

FONT_NAME = "Scoreseq Serif"
FONT_FAMILY = f"'{FONT_NAME}', 'STIX Two Text', 'Times New Roman', Times, serif"
FADED = 0.48

# Okabe and Ito's colour-blind-safe hues, deepened or lightened until numerals on them reach 4.5:1.
TONES = 6
LIGHT = {
    "paper": "#fcfbf8",
    "ink": "#1f2124",
    "muted": "#63666b",
    "faint": "#a3a5a8",
    "rule": "#e1dfd9",
    "accent": "#0b62a4",
    "alarm": "#b9232a",
    "mark": "#f2c53d",
    "neutral": "#4d5b6a",
    "tone0": "#0069aa",
    "tone1": "#c24e00",
    "tone2": "#007d5c",
    "tone3": "#a8478c",
    "tone4": "#8a6b00",
    "tone5": "#54459f",
}
DARK = {
    "paper": "#17191d",
    "ink": "#ecebe7",
    "muted": "#a7aab0",
    "faint": "#71757c",
    "rule": "#33363c",
    "accent": "#7dbdf2",
    "alarm": "#ff8585",
    "mark": "#b8962e",
    "neutral": "#b3c0ce",
    "tone0": "#62b5ee",
    "tone1": "#f7964f",
    "tone2": "#45c9a0",
    "tone3": "#e596cb",
    "tone4": "#e0c850",
    "tone5": "#aa9ff5",
}


class Style(NamedTuple):
    """How a role looks. Colours are names in the palette, and "tone" means the shape's own."""

    fill: str = "none"
    stroke: str = "none"
    width: float = 1
    opacity: float = 1
    """The opacity of the fill."""
    dashed: bool = False
    text: str = "paper"
    """The colour of a dot's numeral."""


STYLES = {
    "ink": Style(fill="ink"),
    "muted": Style(fill="muted"),
    "paper": Style(fill="paper"),
    "toned": Style(fill="tone"),
    "alarm": Style(fill="alarm"),
    "dot": Style(fill="tone", stroke="paper", width=1.4),
    "speck": Style(fill="tone"),
    "hollow": Style(fill="paper", stroke="tone", width=1.5, text="tone"),
    "rule": Style(stroke="rule"),
    "axis": Style(stroke="faint", width=1.5),
    "bound": Style(stroke="muted", width=1.5, dashed=True),
    "curve": Style(stroke="tone", width=2.2),
    "thread": Style(stroke="tone", width=0.9),
    "wisp": Style(stroke="tone", width=0.45),
    "emphasis": Style(stroke="tone", width=4),
    "fault": Style(stroke="alarm", width=3.5),
    "outline": Style(stroke="ink", width=2),
    "block": Style(fill="tone", stroke="tone", width=1.4, opacity=0.1),
    "torn": Style(fill="tone", stroke="tone", width=1.8, opacity=0.1, dashed=True),
    "wash": Style(fill="tone", opacity=0.12),
    "shade": Style(fill="tone", opacity=0.08),
    "bar": Style(fill="tone", opacity=0.6),
    "below": Style(fill="faint", opacity=0.45),
    "band": Style(fill="mark", opacity=0.33),
    "danger": Style(fill="alarm", opacity=0.13),
    "arrow": Style(fill="tone", stroke="tone"),
    "bundle": Style(fill="faint", stroke="faint"),
    "flipped": Style(fill="ink", stroke="ink"),
    "shared": Style(fill="tone", stroke="tone", width=1.4, dashed=True),
    "shared-bold": Style(fill="ink", stroke="ink", width=3, dashed=True),
    "tag": Style(fill="paper", text="tone"),
    "shortfall": Style(fill="alarm", opacity=0.35),
    "area": Style(fill="tone", opacity=0.28),
    "ghost": Style(fill="paper", stroke="accent", width=1.5, dashed=True, text="accent"),
    "advice": Style(fill="accent", stroke="accent"),
    "count": Style(text="muted"),
    "point": Style(fill="mark", opacity=0.55),
    "dial": Style(fill="accent", stroke="accent", width=2, opacity=0.06),
    "knob": Style(fill="accent", stroke="paper", width=1.5),
    "unseen": Style(),
}
PAGE_ONLY = ("unseen", "knob")
"""The roles that an exported figure leaves out."""


def colour_name(colour: str, tone: int | None) -> str:
    """The palette's name for a style's colour on a shape with this tone."""
    if colour != "tone":
        return colour
    return "neutral" if tone is None else f"tone{tone % TONES}"


def background(name: str) -> str:
    """The colour behind an exported figure."""
    colours = {"paper": LIGHT["paper"], "white": "#ffffff", "clear": "none"}
    if not isinstance(name, str) or name not in colours:
        raise ScoreSeqError(f"The background is one of {', '.join(colours)}, not {quoted(name)}.")
    return colours[name]


def _variables(palette: dict[str, str]) -> str:
    return "".join(f"--{name}:{value};" for name, value in palette.items())


def _rule(role: str, style: Style) -> str:
    """The CSS rule for a role."""
    fill, stroke = (c if c == "none" else f"var(--{c})" for c in (style.fill, style.stroke))
    dashes = "stroke-dasharray:5 4;" if style.dashed else ""
    return (
        f".scene .as-{role}{{fill:{fill};stroke:{stroke};stroke-width:{style.width};"
        f"fill-opacity:{style.opacity};{dashes}"
        f"--numeral:var(--{style.text})}}"
    )


def stylesheet(*, dark: bool = True) -> str:
    """The palettes and roles as CSS for the page."""
    dark_rule = f"@media screen and (prefers-color-scheme:dark){{:root{{{_variables(DARK)}}}}}"
    return "\n".join(
        [
            f":root{{{_variables(LIGHT)}--serif:{FONT_FAMILY};--tone:var(--neutral)}}",
            dark_rule if dark else "",
            *(f".tone{k}{{--tone:var(--tone{k})}}" for k in range(TONES)),
            *(f".about-{name}{{--about:var(--{name})}}" for name in LIGHT),
            *(_rule(role, style) for role, style in STYLES.items()),
        ]
    )
