"""The front page as the build writes it into index.html, so that it shows before Python loads."""

from scoreseq.explorer.page.door import door_frames, door_html
from scoreseq.explorer.stories.state import state_of


def opening_html() -> str:
    """The HTML of the front page, which is the same on every screen."""
    state = state_of("")
    return door_html(state, door_frames(state)[0])
