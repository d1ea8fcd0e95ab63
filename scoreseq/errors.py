"""The one exception that bad input raises."""


class ScoreSeqError(ValueError):
    """Input that scoreseq cannot use. The message names the cause and its witness."""
