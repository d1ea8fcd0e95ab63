"""Matrices and lists of arcs as programs print them, and tables as LaTeX has them."""

import re
from math import isqrt

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results import WON, Results

_PROMPT = re.compile(r"(?m)^ *(?:sage:|>>>|>>(?= )|In ?\[\d+\]:|julia>|gap>|> ).*$")
_OUTPUT = re.compile(r"(?m)^ *(?:Out ?\[\d+\](?://\w+)?[=:]|## (?= *\[))")
_CALL = re.compile(r"\A\s*(?:[\w.]+ *(?::?=|<-)\s*)?(?:[\w.]+(?=[(\[]))?")
_GROUP = re.compile(r"[(\[{]([^()\[\]{}]*+)[)\]}]")
_ITEM = re.compile(r"""'([^'\n]*)'|"([^"\n]*)"|([^\s,'"]+)""")
_NAME = r"""'[^'\n]*'|"[^"\n]*"|\b\w++"""
_RULE = re.compile(rf"({_NAME}) *(?:->|→|\\\[DirectedEdge\]|\uf3d5) *({_NAME})")
_BEATEN = re.compile(rf"({_NAME}) *: *[\[({{]([^()\[\]{{}}]*+)[\])}}]")
_EDGE_LINE = re.compile(r"([^\s,]++)[ ,\t]++([^\s,]++)[ ,\t]++(\{.*\})")
_ENTRY = re.compile(r"(?i)[-+]?[\d./]+(?:e[-+]?\d+)?|true|false|nan?|none|null|[-x*wld]")
_LATEX = re.compile(
    r"\\begin\{(\w*matrix|array|tabular[x*]?)\*?\}(.*?)(?:\\end\{\1\*?\}|\Z)", re.DOTALL
)


def printed_arcs(text: str) -> Results | None:
    """Read pairs, a dictionary of the beaten, Mathematica's rules or NetworkX's edge list."""
    lines = [(k, line.strip()) for k, line in enumerate(text.split("\n"), 1)]
    lines = [(k, line) for k, line in lines if line and not line.startswith("#")]
    if lines and all(_EDGE_LINE.fullmatch(line) for _, line in lines[:50]) and text[0] not in "{[(":
        return _arcs([_edge(k, line) for k, line in lines], "line")
    body = _literal(text)
    if body is None:
        return None
    if re.search(r"\bDigraph\(\s*\[\s*\[", text):  # GAP lists whom 1, 2, … beat
        lists = {str(a): losers for a, losers in enumerate(_groups(body), 1)}
        return _arcs([(int(a), a, b) for a in lists for b in lists[a]], "list", list(lists))
    body = re.sub(r", *(?:None|\{[^{}]*\}) *\)", _without_data, body)
    if beaten := _BEATEN.findall(body):
        if any(":" in _ITEM.sub(r"\3", losers) for _, losers in beaten):
            raise ScoreSeqError(
                "This dictionary holds dictionaries. Give each player a plain list of the beaten."
            )
        arcs = [(_items(a)[0], b) for a, losers in beaten for b in _items(losers)]
        players = [_items(a)[0] for a, _ in beaten]
        return _arcs([(k, *arc) for k, arc in enumerate(arcs, 1)], "pair", players)
    groups = [_items(f"{a} {b}") for a, b in _RULE.findall(body)]
    if not groups:
        if "," not in body:
            return None
        groups = _groups(body)
        cells = [cell for group in groups for cell in group]
        is_matrix = len(groups) == 2 and all(map(_ENTRY.fullmatch, cells))
        is_sequence = len(groups) == 1 and not re.match(r"[(\[{]\s*[(\[{]", body)
        if is_matrix or is_sequence or not groups or any(len(group) != 2 for group in groups):
            return None
    return _arcs([(k, a, b) for k, (a, b) in enumerate(groups, 1)], "pair")


