"""The limits on the size of a file."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from scoreseq.errors import ScoreSeqError

MAX_BYTES = 5 * 2**20
MAX_UNPACKED_BYTES = 50 * 2**20
MAX_PLAYERS = 1000
MAX_GAMES = MAX_PLAYERS**2  # enough to list every game from both sides
HEADER_DEPTH = 30  # how many rows may stand above a header
MARGIN_WIDTH = 100  # how many columns may stand beside a cross-table

_player_limit = ContextVar("player_limit", default=(MAX_PLAYERS, "a file"))


class TooManyPlayersError(ScoreSeqError):
    """The rest of the file cannot mend this, so the start of a file is enough to tell."""


@contextmanager
def fewer_players(limit: int, whose: str) -> Iterator[None]:
    """Have every reader give up sooner, for a caller that can use fewer players."""
    token = _player_limit.set((limit, whose))
    try:
        yield
    finally:
        _player_limit.reset(token)


def check_players(n: int) -> None:
    """Refuse a file with too many players."""
    limit, whose = _player_limit.get()
    if n > limit:
        raise TooManyPlayersError(f"There are more than {limit:,} players, the limit for {whose}.")
