"""The HTML of the stage, which is the figure's area, and of the buttons that choose its panels."""

from scoreseq.explorer.page.elements import attributes, button
from scoreseq.explorer.stories.story import Story
from scoreseq.figures.layout import LAYOUTS, Layout
from scoreseq.figures.scene import Scene
from scoreseq.figures.writers.svg import live_svg

_TALLEST_UNSCROLLED, _TALLEST_UNSCROLLED_OVERVIEW = 1.25, 1.5
"""A figure that is up to so many times too tall is shrunk to fit, and a taller one scrolls.

The second limit is for a reader who has opened all the panels, and wants to see them at once.
"""
_BESIDE_WORDS = Layout(1, 520, 372)
"""A large screen with all the words on its left. Two slots would leave a lone picture small."""


def _tabs(scene: Scene, layout: Layout) -> str:
    if len(scene.slots) < 2:
        return ""
    tabs = ""
    for key, label, frame in scene.slots:
        is_on_show = bool(frame) and not layout.all_open
        tabs += button(
            label,
            id=f"panel-{key}",
            class_="leading" if is_on_show and not layout.chosen else None,
            data_panel=key,
            aria_pressed=str(is_on_show).lower(),
        )
    return tabs + button(
        "all",
        id="all-panels",
        data_command="all-panels",
        aria_label="Keep all pictures open",
        aria_pressed=str(layout.all_open).lower(),
    )


def _magnifier(scene: Scene, layout: Layout) -> str:
    if not scene.magnifiable and layout.zoom == 1:
        return ""
    return "".join(
        button(
            sign,
            id=f"zoom-{way}",
            data_command=f"zoom-{way}",
            aria_label=f"Zoom {way}",
            aria_disabled=idle,
        )
        for sign, way, idle in (
            ("−", "out", "true" if layout.zoom == 1 else None),
            ("+", "in", None if scene.magnifiable else "true"),
        )
    )


def screen_for(story: Story, layout: str, beside: str, *, presented: bool) -> Layout:
    """The layout of a story's figure: `beside` if it has prose beside it, and else `layout`."""
    lesson = story.lesson
    name = beside if beside and lesson else layout
    has_full_height = lesson and not lesson.statement  # A statement's caption is under its figure.
    screen = _BESIDE_WORDS if has_full_height and name == "pair" else LAYOUTS[name]
    return screen._replace(hints=not presented)


def bare_stage(content: str) -> str:
    """A stage that holds other HTML in place of a figure."""
    return f'<div id="stage">{content}</div><div id="panels"></div>'


def stage_html(scene: Scene, layout: Layout, *, result: bool) -> str:
    """The stage with its figure, and under it the buttons for the panels and for the `result`."""
    zoomed = layout.zoom > 1 and layout.chosen in (slot.key for slot in scene.slots)
    excess = _TALLEST_UNSCROLLED_OVERVIEW if layout.all_open else _TALLEST_UNSCROLLED
    tallest = excess * layout.height / layout.width
    long = not zoomed and scene.height / scene.width > tallest
    own = ""
    if zoomed:
        own = attributes(class_="zoomed", style=f"--zoom:{layout.zoom}", tabindex="0")
    elif long:
        aspect = f"--aspect:{layout.width / layout.height:.2f}"
        own = attributes(class_="long", style=aspect, tabindex="0")
    magnifier = _magnifier(scene, layout if zoomed else layout._replace(zoom=1))
    return (
        f'<div id="stage"{own}>{live_svg(scene)}</div>'
        f'<div id="panels" role="group" aria-label="Pictures">{_tabs(scene, layout)}'
        + (f'<span class="magnifier">{magnifier}</span>' if magnifier else "")
        + (button("Result", id="to-result", data_scroll="outcome") if result else "")
        + "</div>"
    )
