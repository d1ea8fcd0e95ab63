"""Splitting text at a separator, as in CSV and in Markdown's tables."""

import csv
import io
import re
from collections.abc import Iterator

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.splitting.aligned import split_at_spaces
from scoreseq.formats.splitting.rows import Row, tidy_rows

_SEPARATORS = "\t;|,"  # the earlier win a tie: a comma is the likeliest to be part of a cell
# Under a Markdown header, a single dash in each column is a ruled line, and no row of results.
_SHORT_RULE = re.compile(r"(?m)((?:\A|^[^|\n]*\n)\|.*\n)\|(?: *:?-:? *\|)+ *$")


def splittings(text: str) -> Iterator[list[Row]]:
    """Yield each way to split the text into cells, the likeliest first."""
    if declared := re.match(r'(?i)\s*"?sep=(.)"? *\n', text):
        if declared[1] == '"' or declared[1].isalnum():
            raise ScoreSeqError(
                f"The first line declares {declared[1]} as the separator, which cannot part "
                "cells. Write sep=; or sep=, there, or remove the line."
            )
        yield _split_at(declared[1], "\n" + text[declared.end() :])
        return
    text = text.replace("│", "|")
    text = _SHORT_RULE.sub(r"\1|---|", text) if "|" in text else text
    if re.search(r"(?m)^\|? *:?-{3,}:? *\|", text[:100_000]):  # the line under a Markdown header
        yield _split_at("|", text)
    start = re.sub(r'"[^"]*"', '""', text.lstrip()[:100_000])
    sample = [line for line in start.split("\n") if line.strip()][:50]
    lines_with = {mark: sum(mark in line for line in sample) for mark in _SEPARATORS}
    most = max(lines_with.values())
    likely = next(mark for mark in _SEPARATORS if lines_with[mark] >= 0.75 * most)
    is_usual = most > len(sample) / 3
    if is_usual:
        yield _split_at(likely, text)
    if not is_usual or likely == ",":  # the commas may be decimal ones
        yield from split_at_spaces(text)
    if most > 1 and not is_usual:  # a table may be a small part of a report
        yield _split_at(likely, text)


def _split_at(separator: str, text: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        return tidy_rows(reader)
    except csv.Error as error:
        raise ScoreSeqError(
            f"Line {reader.line_num} has an overlong cell; a quotation mark may be left open."
        ) from error
