"""Put together the HTML of the whole page."""

from html import escape
from typing import NamedTuple

from scoreseq.explorer.page.console import console_html
from scoreseq.explorer.page.elements import anchor, attributes, button, own_deck_anchor, text_input
from scoreseq.explorer.page.lesson import lesson_html, task_html
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.page.stage import bare_stage
from scoreseq.explorer.page.transport import transport_html
from scoreseq.explorer.page.widgets import rendered
from scoreseq.explorer.stories.state import State
from scoreseq.explorer.stories.story import Slide
from scoreseq.explorer.views import MENU, ROUTES
from scoreseq.explorer.words.reference import CITATION
from scoreseq.figures.markup import plain_text, typeset

_LONGEST_BRIEF = 42


class Remarks(NamedTuple):
    """A refusal or a notice from the last action. It is plain text, and no part of the link."""

    problem: str = ""
    notice: str = ""


def header_html(state: State) -> str:
    """The menu, and the commands that every view has."""
    here = "" if state.at_door else ROUTES[state.link.route].section
    menu = "".join(
        anchor(section, f"#/{route}", aria_current="page" if section == here else None)
        for section, route in MENU.items()
    )
    drawn = bool(state.story.steps)
    commands = (
        button("Share", data_dialog="share")
        + button("Export", data_dialog="export", disabled=not drawn)
        + button("Present", id="present", data_command="present", disabled=not drawn)
    )
    return (
        f'<header id="masthead">{anchor("Score sequences", "#/", class_="brand")}'
        f'<nav aria-label="Views">{menu}</nav><div class="commands">{commands}</div></header>'
    )


def _tabs(state: State) -> str:
    """The tabs of the views that share this one's entry in the menu."""
    here, tabs = ROUTES[state.link.route], []
    for route, entry in ROUTES.items():
        if not entry.tab or entry.section != here.section:
            continue
        is_here = entry == here
        if route == "deck":  # Its tab is the example lesson, and not any deck.
            is_here = is_here and not state.link.has("cards") and not state.link.has("card1")
        tabs.append(anchor(entry.tab, f"#/{route}", aria_current="page" if is_here else None))
        if route == "deck":
            tabs.append(own_deck_anchor("My deck"))
    own = attributes(class_="tabs", aria_label=here.section)
    return f"<nav{own}>{''.join(tabs)}</nav>" if tabs else ""


def _introduction(state: State) -> str:
    return (
        f'<div id="introduction"><h1>{typeset(state.view.title)}</h1>'
        f"<p>{typeset(state.view.about)}</p>{_tabs(state)}</div>"
    )


def _examples(state: State) -> str:
    items = "".join(f"<li>{anchor(label, link)}</li>" for label, link in state.view.examples)
    return f"<ul>{items}</ul>"


def _resizing() -> str:
    return (
        '<span class="resizing">'
        + button("−", id="remove-player", data_action="remove", aria_label="Remove player")
        + '<span aria-hidden="true">players</span>'
        + button("+", id="add-player", data_action="add", aria_label="Add player")
        + "</span>"
    )


def _tools(state: State) -> str:
    actions, tools = state.view.actions, [*state.view.tools, *state.story.tools]
    settings = _resizing() if "remove" in actions else ""
    settings += rendered(*(tool for tool in tools if tool.folded))
    examples = f'<details id="examples"><summary>Examples</summary>{_examples(state)}</details>'
    return (
        '<div class="tools">'
        + (examples if len(state.view.examples) > 1 else "")
        + (button("Random", id="random", data_action="random") if "random" in actions else "")
        + rendered(*(tool for tool in tools if not tool.folded))
        + (f'<span id="settings">{settings}</span>' if settings else "")
        + "</div>"
    )


def _inputs(state: State) -> str:
    """The row of input fields and tools. Its button More unfolds those that are hidden."""
    view, story = state.view, state.story
    more = button("More", id="more", data_command="more", aria_expanded="false")
    if not view.fields:
        return more
    fields = "".join(
        text_input(
            field,
            story.values[field.key].replace(",", ", ")
            if field.key in story.values
            else state.link.get(field.key),
            invalid=bool(story.refusal),
        )
        for field in view.fields
    )
    return (
        f'<div id="inputs"><form id="form-{state.link.route}" data-action="submit">{fields}'
        f'<button type="submit" class="primary">Show</button></form>{_tools(state)}{more}</div>'
    )


