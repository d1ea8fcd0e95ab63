"""Reading the sheets of an .xlsx workbook as rows of text, with openpyxl."""

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import MAX_UNPACKED_BYTES
from scoreseq.formats.splitting.rows import Row, tidy_rows

_MAX_CELLS = 10_000_000  # empty ones included, which cost time but no bytes
_OTHER_ARCHIVES = {
    "content.xml": "an OpenDocument file, such as .ods",
    "word/document.xml": "a Word document",
    "xl/workbook.bin": "a binary .xlsb workbook",
    "Index/Document.iwa": "a Numbers document",
}
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAMESPACE = re.compile(re.escape(_STRICT) + rb"(\w+)/")


class OpenpyxlMissingError(ScoreSeqError):
    """A workbook can be read once openpyxl is installed."""


def is_archive(data: bytes) -> bool:
    """Tell whether the bytes are a ZIP archive, as every workbook is."""
    return data.startswith(b"PK\x03\x04")


def read_sheets(data: bytes) -> dict[str, list[Row]]:
    """Return the rows of each visible sheet, under its title. Formulas give their saved values."""
    try:
        _check_archive(data)
        return _load(_transitional(data))
    except ScoreSeqError:
        raise
    except Exception as error:  # zipfile, zlib, the XML parser and openpyxl each have their own
        raise ScoreSeqError("The workbook is damaged. Open it and save it again.") from error


def _check_archive(data: bytes) -> None:
    """Refuse an archive that is too large, or is no workbook."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise ScoreSeqError(
            f"The workbook unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB, the limit."
        )
    if not any(member.filename.endswith("workbook.xml") for member in members):
        kinds = (_OTHER_ARCHIVES.get(member.filename) for member in members)
        raise ScoreSeqError(
            f"This is {next(filter(None, kinds), 'a ZIP archive')}, not an .xlsx workbook. "
            "Save the table in it as .xlsx or CSV."
        )


def _transitional(data: bytes) -> bytes:
    """Give a workbook in Strict Open XML the usual namespaces, which alone openpyxl knows."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if not any(_STRICT in archive.read(n) for n in names if n.endswith("workbook.xml")):
            return data
        with zipfile.ZipFile(copy := io.BytesIO(), "w") as rewritten:
            usual = rb"http://schemas.openxmlformats.org/\1/2006/"
            for name in names:
                rewritten.writestr(name, _STRICT_NAMESPACE.sub(usual, archive.read(name)))
    return copy.getvalue()


def _load(data: bytes) -> dict[str, list[Row]]:
    """Read the visible sheets with openpyxl."""
    try:
        import openpyxl
    except ImportError as error:
        raise OpenpyxlMissingError(
            "Reading a workbook needs openpyxl. Install it, or the extra scoreseq[xlsx], "
            "or save the sheet as CSV."
        ) from error
    # Before 3.1.3 the quick way of reading turns the duration 25:23 into a date.
    quick = [int(part) for part in re.findall(r"\d+", openpyxl.__version__)] >= [3, 1, 3]
    sheets = {}
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions that it drops
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=quick, data_only=True)
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                if quick:
                    sheet.reset_dimensions()  # some programs record the wrong ones
                sheets[sheet.title] = tidy_rows(_texts(sheet.iter_rows(values_only=True)))
    return sheets


def _texts(rows: Iterable[tuple[object, ...]]) -> Iterator[list[str]]:
    cells = 0
    for row in rows:
        cells += len(row)
        if cells > _MAX_CELLS:
            raise ScoreSeqError(f"A sheet has more than {_MAX_CELLS:,} cells, the limit.")
        yield ["" if value is None else _text(value) for value in row]


def _text(value: object) -> str:
    """Return the value of a cell as it was most likely typed."""
    # A spreadsheet takes the score 3:1 for a time of day, and 25:23 for a duration.
    if isinstance(value, datetime.time):
        return f"{value.hour}:{value.minute:02}"
    if isinstance(value, datetime.timedelta):
        return "{}:{}".format(*divmod(round(value.total_seconds() / 60), 60))
    if isinstance(value, float):
        return f"{value:.12g}"
    return unicodedata.normalize("NFC", str(value))
