"""Formats that are recognised but not read: each is refused by its name, with what to do."""

import re

from scoreseq.errors import ScoreSeqError

_SAVE = "Save the results as CSV or as an .xlsx workbook"
_COPY = "Open it, copy the table and paste that"
_UNPACK = "Unpack it first"
_EDGES = "Write the graph as an edge list or as DOT; in Python, from_networkx takes the graph"
_MATRIX = "Write the whole matrix as CSV"

_BINARY = {
    rb"\xd0\xcf\x11\xe0": ("an old .xls or a locked workbook", "Save it as .xlsx or CSV"),
    rb"%PDF-": ("a PDF", _COPY),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP": ("a picture, not plain text", _SAVE),
    rb"\x1f\x8b": ("a gzip archive, or data saved by R", "Unpack it, or use write.csv in R"),
    rb"BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a": ("a compressed archive", _UNPACK),
    rb"\x93NUMPY": ("a NumPy .npy file", "Print the array, or use numpy.savetxt"),
    rb"MATLAB \d\.\d MAT": ("a MATLAB .mat file", "Print the matrix, or use writematrix"),
    rb"\x89HDF": ("an HDF5 file", _SAVE),
    rb"RD[AX]\d\n": ("data saved by R", "Use write.csv"),
    rb"SQLite format 3": ("an SQLite database", _SAVE),
    rb"PAR1[\x00-\x1f]": ("a Parquet file", _SAVE),
    rb"\x80[\x04\x05]\x95": ("a Python pickle", _SAVE),
}
_TEXT = {
    r"(?m)^001 +\d+ .{40}": (
        "a FIDE tournament report (TRF)",
        "Export the games as PGN, or the cross-table as CSV",
    ),
    r"(?m)^# (DATA TYPE|ALTERNATIVE NAME \d+|NUMBER ALTERNATIVES):": (
        "a PrefLib file of preferences",
        "Count how many voters prefer each candidate to each other, and give that cross-table",
    ),
    r"<graphml\b": ("GraphML", _EDGES),
    r"<gexf\b": ("GEXF", _EDGES),
    r"(?m)^\s*graph\s*\[\s*(directed|node|multigraph|comment|id|name|label)\s+[^\s=]": (
        "GML",
        _EDGES,
    ),
    r"(?im)^\*vertices +\d": ("a Pajek network", _EDGES),
    r"(?i)\A\s*dl\s+n ?= ?\d": ("a UCINET DL file", _MATRIX),
    r"(?m)^ *\d+ :[ \d]*;\n *\d+ :[ \d]*;": ("the output of nauty's showg", "Give the digraph6"),
    r"\A\s*1\. ?[a-hN][a-h]?[1-8] [a-hN][a-h]?[1-8]\s": (
        "PGN without the tags White and Black",
        "Add those tags and Result to each game",
    ),
    r"(?m)^ *\[ reached .*omitted|^# .{1,3} [\w ,]*\d more (rows|variables)": (
        "a print-out that leaves rows or columns out",
        "Write the table with write.csv",
    ),
    r"\A(\w+ *<-\s*)?structure\(": ("R code, as dput writes it", "Use write.csv"),
    r"\A\s*LEDA\.GRAPH": ("a LEDA graph", _EDGES),
    r"(?m)^p (edge|sp|arc|col|max|min) \d+ \d+": ("a DIMACS graph", _EDGES),
    r"\A\s*%%MatrixMarket": ("a Matrix Market file", _MATRIX),
    r"\A\s*(>>(graph|sparse)6<<|:[?-~]+(\n|\Z))": (
        "graph6 or sparse6, which is undirected and so does not say who won",
        "Give digraph6",
    ),
    r"\A\s*\(\s*;\s*[A-Z]{2}\[": ("an SGF game record", "List the games under winner,loser"),
    r"(?im)^@relation\s": ("an ARFF file", _SAVE),
    r"\ABEGIN:VCALENDAR": ("an iCalendar file", _SAVE),
    r"\A\s*\{\\rtf": ("an RTF document", _COPY),
    r"(?m)^\{\||\{\{#invoke:": ("Wikipedia's markup", "Copy the table from the article itself"),
    r"(?i)\A\s*<(!doctype html|html|table|div|meta|body)\b": ("HTML", _COPY),
    r"\A\s*<\?xml": ("XML", _SAVE),
    r'(?s)\A\s*\{(?=.*"(nodes|links|edges)"\s*:)': ("a graph in node-link JSON", _EDGES),
    r'\A\s*(\[\s*\{\s*"[^"]*"\s*:|\{\s*"[^"]*"\s*:(?!\s*\[\s*["\d\]]))': ("JSON", _SAVE),
    r"\Aversion https://git-lfs": ("a Git LFS pointer", "Fetch the file that it stands for"),
}
_FILE_NAME = r"(?i)https?://\S+\s*|[\w.~:/\\-]+\.(csv|tsv|txt|xlsx?|pgn|dot|gv|d6)\s*"


def refuse_foreign_bytes(data: bytes) -> None:
    """Refuse a file that starts as some other program's files do."""
    for signature, (name, advice) in _BINARY.items():
        if re.match(signature, data, re.DOTALL):
            raise ScoreSeqError(f"This is {name}. {advice}.")


def refuse_foreign_text(text: str) -> None:
    """Refuse text in a format that is not read."""
    start = text[:4000].lstrip()
    for sign, (name, advice) in _TEXT.items():
        if re.search(sign, start):
            raise ScoreSeqError(f"This is {name}, which scoreseq does not read. {advice}.")
    if re.fullmatch(_FILE_NAME, start):
        raise ScoreSeqError("This is the name or address of a file. Give what the file holds.")
    if re.fullmatch(r"[C-}][?-~]*\s*", start) and _has_length_of_graph6(start.strip()):
        raise ScoreSeqError("This is graph6, which is undirected. Give digraph6.")


def _has_length_of_graph6(code: str) -> bool:
    n = ord(code[0]) - 63
    return len(code) == 1 + (n * (n - 1) // 2 + 5) // 6
