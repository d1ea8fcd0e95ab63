"""The HTML of the step controls: Previous, Play, Next, the slider and the list of steps."""

from html import escape

from scoreseq.explorer.page.elements import attributes, options
from scoreseq.explorer.page.widgets import rendered
from scoreseq.explorer.stories.state import State

_SPEEDS = ("0.5", "1", "2", "4")
_MOST_NOTCHES = 30
_ICONS = {
    "previous": '<path d="M15 5l-7 7 7 7"/>',
    "next": '<path d="M9 5l7 7-7 7"/>',
    "play": '<path class="when-paused" d="M8 5v14l11-7z"/><path class="when-playing" '
    'd="M7 5h3v14H7zM14 5h3v14h-3z"/>',
}


def _control(name: str, label: str, key: str, idle: bool = False) -> str:
    # `aria_disabled` is used, since `disabled` would lose the keyboard's focus at either end.
    own = attributes(
        id=name,
        data_command=name,
        aria_label=label,
        title=f"{label} ({key})",
        aria_disabled="true" if idle else None,
    )
    icon = f'<svg viewBox="0 0 24 24" aria-hidden="true">{_ICONS[name]}</svg>'
    return f'<button type="button"{own}>{icon}</button>'


def _step_list(state: State) -> str:
    """The name of the step on show, which opens into the list of all steps."""
    items = "".join(
        f'<option value="{escape(step.name)}"'
        + (' selected aria-current="step">' if k == state.index else ">")
        + f"{escape(title)}</option>"
        for k, (step, title) in enumerate(zip(state.story.steps, state.titles(), strict=True))
    )
    return f'<select id="jump" aria-label="Jump to a step">{items}</select>'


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
    """The step controls, or for a story of one step the buttons that turn its pages."""
    steps, current = state.story.steps, state.index
    if len(steps) < 2:
        pager = state.story.pager
        return f'<div id="steps">{rendered(pager)}</div>' if pager else ""
    speeds = options({speed: f"{speed}×" for speed in _SPEEDS}, "1")
    # In the tour, stepping past either end leads to the next or the previous chapter.
    ends = not state.story.lesson
    return (
        '<div id="steps" role="group" aria-label="Steps">'
        + _control("previous", "Previous step", "←", ends and current == 0)
        + _control("play", "Play", "Space")
        + _control("next", "Next step", "→", ends and current == len(steps) - 1)
        + f'<div class="timeline">{_scrubber(len(steps), current)}</div>{_step_list(state)}'
        f'<select id="speed" aria-label="Speed" title="Speed">{speeds}</select></div>'
    )
