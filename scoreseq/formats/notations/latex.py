"""The cells of LaTeX's tables and matrices."""

import re

from scoreseq.errors import ScoreSeqError

_TABLE = re.compile(r"(?s)\\begin\{(\w*matrix|array|tabular[x*]?)\*?\}(.*?)(?:\\end\{\1\*?\}|\Z)")


def latex_tables(text: str) -> list[list[list[str]]]:
    """Return the cells of each table, or of rows that stand in no environment."""
    if re.search(r"\\end\{\w+\}\s*(\\right.)?\s*['^]", text):
        raise ScoreSeqError("This matrix is transposed or raised to a power. Write it out.")
    tables = [_rows(environment, body) for environment, body in _TABLE.findall(text)]
    is_bare = not tables and re.search(r"&.*(\\\\|\\cr\b)", text[:500])
    return [_rows("matrix", text)] if is_bare else tables


def _rows(environment: str, body: str) -> list[list[str]]:
    body = re.sub(r"(?<!\\)%.*", "", body)
    if not environment.endswith("matrix"):  # the columns' alignments follow
        body = re.sub(r"\A\s*(?:\[\w+\]|\{(?:[^{}]|\{[^{}]*\})*+\})+", "", body)
    lines = re.split(r"\\\\(?:\[[^\]]*\])?|\\cr\b", body)
    return [[_text(cell) for cell in re.split(r"(?<!\\)&", line)] for line in lines]


def _text(cell: str) -> str:
    """Return the text of a cell without its commands."""
    cell = re.sub(r"\\[dtn]?(?:ice)?frac *(?:12|\{1\}\{2\})", "½", cell)
    cell = re.sub(r"\\(?:diagbox|backslashbox)\{([^{}]*)\}", r"\1 / ", cell)
    cell = re.sub(r"\\(?:cline|cmidrule|\w*color)(?:\(\w+\))?\{[^{}]*\}", "", cell)
    cell = re.sub(r"\\[A-Za-z]+|[{}$]|\\(?=[&%_#])", "", cell)
    return re.sub(r"(?<=\d)--(?=\d)", "-", cell.replace("~", " "))
