import csv

import pytest

from scoreseq.counting.families import FAMILIES, count_digits, counts
from scoreseq.formats.bfile import DIFFERENCES_WITH_A_STAKE, about_bfiles, bfile_lines, csv_lines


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


def without_the_first(lines):
    return lines[1:]


# The offset and first terms of each entry, with our advice in words and as a function.
@pytest.mark.parametrize(
    ("family", "stake", "offset", "terms", "advice", "follow"),
    [
        (
            *("score", 2, 0, [1, 2, 5, 16], "drop the line for n = 0 and lower every other n by 1"),
            lambda lines: [(n - 1, term) for n, term in lines[1:]],
        ),
        ("score", 3, 1, [1, 2, 8, 37], "drop the line for n = 0.", without_the_first),
        ("score", 4, 1, [1, 3, 13, 76], "drop the line for n = 0.", without_the_first),
        ("egz", 2, 0, [1, 1, 3, 10, 43], "“0 1” first", lambda lines: [(0, 1), *lines]),
    ],
)
def test_with_a_stake_our_advice_gives_the_oeis_entry(family, stake, offset, terms, advice, follow):
    bfile = bfile_lines(family, count_digits(family, 4, stake=stake))
    lines = [tuple(map(int, line.split())) for line in bfile]
    assert follow(lines) == list(enumerate(terms, offset))
    assert advice in DIFFERENCES_WITH_A_STAKE[family, stake] in about_bfiles(stake)
