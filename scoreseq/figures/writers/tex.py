"""Markup as text for pdflatex, using only the fonts that every TeX installation has."""

import unicodedata

from scoreseq.figures.markup import Run, literal, runs


def _table(characters: str, spellings: str, form: str) -> dict[str, str]:
    """Map each character to `form`, with the ? replaced by that character's word of `spellings`."""
    pairs = zip(characters, spellings.split(), strict=True)
    return {character: form.replace("?", spelling) for character, spelling in pairs}


_SPELLINGS = {
    **{character: rf"\texttt{{\char{ord(character)}}}" for character in '\\^~"_'},
    **_table("&%#$\u00a0", r"\& \% \# \char36{} ~", "?"),
    **_table("-`'–—‘’“”…", r"- ` ' -- --- ` ' `` '' \dots", "?{}"),
    **_table("ßøØæÆœŒłŁı", "ss o O ae AE oe OE l L i", r"\?{}"),
    **_table("ðÐþÞđĐ", "dh DH th TH dj DJ", r"{\fontencoding{T1}\selectfont\?}"),
    **_table("−<>|{}′ℤ", r"- < > | \{ \} ' \mathbb{Z}", "${?}$"),
    **_table("Φμλπ⊕·×•→≤≥", "Phi mu lambda pi oplus cdot times bullet to le ge", r"${\?}$"),
    **_table("φΣ∑≈≡≠↦←∘⋯", "varphi Sigma sum approx equiv ne mapsto gets circ cdots", r"${\?}$"),
}
_ACCENTS = _table(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
    "` ' ^ ~ = u . \" r H v c",
    r"\?",
)
_SCRIPTS = {"sub": r"\textsubscript", "sup": r"\textsuperscript"}


def _character(character: str) -> str:
    """The TeX for a character. If TeX's basic fonts lack it, its Unicode number is written."""
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    parts = unicodedata.normalize("NFD", character)
    base, accents = parts[0], parts[1:]
    if not (base.isascii() and base.isprintable() and set(accents) <= set(_ACCENTS)):
        return f"[U+{ord(character):04X}]"
    for accent in accents:
        base = f"{_ACCENTS[accent]}{{{base}}}"
    return base


def _run(run: Run) -> str:
    text = "".join(map(_character, unicodedata.normalize("NFC", run.text)))
    if run.italic:
        text = f"${text}$" if len(text) == 1 else rf"\textit{{{text}}}"
    return f"{_SCRIPTS[run.form]}{{{text}}}" if run.form in _SCRIPTS else text


def tex(markup: str) -> str:
    r"""The markup as TeX.

    >>> print(tex("$t_2$ & Zoë"))
    $t$\textsubscript{2} \& Zo\"{e}
    """
    return "".join(map(_run, runs(markup)))


def can_set(text: str) -> bool:
    """Whether TeX's basic fonts have every character of this plain text."""
    return "[U+" not in tex(literal(text))
