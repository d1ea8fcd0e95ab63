"""What a label or a remark says about which side wins.

A text is cut down to a pattern of letters, and the whole pattern is looked up. The letters are
R for row, C for column, W for winner, L for loser, B for "beats", P for "is beaten by", and V
for "against". So "the wins of the column against the row" is WCVR.

The functions return the axis that wins: ROWS, COLUMNS, or 0 if the text does not say.
"""

import re

from scoreseq.formats import vocabulary
from scoreseq.formats.splitting.cells import fold

ROWS, COLUMNS = 1, -1
_LONGEST = 400

_LETTERS = {
    **dict.fromkeys(vocabulary.PHRASE_FILLER | vocabulary.PLAYER | vocabulary.CODE, ""),
    **dict.fromkeys(vocabulary.ROW, "R"),
    **dict.fromkeys(vocabulary.COLUMN, "C"),
    **dict.fromkeys(vocabulary.WINNING, "W"),
    **dict.fromkeys(vocabulary.LOSING, "L"),
    **dict.fromkeys(vocabulary.BEATS, "B"),
    **dict.fromkeys(["against", "over", "vs", "versus"], "V"),
    "beatenby": "P",
}
# Before the words are looked up, each of these phrases is replaced by simpler words.
_REWORDINGS = {
    r"in a row": "",
    r"\Al ?[\\/] ?w\Z": "loser",  # L \ W
    r"\A(\w+) ?→ ?(\w+)\Z": r"\1 \2",  # winner → loser, where the arrow is no axis
    # Code names the rows first, as in table(d$loser, d$winner) and A[loser][winner].
    r".*\b(?:table|crosstab)\([^,]*?(\w+)\W*,[^,)]*?(\w+)\W*[,)].*": r"rows \1 columns \2",
    r"\w+\[(winner|loser)\W+(winner|loser)\]": r"rows \1 columns \2",
    r"\bwins and losses\b": "results",
    r"\b(across|along|at|on) the top\b(?! row)|\btop row\b": "columns",
    r"\b(down|at|on) the (left|side)\b(?! col)|\bleft column\b": "rows",
    r"\bdown (the columns|for)\b": "columns",
    r"\bacross (the rows|for)\b": "rows",
    r"\b(rows|columns) (show|give|list|represent|indicate|contain)\b": r"\1",
    r".*\b(point of view|perspective) of the (row|column)\b.*": r"\2 wins",
    r"\b(winning|losing|dominant|subordinate) (?!row|col|and\b|or\b)\w+": r"\1",  # winning bird
    r"\b(not|less|least) (preferred|chosen|selected|dominant)\b": "loser",
    r"\b(los[ts]\w*|loses?) (to|against)\b|\b(beaten|defeated|dominated|pecked) by\b": "beatenby",
    r"\Awon by\Z|\bworse than\b": "beatenby",
    r"\b(wins?|won|preferred|chosen) (against|over|to)\b|\bbetter than\b": "beats",
    r"\b(defeated|dominated|pecked)\b(?=( \w+){0,2} (row|col))(?! in )": "beats",
}
# In "A[i][j] = 1 if j beats i" and "a_ij = 1 if …", the letters stand for the row and the column.
_INDICES = re.compile(r"\w*[\[(]([a-z])(?:\]\[|, ?| )([a-z])[\])]|\w_\{?(i),?(j)\}?")
# A legend may explain the mark of a loss: "0 means that the row won", or "column wins = 0".
_LOSS_MARK = re.compile(
    r"(?<![\w.])(?:0|-1|[Zz]ero|L) ?(?:=|:|(?:if|means|for|when)\b)"
    r"|(?:[=:]|\b(?:is|enter|write)) ?(?:0|-1|zero)\b(?![.,]?\d)"
)
# A legend's clauses end at a stop, or else just after "= 1" or just before "0 =".
_CLAUSE_END = re.compile(
    r"[,;]|(?<=[=:] [01]) (?!if|when|means)|(?<![=:]) (?=[01WL] ?(?:=|:|if|means|when))"
)
# "Wins are in the column" and "Column 5: wins" speak of one column, and not of the axis.
_ABOUT_TOTALS = re.compile(
    r"(wins|losses)\b.*\b(column|row)\b|\b(column|row)[ \d]*[:=] ?(wins|losses)"
    r"|\b(first|last|final|bottom|hand|totals?|sums?)\b"
)
# Words by which code or a graph says that each arc starts at the loser.
_LOSER_FIRST = re.compile(
    r"(?im)\blosers?[\W_]{1,4}(?:to\W)?winners?\b|\blosers? (?:comes )?first\b"
    r"|(?<=# )[\w ]*(?:player|team|key|each) (?:lost to|(?:is|was) beaten by)\b|\.pred\b"
    r"|(?:(?<=digraph )|(?<=label=\")|^(?=\w+ *(?::?=|<-)))"
    r"(?!\w*win)\w*(?:los(?:t|es|s)|(?:en|ed)[ _]?by|predecessor|in_?neighbo)\w*"
)
# The patterns that make the rows win. Exchanging the axes, or winning and losing, turns one round.
_ROWS_WIN = "RBC RB BC RW WR WRVC RWVC RWC RWCL RWLC WRCL WRLC RWL WRL WLC W B WL WBL"
_OTHER_AXIS, _OTHER_OUTCOME = str.maketrans("RC", "CR"), str.maketrans("WLBP", "LWPB")
_PATTERNS = {
    spelled: axis
    for pattern in _ROWS_WIN.split()
    for spelled, axis in (
        (pattern.translate(_OTHER_AXIS), COLUMNS),
        (pattern.translate(_OTHER_AXIS).translate(_OTHER_OUTCOME), ROWS),
        (pattern.translate(_OTHER_OUTCOME), COLUMNS),
        (pattern, ROWS),
    )
}


