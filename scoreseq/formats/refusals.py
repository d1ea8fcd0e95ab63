"""Refusals that a choice of the reader would lift."""

from typing import Literal

from scoreseq.errors import ScoreSeqError

Choice = Literal["league", "majority", "unplayed_level", "columns"]

_ADVICE: dict[Choice, str] = {
    "league": "To keep draws and repeated games, give --league (read_league in Python).",
    "majority": "To give each pair to whoever won more often, give --majority (majority=True).",
    "unplayed_level": "To count pairs that never met as level, give --league --unplayed-level.",
    "columns": "Or name the columns with --columns (columns= in Python).",
}


class ChoiceError(ScoreSeqError):
    """The message names the flags. The page shows only `cause`, beside its own controls."""

    def __init__(self, cause: str, *choices: Choice) -> None:
        super().__init__(" ".join([cause, *(_ADVICE[choice] for choice in choices)]))
        self.cause, self.choices = cause, choices


class NoTableError(ChoiceError):
    """The rows do not look like results at all, as opposed to results with a fault."""


def located(where: str, error: ScoreSeqError) -> ScoreSeqError:
    """Return the same refusal, with the line, sheet or group in front."""
    if isinstance(error, ChoiceError):
        return ChoiceError(f"{where}: {error.cause}", *error.choices)
    return type(error)(f"{where}: {error}")