def printed_tables(text: str) -> list[list[list[str]]]:
    """Return the cells of each matrix or LaTeX table in the text."""
    if not any(mark in text for mark in "[({\\;⎡"):
        return []
    if tables := [_latex_rows(match[1], match[2]) for match in _LATEX.finditer(text)]:
        return tables
    if re.search(r"&.*(\\\\|\\cr\b)", text[:500]):
        return [_latex_rows("matrix", text)]
    if "⎡" in text[:200]:  # SymPy's brackets
        return [[_items(line) for line in re.sub("[⎡⎢⎣⎤⎥⎦]", " ", _bare(text)).split("\n")]]
    if re.search(r"\[,1\]|^ *(## )?\[1,\]", text, re.MULTILINE):
        return _r_print(_bare(text))
    if call := re.search(r"\bmatrix\(\s*(?:data *= *)?c\(([^()]*)\)([^()]*)", text):
        # R fills a matrix column by column unless it is told byrow.
        return [_square(_items(call[1]), by_row=bool(re.search(r"\bT(RUE)?\b", call[2])))]
    if call := re.search(r"\b[Mm]atrix\((?:\w+, *)+\[([-\d., ]+)\]\)", text):
        return [_square(_items(call[1]), by_row=True)]
    matrices = [_matrix(block) for block in re.split(r"(?<=[\])}])\s*?\n *\n(?= *\S)", text)]
    return [matrix for matrix in matrices if matrix] if all(matrices) else []


def without_echo(text: str) -> str:
    """Blank the lines that MATLAB prints above a matrix: the prompt, and the name with its =."""
    return re.sub(r"(?m)^(?:>> .*|[A-Za-z]\w* = *)$", "", text)


def _bare(text: str) -> str:
    return _OUTPUT.sub("", _PROMPT.sub("", text))


def _literal(text: str) -> str | None:
    """Return the text from its first bracket on, if only a name or a call stands before that."""
    body = _CALL.sub("", _bare(text).strip() or re.sub(r"\A\s*\S+ ", "", text))
    return body if body.startswith(("(", "[", "{")) else None


def _matrix(text: str) -> list[list[str]]:
    body = _literal(text)
    if body is None:
        if "\n" in text.strip() or ";" not in text:
            return []
        rows = [_items(row) for row in text.split(";") if row.strip()]
        is_square = all(len(row) == len(rows) for row in rows)
        return rows if is_square and len(rows) > 1 and _all_entries(rows) else []
    if re.search(r"[\[ ,]\.\.\.[, \]]", body):
        raise ScoreSeqError("The matrix was printed with dots for some of it. Print it in full.")
    if re.search(r"[⊕⨁]|\(\+\)|\\oplus|[)\]}] *\+", body):
        return []
    rows = _groups(body.replace("|", " "))
    if len(rows) == 1:  # MATLAB parts the rows by semicolons or by line ends
        inside = _GROUP.findall(body.replace("...\n", " "))[0]
        rows = [_items(row) for row in re.split(r"[;\n]", inside) if row.strip()]
        if any(len(row) < 2 for row in rows) or re.search(r",\s*\n", inside):
            return []
    is_named = len(rows) > 1 and len({len(row) for row in rows}) == 1 and body[1:2] in "[({"
    return rows if len(rows) > 1 and (is_named or _all_entries(rows)) else []


def _all_entries(rows: list[list[str]]) -> bool:
    return all(_ENTRY.fullmatch(cell) for row in rows for cell in row)


def _groups(body: str) -> list[list[str]]:
    """Return the items of each innermost pair of brackets. Those in quotes are part of a name."""
    held: list[str] = []

    def hold(match: re.Match[str]) -> str:
        held.append(match[0][1:-1])
        return f"'{len(held) - 1}'"

    masked = re.sub(r"""'[^'\n]*'|"[^"\n]*\"""", hold, body)
    return [
        [held[int(k)] if k else word for k, word in re.findall(r"'(\d+)'|([^\s,']+)", group)]
        for group in _GROUP.findall(masked)
    ]


