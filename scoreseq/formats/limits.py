"""How much the readers take on."""

from scoreseq.errors import ScoreSeqError

MAX_BYTES = 5 * 2**20
MAX_UNPACKED_BYTES = 50 * 2**20
MAX_PLAYERS = 1000
MAX_COLUMNS = MAX_PLAYERS + 100
HEADER_DEPTH = 30  # how many rows may stand above a header
MAX_GAMES = MAX_PLAYERS**2  # enough to list every game from both sides


def check_players(n: int) -> None:
    """Refuse a file with too many players."""
    if n > MAX_PLAYERS:
        raise ScoreSeqError(f"There are more than {MAX_PLAYERS:,} players, the limit for a file.")
