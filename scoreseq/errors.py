"""The one exception that bad input raises."""


class ScoreSeqError(ValueError):
    """Input that scoreseq cannot use. The message says what is wrong, and where."""
