"""All the steps of a story as one HTML file to print."""

from collections.abc import Callable
from html import escape

from scoreseq.explorer.page.statement import statement_body, title
from scoreseq.explorer.reference import CITATION
from scoreseq.explorer.state import State
from scoreseq.explorer.story import Slide
from scoreseq.explorer.views.paper.statements import statements
from scoreseq.figures.layout import PRINT, shortened
from scoreseq.figures.markup import plain_text, typeset
from scoreseq.figures.theme import FONT_FAMILY, LIGHT
from scoreseq.figures.writers.svg import font_faces, standalone_svg

_LONGEST_LINK = 160  # in ems: three lines
_STYLE = f"""
@page {{ margin: 14mm }}
body {{ max-width: 182mm; margin: 1em auto; font: 11pt/1.35 {FONT_FAMILY}; color: {LIGHT["ink"]} }}
h1 {{ margin: 0; font-size: 17pt }}
p {{ margin: 0.3em 0; overflow-wrap: anywhere }}
figure {{ margin: 0.9em 0; border-top: 1px solid {LIGHT["rule"]}; break-inside: avoid }}
svg {{ display: block; width: 100%; height: auto }}
svg > rect:first-of-type {{ fill: none }}
ul {{ columns: 3; padding: 0; list-style: none; font-size: 9pt }}
.displayed {{ margin: 0.5em; text-align: center }}
math {{ margin: 0 0.3em }}
sub, sup {{ line-height: 0 }}
a, header, .source {{ color: {LIGHT["muted"]}; font-size: 9pt }}
.formula, .binomial, .source {{ white-space: nowrap }}
.binomial::before {{ content: "C(" }}
.binomial > :first-child::after {{ content: ", " }}
.binomial::after {{ content: ")" }}
"""


def _caption(slide: Slide) -> str:
    source = f' <span class="source">{typeset(slide.source)}</span>' if slide.source else ""
    return f"<strong>{typeset(slide.heading)}.</strong> {typeset(slide.text)}{source}"


def _picture(state: State, slide: Slide) -> str:
    """A long list cannot break across pages, so the story's table stands in for it."""
    if state.story.tall:
        return ""
    scene = slide.figure(PRINT)
    listed = state.story.table and scene.height > PRINT.height
    return "" if listed else standalone_svg(scene, fonts=False)


def _statement(state: State) -> str:
    if state.link.route != "paper" or not state.story.lesson:
        return ""
    statement = statements()[state.story.lesson.place + 1]
    return f"<h2>{title(statement)}</h2>{statement_body(statement, typeset)}"


def handout_html(state: State, permalink: str, progress: Callable[[float], None]) -> str:
    """A page that needs no other file."""
    view, steps = state.view, state.story.steps
    figures = []
    for number, step in enumerate(steps, start=1):
        slide = step.slide()
        figures.append(
            f"<figure>{_picture(state, slide)}"
            f"<figcaption>{number}. {_caption(slide)}</figcaption></figure>"
        )
        progress(number / len(steps))
    result = "; ".join(map(typeset, state.story.result))
    if state.story.table:
        figures.append(f"<ul>{''.join(f'<li>{escape(row)}' for row in state.story.table)}</ul>")
    link, shown = escape(permalink), escape(shortened(permalink, _LONGEST_LINK, 1))
    return (
        '<!doctype html>\n<html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(plain_text(view.title))}</title><style>{font_faces()}{_STYLE}</style>"
        f"<header>{typeset(CITATION)}</header><h1>{typeset(view.title)}</h1>"
        f"<p>{typeset(view.about)}</p><p><a "
        f'href="{link}">{shown}</a></p>'
        + _statement(state)
        + "\n".join(figures)
        + (f"<p><strong>Result.</strong> {result}</p>" if result else "")
        + "</html>\n"
    )
