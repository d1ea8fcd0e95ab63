r"""Turn displayed formulas from a small part of TeX's notation into MathML Core.

It has `_`, `^`, braces, `\frac`, `\binom`, `\sum`, `\text`, `\,` and `\paren{…}` for brackets that
grow. A line may break at `\\`. As in markup, a lone letter is italic and a word is not.
"""

import re
from collections import deque
from html import escape

_TOKEN = re.compile(r"\\text\{[^}]*\}|\\[a-z]+|\\,|[A-Za-z]+|\d+|\S")
_TIGHT = "()|/∣′•∘.⋯"


def _bracketed(inner: str) -> str:
    return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"


def _atom(tokens: deque[str]) -> str:
    """Read one symbol, command or group in braces, and return its MathML."""
    token = tokens.popleft()
    match token:
        case "{":
            return f"<mrow>{_row(tokens)}</mrow>"
        case r"\frac":
            return f"<mfrac>{_atom(tokens)}{_atom(tokens)}</mfrac>"
        case r"\binom":
            return _bracketed(f'<mfrac linethickness="0">{_atom(tokens)}{_atom(tokens)}</mfrac>')
        case r"\paren":
            return _bracketed(_atom(tokens))
        case r"\sum":
            return "<mo>∑</mo>"
        case r"\,":
            return '<mspace width="0.17em"></mspace>'
    if token.startswith(r"\text"):
        return f"<mtext>{escape(token[6:-1]).replace(' ', '&#160;')}</mtext>"
    if token.startswith("\\"):
        raise ValueError(f"A displayed formula cannot hold {token}.")
    if token.isalnum():
        return f"<mn>{token}</mn>" if token.isdigit() else f"<mi>{token}</mi>"
    own = ' stretchy="false" lspace="0" rspace="0"' if token in _TIGHT else ""
    return f"<mo{own}>{escape(token.replace('-', '−'))}</mo>"


def _scripted(tokens: deque[str]) -> str:
    """Read an atom with its subscript and superscript, and return their MathML."""
    low, high = ("under", "over") if tokens[0] == r"\sum" else ("sub", "sup")
    base, tag = _atom(tokens), ""
    for sign, place in (("_", low), ("^", high)):
        if tokens and tokens[0] == sign:
            tokens.popleft()
            script = _atom(tokens).replace("<mo>", '<mo lspace="0" rspace="0">')
            base, tag = base + script, tag + place
    return f"<m{tag}>{base}</m{tag}>" if tag else base


def _row(tokens: deque[str]) -> str:
    """Read as far as the closing brace or the end, and return the MathML."""
    row = ""
    while tokens and tokens[0] != "}":
        # After a bracket a minus is a sign, and needs no room.
        is_sign = tokens[0] == "-" and row.endswith("(</mo>")
        item = _scripted(tokens)
        row += item.replace("<mo>", '<mo form="prefix">') if is_sign else item
    if tokens:
        tokens.popleft()
    return row


def displayed(formula: str) -> str:
    """The formula as a block of HTML."""
    lines = (_row(deque(_TOKEN.findall(line))) for line in formula.split(r"\\"))
    maths = "".join(f'<math displaystyle="true">{line}</math>' for line in lines)
    return f'<div class="displayed">{maths}</div>'
