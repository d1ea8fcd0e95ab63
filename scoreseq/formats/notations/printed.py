"""Matrices and lists of arcs as programs print them, or as they are typed into one.

The data stand in the innermost brackets. All the rest must be known to be harmless, since a call
or an operator such as .T may turn every game round.
"""

import re
from math import isqrt

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.phrases import loser_first_in
from scoreseq.formats.results.findings import WON, GameLog
from scoreseq.formats.splitting.rows import CellTexts
from scoreseq.formats.tables.headings import meaning_of
from scoreseq.notation import quoted

_PROMPT = re.compile(r"(?m)^ *(?:sage:|>>>|>>(?= )|In ?\[\d+\]:|julia>|gap>|> )(.*)$")
_OUTPUT = re.compile(r"(?m)^ *(?:Out ?\[\d+\](?://\w+)?[=:]|## (?= *\[))")
_ASSIGNMENT = r"[\w.]+ *(?::?=|<-)\s*"
_START = re.compile(rf"\s*(?:{_ASSIGNMENT})?[\w.]*[(\[{{]")
_PROSE = re.compile(r"(?m)^ *(?:#.*|[^\W\d_]+(?:,? [^\W\d_]+)+\.?)$|(?<=[\]);,]) +# .*$")
_PRINTING = re.compile(r"(?m)^ *(?:print|disp|display|show)\(\w+(?:\.sum\([\w=]*\))?\);?$")
_QUOTED = r"""(?<![)\]}.])'[^'\n]*'|"[^"\n]*\""""
_GROUP = re.compile(rf"""[(\[{{]((?:{_QUOTED}|[^()\[\]{{}}])*+)[)\]}}]""")
_ITEM = re.compile(r"""'([^'\n]*)'|"([^"\n]*)"|([^\s,'"|]+)""")
_RULE = re.compile(rf"({_QUOTED}|\b\w++) *(?:->|→|\\\[DirectedEdge\]|\uf3d5) *({_QUOTED}|\w++)")
_BEATEN = re.compile(rf"({_QUOTED}|\b\w++) *: *(?:set)?{_GROUP.pattern}")
_EDGE_LINE = re.compile(r"([^\s,]++)[ ,\t]++(?!:?= |<- )([^\s,]++)[ ,\t]++(\{.*\})")
_ENTRY = re.compile(r"(?i)[-+]?[\d./]+(?:e[-+]?\d+)?|true|false|nan?|none|null|[-x*wld]")
_HARMLESS = re.compile(
    rf"""(?im)^\ *{_ASSIGNMENT.replace(" ", "[ ]")}|[ \t\n,;()\[\]{{}}]|//\s*\w+Form|\.\.\.$
    |(?:dtype|format|sparse)\ ?=\ ?[\w.<'"]+|\b(?:[GQRZ]{{2}}|int|float|bool|c|rbind)\b
    |(?<![\w.])(?![\w.]*(?:revers|transpos|complement|dual|inneigh))[\w.]*
     (?:array|matrix|tensor|graph|edge|arc|frame|list|dict|set|tournament|int\d)\w*""",
    re.VERBOSE,
)
_MATLAB_BLOCK = re.compile(r"(?m)^ *Columns? (\d+)(?: (?:through|and) \d+)?:? *$")


def printed_arcs(text: str) -> GameLog | None:
    """Read pairs, a dictionary of the beaten, Mathematica's rules or NetworkX's edge list."""
    lines = [line.strip() for line in text.split("\n", 50)[:50] if line[:1] not in "#"]
    if lines and all(map(_EDGE_LINE.fullmatch, lines)) and text[0] not in "{[(":
        return _edge_list(text)
    body = _PROSE.sub("", _output(text)) if any(mark in text for mark in "[({") else ""
    if not _START.match(body):
        return None
    body = re.sub(r", *(None|\{[^{}]*\}) *\)", lambda end: _checked_data(end[1], "The") + ")", body)
    lists: list[tuple[str, list[str]]] = []
    if re.search(r"\bDigraph\(\s*\[\s*\[", body):  # GAP lists whom 1, 2, … beat
        lists, used = [(str(a), losers) for a, losers in enumerate(_groups(body), 1)], _GROUP
    elif beaten := _BEATEN.findall(body):
        lists, used = [(_items(a)[0], _items(losers)) for a, losers in beaten], _BEATEN
        if any(":" in _ITEM.sub(r"\3", losers) for _, losers in beaten):
            raise ScoreSeqError(
                "This dictionary holds dictionaries. Give each player a plain list of the beaten."
            )
    elif rules := _RULE.findall(body):
        pairs, used = [_items(f"{a} {b}") for a, b in rules], _RULE
    else:
        pairs, used = _groups(body), _GROUP
        if "," not in body or not _are_arcs(pairs, body):
            return None
    _check_rest(used.sub("", body), is_matrix=False)
    pairs = [[a, b] for a, losers in lists for b in losers] if lists else pairs
    return _log_of(dict(enumerate(pairs, 1)), "pair", [a for a, _ in lists])