def _items(text: str) -> list[str]:
    return ["".join(parts) for parts in _ITEM.findall(text)]


def _edge(number: int, line: str) -> tuple[int, str, str]:
    edge = _EDGE_LINE.fullmatch(line)
    if not edge:
        raise ScoreSeqError(f"Line {number} is not an edge such as 0 1 {{}}, as those above are.")
    _check_data(edge[3], f"Line {number}: the")
    return number, edge[1], edge[2]


def _without_data(end_of_arc: re.Match[str]) -> str:
    _check_data(end_of_arc[0].strip(", )"), "The")
    return ")"


def _check_data(data: str, opening: str) -> None:
    if re.search(r"""['"](weight['"]: *(-|0(\.0*)?[,}])|winner|result|draw)""", data):
        raise ScoreSeqError(
            f"{opening} data {data[:40]} may bear on who won. Write each edge from the winner to "
            "the loser, with no such data."
        )


def _arcs(arcs: list[tuple[int, str, str]], unit: str, players: list[str] | None = None) -> Results:
    results = Results("list of arcs", "each arc goes from the winner to the loser", unit)
    results.notes.append("Nothing says who wins, so the first of each pair was read as the winner.")
    places = dict.fromkeys(players or (), 1)
    for place, *ends in arcs:
        for name in ends:
            places.setdefault(str(name), place)
    numbered = all(name.isdecimal() for name in places)
    for name in sorted(places, key=lambda name: name.zfill(20)) if numbered else places:
        results.player(name, name, places[name])
    for place, a, b in arcs:
        results.add(results.player(a, a, place), results.player(b, b, place), WON, place)
    return results


def _r_print(text: str) -> list[list[list[str]]]:
    """Take off R's labels. It prints a wide matrix in blocks of columns, one under another."""
    tables: list[dict[str, list[str]]] = []
    for line in text.split("\n"):
        if "[,1]" in line or (not tables and line.strip()):
            tables.append({})
        if cells := _items(re.sub(r"\[,\d+\]", "", line).replace(",]", "]")):
            is_row = cells[0].startswith("[") or "[,1]" in text
            tables[-1].setdefault(cells.pop(0) if is_row else "[]", []).extend(cells)
    return [
        [cells if label.startswith("[") else [label, *cells] for label, cells in table.items()]
        for table in tables
        if table
    ]


def _square(entries: list[str], *, by_row: bool) -> list[list[str]]:
    n = isqrt(len(entries))
    if n * n != len(entries) or not n:
        raise ScoreSeqError(f"The {len(entries)} entries of this matrix do not make a square.")
    if by_row:
        return [entries[a * n : (a + 1) * n] for a in range(n)]
    return [entries[a::n] for a in range(n)]


def _latex_rows(environment: str, body: str) -> list[list[str]]:
    body = re.sub(r"(?<!\\)%.*", "", body)
    if not environment.endswith("matrix"):  # the columns' alignments follow
        body = re.sub(r"\A\s*(?:\[\w+\]|\{(?:[^{}]|\{[^{}]*\})*+\})+", "", body)
    lines = re.split(r"\\\\(?:\[[^\]]*\])?|\\cr\b", body)
    return [[_latex_text(cell) for cell in re.split(r"(?<!\\)&", line)] for line in lines]


def _latex_text(cell: str) -> str:
    cell = re.sub(r"\\[dtn]?(?:ice)?frac *(?:12|\{1\}\{2\})", "½", cell)
    cell = re.sub(r"\\(?:diagbox|backslashbox)\{([^{}]*)\}", r"\1 / ", cell)
    cell = re.sub(r"\\(?:cline|cmidrule|\w*color)(?:\(\w+\))?\{[^{}]*\}", "", cell)
    cell = re.sub(r"\\[A-Za-z]+|[{}$]|\\(?=[&%_#])", "", cell)
    return re.sub(r"(?<=\d)--(?=\d)", "-", cell.replace("~", " "))