def _messages(state: State, remarks: Remarks) -> tuple[str, str]:
    """The messages that go above the figure, and those that go beside the caption.

    A refusal that has a figure goes beside, so that a drag into it and out again moves nothing.
    """
    problem = remarks.problem or state.story.refusal
    beside = bool(state.story.steps) and not remarks.problem
    own = attributes(id="alert", role="alert", class_="beside" if beside else None)
    alert = f"<p{own}>{escape(problem)}</p>" if problem else ""
    notes = " ".join(filter(None, [escape(remarks.notice), *map(typeset, state.story.notes)]))
    noted = f'<p id="notes" role="status">{notes}</p>' if notes else ""
    if state.story.banner:
        title, text = map(typeset, state.story.banner)
        heading = f"<h2>{title}</h2>" if title else ""
        noted += f'<div id="banner">{heading}<p>{text}</p></div>'
    if state.story.lecturer_notes:
        own = attributes(id="lecturer-notes", aria_label="The lecturer’s notes", role="note")
        noted += f"<div{own}>{typeset(state.story.lecturer_notes)}</div>"
    return (noted, alert) if beside else (alert + noted, "")


def caption_html(slide: Slide) -> str:
    source = f' <span class="source">{prose(slide.source)}</span>' if slide.source else ""
    return f"<strong>{typeset(slide.opening)}</strong> {prose(slide.text)}{source}"


def _outcome(state: State) -> str:
    story = state.story
    if not story.result:
        return ""
    lines = "".join(f'<p tabindex="0">{typeset(line)}</p> ' for line in story.result)
    brief = "brief" if len(plain_text(story.result[0])) <= _LONGEST_BRIEF else ""
    related = "".join(anchor(offer.label, offer.link) for offer in story.related)
    return (
        '<section id="outcome" aria-labelledby="result-title"><h2 id="result-title">Result</h2>'
        f'<div class="related">{related}</div>'
        f'<div id="result" class="{brief}" role="group" aria-label="The result">'
        f"{lines}</div></section>"
    )


def _mode_controls(state: State) -> str:
    """The few controls that replace the header when presenting, or inside another page."""
    reveal = button(
        "Result", id="reveal", class_="switch", data_command="reveal", aria_pressed="false"
    )
    notes = button("Notes", class_="switch", data_command="notes", aria_pressed="false")
    return (
        f'<div id="presenting">{notes if state.story.lecturer_notes else ""}'
        f"{reveal if state.story.result else ''}"
        f"{button('Leave', id='leave', data_command='leave', title='Stop presenting (Esc)')}</div>"
        + anchor("Open in full", state.link, id="breakout", target="_blank", rel="noopener")
    )


def footer_html() -> str:
    return (
        f'<footer id="footer">{typeset(CITATION)} {anchor("Licences", "licences.html")} '
        f"{button('Keyboard shortcuts', id='keys', data_dialog='keys')}</footer>"
    )


def main_html(state: State, slide: Slide | None, stage: str, remarks: Remarks, top: str) -> str:
    """The HTML of `<main>`: `top`, then the figure in `stage`, its caption and its controls."""
    story = state.story
    # The styles use these classes, since a :has() would be tested again for each shape that moves.
    kinds = {
        f"route-{state.link.route}": True,
        "taught": bool(story.lesson),
        "stated": bool(story.lesson and story.lesson.statement),
        "chaptered": bool(story.lesson and story.lesson.contents),
        "empty": slide is None,
    }
    caption = f'<p id="caption">{caption_html(slide)}</p>' if slide else ""
    lesson = lesson_html(state, story.lesson) if story.lesson else ""
    task = task_html(story.lesson) if story.lesson else ""
    above, beside = _messages(state, remarks)
    return (
        f'<main id="main" class="{" ".join(k for k in kinds if kinds[k])}">'
        f'<div id="screen"><div id="show">{top}{lesson}'
        f'<div id="messages">{above}</div>{stage}{beside}{caption}{task}'
        f'<div id="transport">{transport_html(state)}{_mode_controls(state)}</div></div>'
        f"{_outcome(state)}</div>{rendered(*story.appendix)}</main>"
    )


def page_html(state: State, slide: Slide | None, stage: str, remarks: Remarks) -> str:
    """The whole content of `#app`."""
    if state.story.programs:
        stage = console_html(state.story.programs)
    elif slide is None:
        stage = bare_stage(f"<h2>Or start from an example</h2>{_examples(state)}")
    top = _introduction(state) + _inputs(state)
    return header_html(state) + main_html(state, slide, stage, remarks, top) + footer_html()


def outline(state: State, slide: Slide | None) -> dict[str, object]:
    """What the page's scripts need to know of a state, besides its HTML."""
    return {
        "title": plain_text(state.view.title),
        "route": state.link.route,
        "link": str(state.link.put(step=None)),
        "permalink": str(state.permalink()),
        "steps": [step.name for step in state.story.steps],
        "index": state.index,
        "card": state.story.card,
        "caption": plain_text(f"{slide.opening} {slide.text}") if slide else "",
        "job": state.story.job,
    }
