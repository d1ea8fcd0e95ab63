"""The opening page, drawn when the site is built so that it shows before Python arrives."""

from scoreseq.explorer.page.shell import Remarks, page_html
from scoreseq.explorer.page.stage import bare_stage
from scoreseq.explorer.state import state_of
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.writers.svg import live_svg


def opening_html() -> str:
    """The bare address, with its figure in each layout. The style sheet shows the one that fits."""
    state = state_of("")
    slide = state.story.steps[state.index].slide()
    figures = (
        live_svg(slide.figure(LAYOUTS[name]), keyed=False, kind=f"for-{name}")
        for name in ("wide", "pair", "tablet", "phone")
    )
    return page_html(state, slide, bare_stage("".join(figures)), Remarks())
