"""Finding the tables of a text or a sheet. It may be a report with several, and prose between."""

from collections import Counter
from itertools import takewhile

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.comparing import best_for
from scoreseq.formats.choosing.criteria import names_group
from scoreseq.formats.choosing.parts import FilePart
from scoreseq.formats.phrases import axis_of_remark
from scoreseq.formats.proposals import ChosenColumns, Evidence, Proposal
from scoreseq.formats.splitting.cells import is_figure, is_result, read_number
from scoreseq.formats.splitting.rows import YEAR, Row, has_results
from scoreseq.formats.tables.headings import is_group, is_known

_MOST_TABLES = 3000
_DOTS = {"...", "..", "…", "⋮", "⋯", "⋱"}


def find_tables(rows: list[Row], columns: ChosenColumns, kind: str | None) -> list[FilePart]:
    """Read the rows as one table. If that fails or leaves many rows over, read their sections."""
    _check_whole(rows)
    whole = best_for(rows, columns, kind)
    fits = bool(whole) and whole[0].fits
    sections = [] if fits and not _leaves_rows(whole[0], rows) else _sections(rows)
    if 1 < len(sections) < _MOST_TABLES:
        general = _general_remarks(sections[0])
        whole_sections = [sections[0], *([*general, *section] for section in sections[1:])]
        tried = zip(sections, (best_for(x, columns, kind) for x in whole_sections), strict=True)
        found = [(s, tied) for s, tied in tried if tied and tied[0].evidence > Evidence.RESEMBLANCE]
        sound = sum(tied[0].fits for _, tied in found)
        # Without headers, it takes two sound tables to show that the cuts are right.
        has_header = _is_header(next(row for row in rows if not row.is_lone))
        if sound >= (1 if has_header else 2) and (len(found) > 1 or not fits):
            return _parts(found, rows)
    return [FilePart(whole, rows)] if whole else []


def _general_remarks(section: list[Row]) -> list[Row]:
    """Return what says who wins before the first table's own heading. It holds for every table."""
    above = list(takewhile(lambda row: row.is_lone, section))
    heading = max((k for k, row in enumerate(above) if row.label.startswith("#")), default=0)
    return [row for row in above[:heading] if axis_of_remark(row.label)]


def _check_whole(rows: list[Row]) -> None:
    """Refuse a print-out in which a row or a column of dots stands for what was left out."""
    full = [row for row in rows[:100] if len(row.cells) > 2]
    dotted = Counter(k for row in full for k, cell in enumerate(row.cells) if cell in _DOTS)
    if not dotted:
        return
    has_column = max(dotted.values()) >= max(3, len(full) - 2)
    if has_column or any(_DOTS.issuperset(row.cells) for row in full):
        what = "columns" if has_column else "rows"
        raise ScoreSeqError(
            f"This print-out leaves {what} out, and has dots in their place. Print it in full, or "
            "save it as CSV."
        )


def _leaves_rows(proposal: Proposal, rows: list[Row]) -> bool:
    """Tell whether the rows that have no role are enough for another table."""
    if len(rows) - len(proposal.body) < 2:
        return False
    known = {proposal.header.number, *proposal.row_roles, *(row.number for row in proposal.body)}
    others = [row for row in rows if row.number not in known and row.cells != proposal.header.cells]
    return sum(not row.is_lone for row in others) > 1


def _sections(rows: list[Row]) -> list[list[Row]]:
    """Cut the rows before each header. Tables with no header are cut at titles and empty rows."""
    cuts: list[int] = []
    table: list[Row] = []
    last = 0  # the index of the table's last row so far
    for k, row in enumerate(rows):
        if row.is_lone:
            continue
        gaps = [j for j in range(last + 1, k + 1) if rows[j].number > rows[j - 1].number + 1]
        is_apart = bool(gaps) or k > last + 1
        if len(table) > 1 and _starts_table(row, rows[k + 1 : k + 3], table, is_apart=is_apart):
            # What stands before a Markdown heading is a remark on the table above it.
            headings = [j for j in range(last + 1, k) if rows[j].label.startswith("#")]
            cuts.append([*headings, *gaps, last + 1][0])
            table = []
        table.append(row)
        last = k
    return [rows[start:end] for start, end in zip([0, *cuts], [*cuts, len(rows)], strict=True)]


def _starts_table(row: Row, below: list[Row], table: list[Row], *, is_apart: bool) -> bool:
    """Tell whether a row starts a new table. It `is_apart` after a title or an empty row."""
    if not _is_header(row):
        return is_apart and not _is_header(table[0])
    seen = {cell for other in table[1:50] for cell in other.cells if cell}
    has_player = any(cell in seen and not is_result(cell) for cell in row.cells)
    if row.cells[0] in seen or (row.cells[0] and has_player and not is_apart):
        return False  # it is one more row about the same players
    is_above_results = any(map(has_results, below)) and (is_apart or has_results(table[-1]))
    return is_above_results or sum(is_known(cell) for cell in row.cells if cell not in seen) > 1


def _is_header(row: Row) -> bool:
    """Tell whether a row could be a header. It may have 1, 2, 3, or W and L, beside Team."""
    numbers = [read_number(cell) for cell in row.cells if is_figure(cell)]
    texts = [cell for cell in row.cells if cell and not is_result(cell)]
    is_labelled = not row.cells[0] or any(map(is_known, texts))
    if numbers:
        # In Markdown every row starts with an empty cell, even a player's such as | Cy | 1 | 2 |.
        is_labelled &= not texts or any(map(is_known, texts))
        return is_labelled and len(numbers) > 1 and numbers == list(range(1, len(numbers) + 1))
    return bool(texts) and (is_labelled or not has_results(row))


def _parts(found: list[tuple[list[Row], list[Proposal]]], rows: list[Row]) -> list[FilePart]:
    """Name each table by its title, or by more of the lines above it if titles repeat."""
    in_tables = {row.number for _, (first, *_) in found for row in (first.header, *first.body)}
    titles = [_titles(section) for section, _ in found]
    times = Counter(lines[-1] for lines in titles if lines)
    parts, used = [], set()
    for (section, tied), lines in zip(found, titles, strict=True):
        name = ", ".join(lines[-2:] if lines and times[lines[-1]] > 1 else lines[-1:])
        if not name or name in used:
            name = f"{name or 'the table'} at row {section[0].number}"
        used.add(name)
        part = FilePart(tied, rows, notes=(f"Read from {name}.",), in_tables=in_tables)
        parts.append(part.named(name))
    return parts


def _titles(section: list[Row]) -> list[str]:
    """Return the lines above a table, or only Markdown's headings, or a corner that is a title."""
    above = [row.label for row in takewhile(lambda row: row.is_lone, section)]
    lines = [line for line in above if line.startswith("#")] or above
    lines = [line.strip("#=*: ") for line in lines if YEAR.match(line) or not line.isdecimal()]
    corner = section[0].cells[0]
    if not above and names_group(corner) and not is_group(corner):
        return [corner]
    return [line for line in lines if line]