def axis_of_label(text: str, axis: int) -> int:
    """Read the label of an axis. Words that are not known are passed over.

    >>> [axis_of_label(x, ROWS) for x in ("Losing team / Winning team", "column is beaten by row")]
    [-1, 1]
    """
    if _LOSS_MARK.search(text):
        return axis_of_remark(text)
    pattern = _known(_pattern(text))
    # A verb alone, such as "lost to", leads from the row to the column wherever it stands.
    is_about_this_axis = not re.search("[RC]", pattern) and pattern not in ("B", "P")
    return _PATTERNS.get(pattern, 0) * (axis if is_about_this_axis else 1)


def axis_of_caption(text: str, axis: int) -> int:
    """Read a text beside an axis. It counts as that axis's label only if every word is known."""
    return axis_of_remark(text) if "?" in _pattern(text) else axis_of_label(text, axis)


def axis_of_remark(text: str) -> int:
    """Read a title or a remark. What it says of the mark for a loss counts the other way round.

    >>> axis_of_remark("Rows are losers"), axis_of_remark("0 means that the column won")
    (-1, 1)
    """
    text = _with_axes_for_indices(text[:_LONGEST])
    if not _LOSS_MARK.search(text):
        return _axis_of_clause(text)
    is_one_clause = re.match(r"(?i)\W*(if|when)\b[^01]*0\W*\Z", text)
    said = {
        -_axis_of_clause(_LOSS_MARK.sub(" ", x)) if _LOSS_MARK.search(x) else _axis_of_clause(x)
        for x in ([text] if is_one_clause else _CLAUSE_END.split(text))
    }
    return sum(said)  # This is 0 if the clauses disagree.


def may_give_direction(text: str) -> bool:
    """Tell whether a text that was not understood looks as if it said which side wins."""
    pattern = _pattern(text)
    return bool(re.search("[WLBP]", pattern) and (re.search("[RC]", pattern) or len(pattern) < 3))


def speaks_of_both_axes(text: str) -> bool:
    """Tell whether a corner says more than one thing, as "winner / loser" does."""
    return len(_pattern(text).strip("?")) > 1


def loser_first_in(code: str) -> str:
    """Return the words, if any, by which a name or a comment suggests that the losers come first.

    >>> loser_first_in("lost_to = {0: [1]}"), loser_first_in("wins_losses = [[0]]")
    ('lost_to', '')
    """
    found = _LOSER_FIRST.search(code[:10_000])
    return found[0] if found else ""


def _axis_of_clause(text: str) -> int:
    """Read a clause, which must name an axis. With unknown words in it, it must name both.

    >>> _axis_of_clause("The last column shows the wins")
    0
    """
    pattern = _pattern(text)
    # "Row beats column" settles it, whatever else the text says.
    if len(said := {_PATTERNS[x] for x in re.findall("R[BP]C|C[BP]R", _known(pattern))}) == 1:
        return said.pop()
    needed = "R.*C|C.*R" if "?" in pattern else "[RC]"
    if _ABOUT_TOTALS.search(fold(text)):
        needed = "R.*[BPV].*C|C.*[BPV].*R"
    return _PATTERNS.get(_known(pattern), 0) if re.search(needed, pattern) else 0


def _with_axes_for_indices(text: str) -> str:
    """Turn "A[i][j] = 1 if j beats i" into "= 1 if column beats row"."""
    indices = _INDICES.search(text)
    if not indices:
        return text
    axes = dict(zip(filter(None, indices.groups()), ("row", "column"), strict=True))
    return re.sub(r"\b\w\b", lambda letter: axes.get(letter[0], letter[0]), text[indices.end() :])


def _pattern(text: str) -> str:
    """Return the letter for each word that is not filler, with ? for an unknown word."""
    text = fold(re.sub("(?<=[a-z])(?=[A-Z])|_", " ", text[:_LONGEST])).replace("->", "→")
    for old, new in _REWORDINGS.items():
        text = re.sub(old, new, text)
    return "".join(_LETTERS.get(word, "?") for word in re.findall(r"[^\W\d]+|[↓→]", text))


def _known(pattern: str) -> str:
    """Drop the unknown words and the repeats, and "against" where no axis follows."""
    return re.sub(r"(.)\1+", r"\1", re.sub(r"V(?![RC])|(?<![RCWL])V", "", pattern.replace("?", "")))
