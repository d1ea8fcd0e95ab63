"""A story or a deck as one HTML file that steps, moves and presents without Python.

The file holds each step as the page would be sent it, for a large screen and for a phone. The
page's own scripts play them: see site/js/web-page/. The browser that saves the file puts in the
style sheet and the script, at the marks STYLES and SCRIPT.
"""

import json
import re
import zlib
from base64 import b64encode
from collections.abc import Callable, Sequence
from dataclasses import replace
from html import escape, unescape
from itertools import groupby

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import Link, permalink
from scoreseq.explorer.page.dialogs import dialog
from scoreseq.explorer.page.elements import anchor, button
from scoreseq.explorer.page.shell import Remarks, main_html, outline
from scoreseq.explorer.page.stage import screen_for, stage_html
from scoreseq.explorer.stories.long_work import finished
from scoreseq.explorer.stories.state import State, state_of
from scoreseq.explorer.stories.story import Step
from scoreseq.explorer.words.reference import CITATION
from scoreseq.figures.markup import literal, plain_text, typeset
from scoreseq.figures.scene import untouchable

STYLES, SCRIPT = "/*STYLES*/", "/*SCRIPT*/"
LARGEST_RECORDING = 310_000
"""The characters that a story's steps may take. With styles, fonts and script that is 500 KB."""
_ONLY_LIVE = "(This picture can be changed only on the live page.)"
_LONGEST_RUNS = (40, 8, 2)
_SCREENS = {"large": ("wide", "phone"), "small": ("phone", "snug")}
_REPEATED = re.compile(r'(?=<\w+ class="as-|<option|</select|</svg)')
"""Where a step's HTML is cut into pieces, which many steps have in common."""
_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:"
)

Progress = Callable[[float], None]


def _heading(state: State) -> str:
    return literal(state.story.title) or state.view.title


def _without_controls(state: State) -> State:
    """The state without the controls that need Python, such as the links to other chapters."""
    story, lesson = state.story, state.story.lesson
    if lesson:
        question = lesson.question and lesson.question._replace(buttons=())
        goal = lesson.goal and lesson.goal._replace(text=f"{lesson.goal.text} {_ONLY_LIVE}")
        lesson = lesson._replace(
            contents=(), side_trips=(), buttons=(), question=question, goal=goal
        )
    return replace(state, story=replace(story, lesson=lesson, appendix=(), pager=None))


def _step_html(state: State, layouts: tuple[str, str], site: str) -> str:
    slide = state.story.steps[state.index].slide()
    screen = screen_for(state.story, *layouts, presented=True)
    scene = untouchable(replace(slide.figure(screen), slots=(), magnifiable=""))
    notes = button("Notes", class_="switch", data_command="notes", aria_pressed="false")
    header = (
        f'<header id="masthead"><h1>{typeset(_heading(state))}</h1><div class="commands">'
        + (notes if state.story.lecturer_notes else "")
        + anchor("Live page", state.link, id="live")
        + f"{button('Present', id='present', data_command='present')}</div></header>"
    )
    stage = stage_html(scene, screen, result=bool(state.story.result))
    html = header + main_html(state, slide, stage, Remarks(), "")
    return html.replace('<a href="#', f'<a target="_blank" rel="noopener" href="{escape(site)}#')


def _packed(states: list[State], pages: dict[str, list[str]]) -> str:
    """The recording as compressed JSON in base64. Each piece of HTML is stored once."""
    numbers: dict[str, int] = {}
    screens = {
        screen: [
            [numbers.setdefault(piece, len(numbers)) for piece in _REPEATED.split(html)]
            for html in steps
        ]
        for screen, steps in pages.items()
    }
    meanings: dict[str, object] = {}
    unexplained = set(re.findall('data-term="([^"]*)"', "".join(numbers)))
    while unexplained:
        term = unexplained.pop()
        meanings[unescape(term)] = html = dialog(f"term {unescape(term)}", "")["html"]
        unexplained |= set(re.findall('data-term="([^"]*)"', str(html)))
        unexplained -= set(map(escape, meanings))
    unused = ("link", "permalink", "steps")
    recording = {
        "names": [step.name for step in states[0].story.steps],
        "outlines": [
            {key: value for key, value in outline(s, s.slide()).items() if key not in unused}
            for s in states
        ],
        "pieces": list(numbers),
        "screens": screens,
        "meanings": meanings,
    }
    text = json.dumps(recording, ensure_ascii=False, separators=(",", ":"), sort_keys=True)
    return b64encode(zlib.compress(text.encode(errors="replace"), 9)).decode()


def _thinned(steps: Sequence[Step], most: int) -> list[int]:
    """The indices of the steps to keep, if a run such as turn-1, turn-2, … may have only `most`."""
    kept: list[int] = []
    for _, members in groupby(range(len(steps)), lambda k: steps[k].run):
        run = list(members)
        kept += run if len(run) <= most else [*run[: most - 1], run[-1]]
    return kept


def _states(whole: State, kept: Sequence[int], progress: Progress) -> list[State]:
    """The state at each of the steps that are kept, in a story that has only those."""
    titles, left_out = whole.titles(), len(whole.story.steps) - len(kept)
    notes = [f"To keep this file small, {left_out} similar steps are only on the live page."]
    states = []
    for place, index in enumerate(kept):
        state = _without_controls(finished(state_of(str(whole.at(index)))))
        steps = [state.story.steps[k]._replace(title=literal(titles[k])) for k in kept]
        story = replace(state.story, steps=steps, notes=notes if left_out else ())
        states.append(replace(state, story=story, index=place))
        progress((place + 1) / len(kept))
    return states


def _recording(whole: State, site: str, progress: Progress) -> str:
    """Record the steps. A deck is always recorded whole.

    If a story is too large, steps of its long runs are left out, and after that the phone's layout.
    """
    steps, is_deck = whole.story.steps, whole.link.route == "deck"
    choices = [_thinned(steps, most) for most in ([len(steps)] if is_deck else _LONGEST_RUNS)]
    for kept, _ in groupby(choices):
        states = _states(whole, kept, progress)
        pages = {
            screen: [_step_html(state, layouts, site) for state in states]
            for screen, layouts in _SCREENS.items()
        }
        recording = _packed(states, pages)
        if is_deck or len(recording) <= LARGEST_RECORDING:
            return recording
    recording = _packed(states, {"large": pages["large"]})
    if len(recording) > LARGEST_RECORDING:
        raise ScoreSeqError(
            "This story is too large for a web page of 500 KB. Choose a smaller example, or add "
            "the steps that you need to a deck, and export that."
        )
    return recording


def web_page_html(address: str, progress: Progress = lambda _: None) -> str:
    """The file for what an address shows, with STYLES and SCRIPT still to be put in."""
    whole = state_of(address)
    recording = _recording(whole, permalink(address, Link("")).removesuffix("#/"), progress)
    live = escape(permalink(address, whole.link.put(step=None)))
    return (
        '<!doctype html>\n<html lang="en" data-mode="" class="exported"><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta name="color-scheme" content="light dark"><style>{STYLES}</style>'
        f"<title>{escape(plain_text(_heading(whole)))}</title><body>"
        '<div id="app"><noscript>Turn JavaScript on to see the steps.</noscript></div>'
        f'<footer id="footer">{typeset(CITATION)} '
        f'<a href="{live}">Try your own examples on the live page.</a></footer>'
        f'<script type="text/plain" id="recording">{recording}</script>'
        f'<script type="module">{SCRIPT}</script></body></html>\n'
    )