def printed_matrices(text: str) -> list[CellTexts]:
    """Return the rows of each matrix in the text. A remark or a prompt is a row of one cell."""
    if not any(mark in text for mark in "[({;⎡") and not _MATLAB_BLOCK.search(text[:1000]):
        return []
    body = _output(text)
    if "⎡" in body[:200]:  # SymPy's brackets
        matrices = [_lines(re.sub("[⎡⎢⎣⎤⎥⎦]", " ", body))]
    elif re.search(r"\[,1\]|^ *\[1,\]", body[:100_000], re.MULTILINE):
        matrices = _r_blocks(body)
    elif _MATLAB_BLOCK.search(body[:1000]):
        matrices = _matlab_blocks(body)
    else:
        blocks = re.split(r"(?<=[\])};])\s*?\n *\n(?= *\S)", _PROSE.sub("", body))
        matrices = [*map(_matrix, blocks)] if _matrix(blocks[0]) else []
    remarks = [*(_PROMPT.findall(text) if body != text else ()), *_PROSE.findall(body)]
    return [[*matrix, *([remark] for remark in remarks)] for matrix in matrices]


def _output(text: str) -> str:
    """Leave out what was typed at a prompt, unless that is all there is, and calls of print."""
    output = _PRINTING.sub("", _OUTPUT.sub("", _PROMPT.sub("", text)))
    return output if output.strip() else re.sub(r"(?m)^ *\w+$", "", _PROMPT.sub(r"\1", text))


def _check_rest(rest: str, *, is_matrix: bool = True) -> None:
    """Refuse what stands round the data, unless all of it is known to be harmless."""
    if is_matrix and (name := loser_first_in(rest)):
        raise ScoreSeqError(
            f"The name {name} suggests that the rows are the losers. If they are, write “The rows "
            "are losers” in its place."
        )
    if leftover := _HARMLESS.sub(" ", rest).split():
        raise ScoreSeqError(
            f"{quoted(leftover[0])} is not understood here, and may change the results. Give only "
            "the matrix or the arcs, as the program prints them."
        )


def _groups(body: str) -> CellTexts:
    """Return the items in each of the innermost brackets."""
    return [_items(group) for group in _GROUP.findall(body) if group or "()" not in body]


def _items(text: str) -> list[str]:
    return ["".join(parts) for parts in _ITEM.findall(text)]


def _lines(text: str) -> CellTexts:
    return [cells for line in text.split("\n") if (cells := _items(line))]


def _are_entries(rows: CellTexts) -> bool:
    return all(_ENTRY.fullmatch(cell) for row in rows for cell in row)


def _matrix(text: str) -> CellTexts:
    """Return the rows of one matrix in brackets, or nothing if the text is none."""
    if not _START.match(text):  # MATLAB's rows may have no brackets round them
        rows = [] if "\n" in text.strip() else _lines(text.replace(";", "\n"))
        return rows if {*map(len, rows)} == {len(rows)} != {1} and _are_entries(rows) else []
    if re.search(r"[\[ ,]\.\.\.[, \]]", text):
        raise ScoreSeqError("The matrix was printed with dots for some of it. Print it in full.")
    call = r"\b[Mm]atrix\(\s*(?:(?:data *= *)?(c)\(|(?:\w+, *)+\[)([^()\[\]]*)[)\]]"
    if flat := re.search(rf"{call}((?:[^()]|\((?:[^()]|\([^()]*\))*\))*+)\)", text):
        _check_rest(text.replace(flat[0], ""))
        return _filled(_items(flat[2]), flat[3], is_r=bool(flat[1]))
    rows = _groups(text)
    if len(rows) == 1 and not re.search(r",\s*\n", inside := _GROUP.findall(text)[0]):
        rows = _lines(inside.replace("...\n", " ").replace(";", "\n"))
        rows = rows if all(len(row) > 1 for row in rows) else []
    is_nested = re.search(r"[(\[{]\s*[(\[{]", text[:200])
    is_sum = re.search(r"[⊕⨁]|\(\+\)|\\oplus|[)\]}] *\+", text)  # of score sequences
    if len(rows) < 2 or is_sum or not (is_nested or _are_entries(rows[:2])):
        return []
    _check_rest(_GROUP.sub("", text))
    return rows


