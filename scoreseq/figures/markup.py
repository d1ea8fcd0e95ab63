r"""Read the markup that captions and labels are written in, and turn it into text or HTML.

Between dollars is mathematics: a lone letter is italic, `_` and `^` lower and raise the next
character or braced group, and `C(n, 2)` is a binomial coefficient. Between stars is a term
being defined. `[words](colour target …)` are words about a part of the figure: see `Part`.
A backslash makes the next character plain, and `literal` adds them to users' text.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple

_ABOUT = re.compile(r"\[((?:\\.|[^][\\])+)\]\((\w+) ([\w -]+)\)")
_SPAN = re.compile(
    r"\\(?P<escaped>.)|\$(?P<formula>[^$]*)\$|\*(?P<term>[^*]*)\*"
    rf"|(?P<about>{_ABOUT.pattern})|(?P<words>[^\\$*[]+|.)",
    re.DOTALL,
)
_MATH = re.compile(r"([_^])(?:\{([^}]*)\}|(.))|(C\(\w+, \w+\))|([A-Za-z]+)|([^_^A-Za-z]+)")
_LETTERS = re.compile(r"([A-Za-z]+)|[^A-Za-z]+")
_SHORT_LIST = re.compile(r"[({][\d, ]{1,25}[)}]")
_LONGEST_UNBROKEN = 26
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_SCRIPTS = {
    "sub": str.maketrans("0123456789−+nk", "₀₁₂₃₄₅₆₇₈₉₋₊ₙₖ"),
    "sup": str.maketrans("0123456789−+nk", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏ"),
}

Form = Literal["plain", "sub", "sup", "binomial"]


class Run(NamedTuple):
    """A stretch of text that is set in one way."""

    text: str
    italic: bool = False
    form: Form = "plain"


class Part(NamedTuple):
    """A part of a figure that words can refer to. The words take its colour, and highlight it.

    The colour is a name in the theme's palette. A target is the `item` of some shapes, or the start
    of their keys.
    """

    colour: str
    targets: Sequence[str]

    def about(self, words: str) -> str:
        """Write markup in which these words refer to this part.

        >>> Part("tone1", ["p0", "p1"]).about("the lowest two")
        '[the lowest two](tone1 p0 p1)'
        """
        return f"[{words}]({self.colour} {' '.join(self.targets)})" if self.targets else words


def read_about(markup: str) -> tuple[str, Part]:
    """Read markup that `Part.about` made, and return its words and its part."""
    words, colour, targets = _ABOUT.findall(markup)[0]
    return words, Part(colour, targets.split())


def literal(text: str) -> str:
    """Markup that shows the text as it is. Control characters, which XML forbids, are spaces."""
    return re.sub(r"[][\\$*]", r"\\\g<0>", _UNPRINTABLE.sub(" ", text))


def _math_runs(formula: str) -> Iterator[Run]:
    """Split a formula into runs: italic letters, subscripts, superscripts and the rest."""
    for match in _MATH.finditer(formula.replace("-", "−")):
        script, group, single, binomial, letters, other = match.groups()
        if script:
            for part in _LETTERS.finditer(single or group):
                yield Run(part[0], len(part[1] or "") == 1, "sub" if script == "_" else "sup")
        elif binomial:
            yield Run(binomial, form="binomial")
        else:
            yield Run(letters or other, len(letters or "") == 1)


def _spans(markup: str) -> Iterator[tuple[bool, list[Run]]]:
    """The stretches of the markup, each with whether it is a formula."""
    for match in _SPAN.finditer(markup):
        if match["formula"] is not None:
            yield True, list(_math_runs(match["formula"]))
        elif match["about"]:
            yield from _spans(read_about(match[0])[0])
        elif match["term"] is not None:
            yield False, [Run(match["term"], italic=True)]
        else:
            yield False, [Run(match["escaped"] or match["words"])]


def stretches(markup: str) -> Iterator[tuple[str, str]]:
    """Split the markup into pieces, and yield the kind and the markup of each.

    The kinds are `escaped`, `formula`, `term`, `about`, and `words` for plain text.
    """
    for match in _SPAN.finditer(markup):
        yield match.lastgroup or "words", match[0]


def runs(markup: str) -> list[Run]:
    """Split the markup into runs of text, from which the SVG and TeX writers set it."""
    return [run for _, span in _spans(markup) for run in span]


def _plain(run: Run) -> str:
    text = run.text.translate(_SCRIPTS.get(run.form, {}))
    return f"^{text}" if run.form == "sup" and text.isascii() and text.isalpha() else text


@lru_cache(maxsize=512)
def plain_text(markup: str) -> str:
    """The markup as plain text, for a screen reader or for measuring.

    >>> plain_text("$Φ^{-1}$, $t_2$ and $t^z$")
    'Φ⁻¹, t₂ and t^z'
    """
    return "".join(map(_plain, runs(markup)))


def _run_html(run: Run, unbroken: bool) -> str:
    if run.form == "binomial":
        top, bottom = run.text[2:-1].split(", ")
        rows = "".join(f"<span>{typeset(f'${row}$')}</span>" for row in (top, bottom))
        return f'<span class="binomial" role="img" aria-label="{top} choose {bottom}">{rows}</span>'
    text = f"<i>{escape(run.text)}</i>" if run.italic else escape(run.text)
    if unbroken:
        text = _SHORT_LIST.sub(r'<span class="formula">\g<0></span>', text)
    return text if run.form == "plain" else f"<{run.form}>{text}</{run.form}>"


@lru_cache(maxsize=256)
def typeset(markup: str) -> str:
    """The markup as HTML.

    >>> typeset("$t_2$ & co")
    '<span class="formula"><i>t</i><sub>2</sub></span> &amp; co'
    """
    pieces = []
    for is_formula, span in _spans(markup):
        short = is_formula and sum(len(run.text) for run in span) <= _LONGEST_UNBROKEN
        # A long formula may break, but not inside a short list.
        inner = "".join(_run_html(run, is_formula and not short) for run in span)
        pieces.append(f'<span class="formula">{inner}</span>' if short else inner)
    return "".join(pieces)
