"""Reading numbers and sequences as people type them."""

import re
import unicodedata

from scoreseq.errors import ScoreSeqError
from scoreseq.notation import quoted
from scoreseq.sequences import direct_sum

MOST_DIGITS = 18

_DIRECT_SUM = re.compile(r"⊕|⨁|\(\+\)|\\oplus|\+")
_LABEL = re.compile(r"\A[A-Za-z] *= *")
_SEPARATORS = re.compile(r"[\s,;、]+")
_NUMBER = re.compile(r"-?\d+")
_CLOSING = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}


def read_integer(text: str, what: str) -> int:
    """Read one whole number. A refusal calls it `what`.

    >>> read_integer(" −３", "j")
    -3
    """
    word = _plain(text).removeprefix("+")
    if not _NUMBER.fullmatch(word):
        found = f"not {quoted(text)}" if word else "but it is empty"
        raise ScoreSeqError(f"{what} must be a whole number, {found}.")
    if len(word) > MOST_DIGITS:
        raise ScoreSeqError(f"{what} is too long: a number may have {MOST_DIGITS} digits.")
    return int(word)


def read_numbers(text: str, *, packed: bool = True, stake: int = 1) -> tuple[int, ...]:
    """Read the numbers in the order typed, with or without brackets, commas and spaces.

    Parts joined by ⊕ or + are added as score sequences. If `packed`, a lone run of digits is
    one number for each digit: on its own, no number but 0 is a score sequence.

    >>> read_numbers("[0, 2 2,2,]"), read_numbers("11233"), read_numbers("(0) ⊕ (1,1,1)")
    ((0, 2, 2, 2), (1, 1, 2, 3, 3), (0, 2, 2, 2))
    """
    parts = _DIRECT_SUM.split(_LABEL.sub("", _plain(text)))
    if len(parts) == 1:
        return _read_part(parts[0], packed)
    if not all(part.strip() for part in parts):
        raise ScoreSeqError("A direct sum ⊕ needs a sequence on each side.")
    # ⊕ is associative, so brackets round several parts say nothing.
    return direct_sum(
        *(sorted(_read_part(part.strip("( )"), packed)) for part in parts), stake=stake
    )


def _plain(text: str) -> str:
    """Turn full-width forms and typeset minus signs into ASCII. Leave superscripts as they are."""
    plain = (c if c.isdigit() else unicodedata.normalize("NFKC", c) for c in text)
    return (text if text.isascii() else "".join(plain).replace("−", "-")).strip()


def _read_part(text: str, packed: bool) -> tuple[int, ...]:
    """Read the numbers of one summand."""
    text = text.rstrip(",; ")
    if text[:1] in _CLOSING:
        if not text.endswith(_CLOSING[text[0]]):
            raise ScoreSeqError(f"The bracket {text[0]} is not closed by {_CLOSING[text[0]]}.")
        text = text[1:-1]
    words = [word for word in _SEPARATORS.split(text) if word and word != "∅"]
    if packed and len(words) == 1 and words[0].isdecimal():
        words = list(words[0])
    return tuple(read_integer(word, f"Entry {k}") for k, word in enumerate(words, start=1))