def _filled(entries: list[str], arguments: str, *, is_r: bool) -> CellTexts:
    """Fill a square with the entries. Sage goes by rows, and R by columns unless told byrow."""
    n = isqrt(len(entries))
    if n * n != len(entries) or not n:
        raise ScoreSeqError(f"The {len(entries)} entries of this matrix do not make a square.")
    told = re.search(r"\bby\w* *= *(\w+)|, *(T|TRUE) *(?:,|\Z)", _GROUP.sub("", arguments))
    by_row = (told[1] or told[2]) if told else "F" if is_r else "T"
    _check_rest(re.sub(r"\A(T|TRUE|F|FALSE)\Z", "", by_row))
    rows = [entries[a * n : (a + 1) * n] if by_row[0] == "T" else entries[a::n] for a in range(n)]
    axis = re.search(r"dimnames *= *list\(\s*([\w.]+) *=", arguments)
    return [*rows, [f"The rows are {axis[1]}"]] if axis else rows


def _r_blocks(text: str) -> list[CellTexts]:
    """Take off R's labels. It prints a wide matrix in blocks of columns, one under another."""
    matrices: list[dict[str, list[str]]] = []
    for line in text.split("\n"):
        if "[,1]" in line or (not matrices and line.strip()):
            matrices.append({})
        if cells := _items(re.sub(r"\[,\d+\]", "", line).replace(",]", "]")):
            is_row = cells[0].startswith("[") or "[,1]" in text
            matrices[-1].setdefault(cells.pop(0) if is_row else "[]", []).extend(cells)
    return [
        [cells if label.startswith("[") else [label, *cells] for label, cells in matrix.items()]
        for matrix in matrices
    ]


def _matlab_blocks(text: str) -> list[CellTexts]:
    """Set side by side the blocks that are headed Columns 1 through 3, Column 4, and so on."""
    matrices: list[CellTexts] = [[]]
    _, *blocks = _MATLAB_BLOCK.split(re.sub(r"(?m)^\w+ = *$", "", text))
    for first, block in zip(blocks[::2], map(_lines, blocks[1::2]), strict=True):
        if len(matrices[-1]) == len(block) > 0 and str(len(matrices[-1][0]) + 1) == first:
            block = [left + right for left, right in zip(matrices.pop(), block, strict=True)]
        matrices.append(block)
    return matrices[1:]


def _are_arcs(groups: CellTexts, body: str) -> bool:
    """Tell pairs from a 2×2 matrix, from two scores, and from a table under a header."""
    names = [name for group in groups for name in group]
    is_scores = len(groups) == 1 and not re.search(r"[(\[{]\s*[(\[{]", body)
    is_matrix = len(groups) == 2 and _are_entries(groups)
    has_header = len(groups) > 1 and all(meaning_of(x) and names.count(x) == 1 for x in names[:2])
    return {*map(len, groups)} == {2} and not (is_scores or is_matrix or has_header)


def _edge_list(text: str) -> GameLog:
    """Read lines such as 0 1 {}, as NetworkX writes them."""
    arcs = {}
    for k, line in enumerate(map(str.strip, text.split("\n")), 1):
        if edge := _EDGE_LINE.fullmatch(line):
            _checked_data(edge[3], f"Line {k}: the")
            arcs[k] = [edge[1], edge[2]]
        elif line and not line.startswith("#"):
            raise ScoreSeqError(f"Line {k} is not an edge such as 0 1 {{}}, as those above are.")
    return _log_of(arcs, "line", [])


def _checked_data(data: str, opening: str) -> str:
    """Refuse the data of an edge if they could change its winner, or else return ""."""
    if re.search(r"""['"](weight['"]: *(-|0(\.0*)?[,}])|winner|result|draw)""", data):
        raise ScoreSeqError(
            f"{opening} data {data[:40]} may bear on who won. Write each edge from the winner to "
            "the loser, with no such data."
        )
    return ""


def _log_of(arcs: dict[int, list[str]], unit: str, players: list[str]) -> GameLog:
    """Return the games of the arcs, which stand under the numbers of their places."""
    log = GameLog("list of arcs", "each arc goes from the winner to the loser", unit)
    log.notes.append(
        "Nothing says who wins, so the first of each pair was read as the winner, and any weights "
        "or remarks were passed over."
    )
    places = dict.fromkeys(players, 1)
    for place, ends in arcs.items():
        places |= {name: place for name in ends if name not in places}
    are_numbers = all(name.isdecimal() for name in places)
    for name in sorted(places, key=lambda name: name.zfill(20)) if are_numbers else places:
        log.player(name, name, places[name])
    for place, (a, b) in arcs.items():
        log.add(log.player(a, a, place), log.player(b, b, place), WON, place)
    return log
