"""Decoding the bytes of a file, however it was saved."""

import codecs
import re
import unicodedata

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.notations.pgn import is_pgn

# UTF-32 comes first: its mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_CODE_PAGES = ("cp1250", "cp1251", "cp1252", "cp1253", "cp932", "cp936", "cp949", "cp950")
_ACCENTED = "[À-ÖØ-öø-ÿŠšŽžŒœŸ]"
# Signs that Windows-1252 is the wrong reading: odd symbols, or words made of accents.
_NOT_WESTERN = re.compile(
    rf"(?!{_ACCENTED})[^\x00-\x7f\xa0\u2013\u2014\u2018\u2019“”½\xd7•·…°ºª€]"
    rf"|{_ACCENTED}{{4}}|\b{_ACCENTED}{{2,}}\b|[ÂÃ][^\x00-\x7f]"
    r"|[aeiou]ø|ø[áéí]|ì[a-z]|È[a-z]|iæ\b"  # ř, ě, Č and ć of Windows-1250
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff]")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """Return the text of a file, and a note if its encoding had to be assumed."""
    known = encoding or _marked_encoding(data)
    try:
        return data.decode(known or "utf-8"), []
    except ValueError as error:
        if known:
            raise ScoreSeqError(f"The file is not valid {known} text.") from error
    except (LookupError, TypeError) as error:
        raise ScoreSeqError(f"There is no text encoding called {encoding!r}.") from error
    text = data.decode("cp1252", "replace")
    _check_text(text)
    if _NOT_WESTERN.search(text) and not is_pgn(text):  # the standard of PGN settles its encoding
        raise ScoreSeqError(_describe_code_pages(data))
    note = "The file is not UTF-8, so it was read as Windows-1252. If a name looks wrong, "
    return text, [note + "save the file as UTF-8."]


def tidy(text: str) -> str:
    """Even out line ends and accents, and remove the marks of code, bold and quotation."""
    text = text.replace("\ufeff", "").replace("\u200b", "").rstrip("\x1a")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    _check_text(text)
    text = unicodedata.normalize("NFC", text)
    text = re.sub(r"(?m)^```[a-z0-9]* *$", "", text) if "```" in text else text
    text = re.sub(r"\*\*(\w[^*|\n]*+)\*\*", r"\1", text) if "**" in text else text
    # knitr puts ## or #> in front of every line that R prints, and a reply to a mail puts >.
    is_quoted = re.fullmatch(r"(?:\n*+(?:##|#?>)(?: .*+)?+$){2,}+\s*", text, re.MULTILINE)
    return re.sub(r"(?m)^(?:##|#?>) ?", "", text) if is_quoted else text


def _marked_encoding(data: bytes) -> str | None:
    """Recognise a byte-order mark, or UTF-16 by the zero bytes of its ASCII characters."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if abs(even - odd) > len(data) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _check_text(text: str) -> None:
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise ScoreSeqError(
            f"This is not plain text: line {line} has the character {control[0]!r}. "
            "Save the results as CSV or as an .xlsx workbook."
        )


def _describe_code_pages(data: bytes) -> str:
    """Show the first doubtful word as each common code page would read it."""
    start = re.split(rb"[\x80-\xff]", data, maxsplit=1)[0]
    lead = re.split(rb"[^A-Za-z]", start[-12:])[-1]
    word = lead + re.split(rb"[\x00-\x2f;]", data[len(start) : len(start) + 20])[0]
    readings = [(word.decode(page, "replace"), page) for page in _CODE_PAGES]
    choices = ", ".join(f"{text!r} in {page}" for text, page in readings if "\ufffd" not in text)
    line = start.count(b"\n") + 1
    return (
        "The file is not UTF-8 and does not say which code page it uses"
        + (f": line {line} reads {choices}" if choices else "")
        + ". Save it as UTF-8, paste its text, or name its encoding (--encoding)."
    )
