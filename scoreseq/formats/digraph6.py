"""digraph6, nauty's format for directed graphs.

A line is `&`, the number of players, then the adjacency matrix row by row, six bits to a
character. Source: B. D. McKay, `formats.txt` in nauty.
"""

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import check_players
from scoreseq.tournament import Tournament, as_tournament, bit_strings

HEADER = ">>digraph6<<"
_BITS = {chr(63 + value): f"{value:06b}" for value in range(64)}
_CHARACTERS = {bits: character for character, bits in _BITS.items()}


def to_digraph6(t: Tournament) -> str:
    """Return the digraph6 line of t. It holds the games but not the names.

    >>> to_digraph6(Tournament(3, [(0, 1), (1, 2), (2, 0)]))
    '&BP_'
    """
    n = len(as_tournament(t))
    size = f"{n:06b}" if n < 63 else f"111111{n:018b}"
    bits = size + "".join(bit_strings(t.rows))
    bits += "0" * (-len(bits) % 6)
    return "&" + "".join([_CHARACTERS[bits[k : k + 6]] for k in range(0, len(bits), 6)])


def from_digraph6(text: str | bytes) -> Tournament:
    """Read one digraph6 line, with or without its `&` and its header.

    >>> from_digraph6("&C[p?").score_sequence()
    (0, 1, 2, 3)
    """
    if not isinstance(text, str | bytes):
        raise ScoreSeqError(f"digraph6 is text or bytes, not {type(text).__name__}.")
    n, matrix = _split(text if isinstance(text, str) else text.decode("latin-1"))
    check_players(n)
    if len(matrix) != _length(n):
        raise ScoreSeqError(
            f"The digraph6 text is too {'short' if len(matrix) < _length(n) else 'long'}: "
            f"the games of {n} players take {_length(n)} characters, not {len(matrix)}."
        )
    bits = _bits(matrix)
    if "1" in bits[n * n :]:
        raise ScoreSeqError(f"The digraph6 text cannot end in {matrix[-1]!r}; it is damaged.")
    return Tournament.from_rows([int(bits[a * n : (a + 1) * n][::-1], 2) for a in range(n)])


def is_digraph6(text: str) -> bool:
    """Tell whether text has the characters and the length of a digraph6 line."""
    try:
        n, matrix = _split(text)
    except ScoreSeqError:
        return False
    return len(matrix) == _length(n)


def _split(text: str) -> tuple[int, str]:
    """Return the number of players and the characters of the matrix."""
    code = text.strip().removeprefix(HEADER).lstrip().removeprefix("&")
    if strangers := set(code) - _BITS.keys():
        raise ScoreSeqError(f"digraph6 has only the characters ? to ~, not {min(strangers)!r}.")
    start, end = (1, 4) if code.startswith("~") else (0, 1)
    if len(code) < end:
        raise ScoreSeqError("The digraph6 text ends before it gives the number of players.")
    return int(_bits(code[start:end]), 2), code[end:]


def _bits(code: str) -> str:
    return "".join([_BITS[character] for character in code])


def _length(n: int) -> int:
    return (n * n + 5) // 6
