r"""The words that a lecturer writes on a card: plain text in lines, with mathematics in dollars.

As in Pandoc, a formula has no space just inside its dollars and no digit just after them, so
prices stay text. `\$` is always a dollar. A formula may use the commonest commands of LaTeX.
"""

import re

from scoreseq.figures.markup import literal

_SPECIAL = re.compile(r"\\\$|\$(?![\s$])([^$\n]*[^\s$\\])\$(?!\d)")
_SYMBOLS = dict(
    pair.split(":")
    for pair in re.split(
        r"\s+",
        "cdot:· times:× le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ equiv:≡ approx:≈ sim:∼ pm:± oplus:⊕ "
        "to:→ mapsto:↦ in:∈ subseteq:⊆ mid:| infty:∞ sum:Σ prod:Π dots:… ldots:… cdots:⋯ "
        "bullet:• Phi:Φ phi:φ varphi:φ mu:μ pi:π lambda:λ omega:ω alpha:α beta:β Sigma:Σ "
        "bmod:mod log:log exp:exp",
    )
)
_COMMANDS = (
    (r"\\binom\{(\w+)\}\{(\w+)\}", r"C(\1, \2)"),
    (r"\\mathbb\{Z\}", "ℤ"),
    (r"\\(?:mathrm|text|operatorname)\{([^{}]*)\}", r"\1"),
    (r"\\frac\{(\w+)\}\{(\w+)\}", r"\1/\2"),
    (r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"(\1)/(\2)"),
    (r"\\([{}])", r"\1"),
    (r"\\[, ]", " "),
)


def _formula(source: str) -> str:
    """A formula as markup. A command that is not known stays as it was typed."""
    for command, replacement in _COMMANDS:
        source = re.sub(command, replacement, source)
    source = re.sub(r"\\([A-Za-z]+)", lambda found: _SYMBOLS.get(found[1], found[0]), source)
    return f"${''.join(c if c.isprintable() else ' ' for c in source)}$"


def _line(text: str) -> str:
    pieces, done = [], 0
    for found in _SPECIAL.finditer(text):
        pieces += [literal(text[done : found.start()]), _formula(found[1]) if found[1] else r"\$"]
        done = found.end()
    return "".join([*pieces, literal(text[done:])])


def as_markup(text: str) -> str:
    r"""A lecturer's text as markup, in the same lines.

    >>> print(as_markup(r"*Why* is $n \cdot S_n$ worth $5 or $10?"))
    \*Why\* is $n · S_n$ worth \$5 or \$10?
    """
    return "\n".join(map(_line, text.split("\n")))


def has_mathematics(text: str) -> bool:
    """Whether reading the text with `as_markup` differs from showing it as it stands."""
    return bool(_SPECIAL.search(text))


def as_plain(text: str) -> str:
    """The text written so that `as_markup` shows it as it stands."""
    return text.replace("$", r"\$") if has_mathematics(text) else text
