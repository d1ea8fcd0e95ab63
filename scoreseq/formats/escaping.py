"""Writing names so that they stay text in a spreadsheet, and read back as they were.

A spreadsheet runs `=…` as a formula and turns `007`, `3-1` or `TRUE` into values, in quotes or
not. An apostrophe in front stops that. Source: OWASP, *CSV Injection*.
"""

import re

from scoreseq.formats.splitting.cells import is_total, read_cell

_DATE = re.compile(r"(?i)(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d")
# A spreadsheet set to another separator starts a new cell in the middle of a quoted name.
_INNER_FORMULA = r"""(?=['" ]*[-+=@])"""


def escape(name: str) -> str:
    """Return the cell for a name.

    >>> print(escape("Ann"), escape("=1+1"), escape("a;@b"))
    Ann '=1+1 a;'@b
    """
    return ("'" if _is_fragile(name) else "") + re.sub(
        rf"(?<=[;\t\r\n]){_INNER_FORMULA}", "'", name
    )


def unescape(cell: str) -> str:
    """Return the name in a cell; the inverse of `escape`.

    >>> print(unescape("'=1+1"), unescape("'t Hooft"))
    =1+1 't Hooft
    """
    if "'" not in cell:
        return cell
    name = re.sub(rf"(?<=[;\t\r\n])'{_INNER_FORMULA}", "", cell)
    return name[1:] if name.startswith("'") and _is_fragile(name[1:]) else name


def _is_fragile(name: str) -> bool:
    """Tell whether a spreadsheet, or our own reader, could take a name for something else."""
    return (
        not name[:1].isalpha()
        or read_cell(name) is not None
        or is_total(name)
        or _DATE.match(name) is not None
    )
