"""The opening page, drawn when the site is built so that it shows before Python arrives."""

from scoreseq.explorer.page.door import door_frames, door_html
from scoreseq.explorer.stories.state import state_of


def opening_html() -> str:
    """The bare address, which is the same on every screen."""
    state = state_of("")
    return door_html(state, door_frames(state)[0])
