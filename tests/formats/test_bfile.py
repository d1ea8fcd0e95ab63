import csv

import pytest

from scoreseq.counting.families import FAMILIES, count_digits, counts
from scoreseq.formats.bfile import bfile_lines, csv_lines


@pytest.mark.parametrize(
    ("family", "text"),
    [
        ("score", "0 1\n1 1\n2 1\n3 2\n"),
        ("strong", "0 1\n1 1\n2 0\n3 1\n"),
        ("egz", "1 1\n2 1\n3 4\n"),
        ("vectors", "0 1\n1 1\n2 2\n3 7\n"),
    ],
)
def test_a_bfile_starts_as_its_oeis_entry_does(family, text):
    assert "".join(bfile_lines(family, count_digits(family, 3))) == text


@pytest.mark.parametrize("family", FAMILIES)
def test_csv_reads_back_as_the_counts(family):
    rows = csv.DictReader(csv_lines(family, count_digits(family, 40)))
    assert [(int(row["n"]), int(row[family])) for row in rows] == [*enumerate(counts(family, 40))]
