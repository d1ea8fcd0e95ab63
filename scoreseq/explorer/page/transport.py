"""The transport that steps through every view's story, as HTML."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from scoreseq.explorer.page.elements import attributes, button, options
from scoreseq.explorer.page.widgets import rendered
from scoreseq.explorer.state import State
from scoreseq.explorer.story import Step

_SPEEDS = ("0.5", "1", "2", "4")
_MOST_CHIPS = 9
_MOST_NOTCHES = 30
_MOST_LETTERS_BESIDE_PROSE = 60
_ICONS = {
    "previous": '<path d="M15 5l-7 7 7 7"/>',
    "next": '<path d="M9 5l7 7-7 7"/>',
    "play": '<path class="when-paused" d="M8 5v14l11-7z"/><path class="when-playing" '
    'd="M7 5h3v14H7zM14 5h3v14h-3z"/>',
}


def _control(name: str, label: str, key: str, idle: bool = False) -> str:
    # Not `disabled`, which would throw the keyboard's focus away at either end.
    own = attributes(
        id=name,
        data_command=name,
        aria_label=label,
        title=f"{label} ({key})",
        aria_disabled="true" if idle else None,
    )
    icon = f'<svg viewBox="0 0 24 24" aria-hidden="true">{_ICONS[name]}</svg>'
    return f'<button type="button"{own}>{icon}</button>'


def _chips(steps: Sequence[Step], current: int) -> Iterator[str]:
    """A button for each step. When there are too many, a run of them shares one."""
    for word, members in groupby(range(len(steps)), lambda k: steps[k].run):
        run = list(members)
        shared = len(steps) > _MOST_CHIPS and len(run) > 1
        for k in [current if current in run else run[0]] if shared else run:
            name = steps[k].name
            yield button(
                f"{word} {k - run[0] + 1}/{len(run)}" if shared else name.replace("-", " "),
                id=f"step-{word if shared else name}",
                data_step=name,
                aria_current="step" if k == current else None,
            )


def _scrubber(count: int, current: int) -> str:
    own = attributes(
        max=str(count - 1),
        value=str(current),
        aria_label="Place in the story",
        aria_valuetext=f"Step {current + 1} of {count}",
        style=f"--gaps:{count - 1 if count <= _MOST_NOTCHES else 1}",
    )
    return f'<input id="scrub" type="range" min="0" step="any"{own}>'


def transport_html(state: State) -> str:
    steps, current = state.story.steps, state.index
    if len(steps) < 2:
        pager = state.story.pager
        return f'<div id="steps">{rendered(pager)}</div>' if pager else ""
    places = {
        step.name: f"{step.name.replace('-', ' ')} ({number}/{len(steps)})"
        for number, step in enumerate(steps, start=1)
    }
    speeds = options({speed: f"{speed}×" for speed in _SPEEDS}, "1")
    # In the tour, stepping off either end turns the chapter.
    ends = not state.story.lesson
    letters = sum(len(step.name) + 2 for step in steps)
    crowded = len(steps) > _MOST_CHIPS or (not ends and letters > _MOST_LETTERS_BESIDE_PROSE)
    return (
        f'<div id="steps" class="{"crowded" * crowded}" role="group" aria-label="Steps">'
        + _control("previous", "Previous step", "←", ends and current == 0)
        + _control("play", "Play", "Space")
        + _control("next", "Next step", "→", ends and current == len(steps) - 1)
        + f'<div class="timeline">{_scrubber(len(steps), current)}'
        f'<div class="chips">{"".join(_chips(steps, current))}</div></div>'
        f'<select id="jump" aria-label="Jump to a step">{options(places, steps[current].name)}'
        f'</select><select id="speed" aria-label="Speed" title="Speed">{speeds}</select></div>'
    )
