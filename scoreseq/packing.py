"""The results of many games as a short text, for the `repr` of a large tournament or league.

The games are taken in the order (0, 1), (0, 2), …, (1, 2), …. Each is written as the points that
its first player took, in as many bits as the stake has. The bits are filled up with zeros to a
whole number of bytes, and the bytes are written in Base64.
"""

from binascii import a2b_base64, b2a_base64
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.notation import counted, quoted

MOST_SPELLED_OUT = 25
"""Up to this many players, `repr` lists every game in a form that people can read."""


def pack_bits(bits: str) -> str:
    """The text for a string of 0s and 1s.

    >>> pack_bits("101")
    'oA=='
    """
    padded = bits + "0" * (-len(bits) % 8)
    data = int(padded or "0", 2).to_bytes(len(padded) // 8)
    return b2a_base64(data, newline=False).decode()


def unpack_rows(text: str, n: int, width: int) -> list[str]:
    """For each of n players, the bits of their games against later players, `width` to a game.

    >>> unpack_rows("oA==", 3, 1)
    ['10', '1', '']
    """
    try:
        data = a2b_base64(text, strict_mode=True)
    except (TypeError, ValueError):
        raise ScoreSeqError(f"Packed games are text in Base64, unlike {quoted(text)}.") from None
    length = comb(n, 2) * width
    bits = format(int.from_bytes(data), f"0{8 * len(data)}b")
    if len(data) != (length + 7) // 8 or "1" in bits[length:]:
        raise ScoreSeqError(
            f"These are not the packed games of {counted(n, 'player')}. "
            "The text may have been cut short or changed."
        )
    rows, start = [], 0
    for later_players in reversed(range(n)):
        rows.append(bits[start : start + later_players * width])
        start += later_players * width
    return rows
