"""The Export dialog, which lists the files that can be saved and the options for their looks."""

from scoreseq.explorer.inputs.stakes import is_staked
from scoreseq.explorer.page.elements import attributes, button, options
from scoreseq.explorer.stories.state import State
from scoreseq.figures.layout import PRINT

_PANELS = "Panels (until you change them, each step has its own)"
_BACKGROUNDS = {"paper": "Paper", "white": "White", "clear": "Clear"}


def _tick(name: str, label: str, checked: bool = True) -> str:
    return f'<label><input type="checkbox"{attributes(name=name, checked=checked)}>{label}</label>'


def _panel_ticks(state: State) -> str:
    slide = state.slide()
    slots = slide.figure(PRINT).slots if slide else ()
    if len(slots) < 2:
        return ""
    ticks = "".join(_tick(f"panel-{key}", label, bool(frame)) for key, label, frame in slots)
    return f'<fieldset class="ticks"><legend>{_PANELS}</legend>{ticks}</fieldset>'


def _gif_range(state: State) -> str:
    names = {str(k): title for k, title in enumerate(state.titles())}
    if len(names) < 2:
        return ""
    first, last = options(names, "0"), options(names, str(len(names) - 1))
    return (
        f'<div class="row"><label class="row">GIF from <select name="first">{first}</select>'
        f'</label><label class="row">to <select name="last">{last}</select></label></div>'
    )


def _looks(state: State) -> str:
    return (
        '<details id="looks"><summary>Panels, background and steps</summary><div>'
        f"{_panel_ticks(state)}"
        '<div class="row ticks"><label class="row">Background <select name="background">'
        f"{options(_BACKGROUNDS)}</select></label>{_tick('signed', 'Print the link')}</div>"
        f"{_gif_range(state)}</div></details>"
    )


def export_form(state: State) -> str:
    choices = [
        ("svg", "SVG", "This step, for slides and the web"),
        ("png", "PNG", "This step, as a picture"),
        ("tikz", "TikZ", "This step, for pdflatex"),
        ("handout", "Handout", "Every step with its caption, to open and print"),
    ]
    if len(state.story.steps) > 1:
        choices.insert(3, ("gif", "GIF", "The story in motion, or a range of its steps"))
    if state.link.route != "worksheet":  # Only Python can mark a worksheet's answers.
        use = "One file that steps, moves and presents, with no Python and no network"
        choices.insert(0, ("web-page", "Web page", use))
    if state.story.python:
        choices.append(("python", "Copy as Python", "The lines that work this example out"))
    choices.append(("console", "Open in Python", "This example, in the page’s own console"))
    if state.link.route == "tournament" and not state.story.refusal:
        choices.append(("table", "CSV", "The cross-table, with names"))
        if not is_staked(state.link):
            choices += [
                ("digraph6", "digraph6", "The games, for nauty"),
                ("sage", "Sage", "The games in digraph6, for Sage, without the &amp;"),
            ]
    rows = "".join(
        f"<li>{button(label, data_export=kind)}<span>{use}</span></li>"
        for kind, label, use in choices
    )
    return f'<form><ul class="choices">{rows}</ul>{_looks(state)}</form>'
