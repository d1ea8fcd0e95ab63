"""The player that every view shares, as HTML."""

from itertools import groupby

from scoreseq.explorer.controls import attributes, button
from scoreseq.explorer.state import State

SPEEDS = ("0.5", "1", "2", "4")
_MOST_CHIPS = 11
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


def _chips(names: list[str], current: int) -> list[str]:
    """A button for each step. When there are too many, a run of them shares one."""
    chips = []
    crowded = len(names) > _MOST_CHIPS
    for word, members in groupby(range(len(names)), lambda k: names[k].rstrip("-0123456789")):
        run = list(members)
        for k in [current if current in run else run[0]] if crowded else run:
            shared = crowded and len(run) > 1
            label = f"{word} {k - run[0] + 1}/{len(run)}" if shared else names[k].replace("-", " ")
            chips.append(
                button(
                    label,
                    id=f"step-{word if shared else names[k]}",
                    data_step=names[k],
                    aria_current="step" if k == current else None,
                )
            )
    return chips


def player_html(state: State) -> str:
    names, current = [step.name for step in state.story.steps], state.index
    if len(names) < 2:
        return state.story.pager and f'<div id="player">{state.story.pager}</div>'
    options = "".join(
        f'<option value="{name}"{" selected" * (k == current)}>'
        f"{name.replace('-', ' ')} ({k + 1}/{len(names)})</option>"
        for k, name in enumerate(names)
    )
    speeds = "".join(
        f'<option value="{speed}"{" selected" * (speed == "1")}>{speed}×</option>'
        for speed in SPEEDS
    )
    return (
        f'<div id="player" class="{"crowded" * (len(names) > _MOST_CHIPS)}" role="group" '
        'aria-label="Player">'
        + _control("previous", "Previous step", "←", current == 0)
        + _control("play", "Play", "Space")
        + _control("next", "Next step", "→", current == len(names) - 1)
        + f'<div class="chips">{"".join(_chips(names, current))}</div>'
        f'<select id="jump" aria-label="Jump to a step">{options}</select>'
        f'<select id="speed" aria-label="Speed" title="Speed">{speeds}</select></div>'
    )
