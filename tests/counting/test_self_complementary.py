from hashlib import sha256

import pytest

from scoreseq import ScoreSeqError, count_digits, counts, counts_by_summands, strong_summands
from scoreseq.cli import main
from scoreseq.counting.asymptotics import kolesnik_limits
from tests import brute
from tests.counting.lower_halves import self_complementary_by_table

FAMILIES = ["self-complementary", "strong-self-complementary"]
A351869_TO_501 = "ec8e375a916b5f934eab62cb80159788b4d4ad063416c5d54c6429cf10a6d97a"


def test_the_counts_are_those_of_brute_force():
    for n in range(10):
        mirrored = [s for s in brute.score_sequences(n) if s == tuple(n - 1 - x for x in s[::-1])]
        strong = [s for s in mirrored if len(strong_summands(s)) == 1]
        assert [counts(family, n)[n] for family in FAMILIES] == [len(mirrored), len(strong)]


@pytest.mark.usefixtures("each_product")
@pytest.mark.parametrize("strong", [False, True])
def test_the_series_agrees_with_the_published_table_method(strong):
    table, family = self_complementary_by_table(81, strong), FAMILIES[strong]
    assert counts(family, 300)[:82] == table
    for n in (0, 1, 2, 3, 80, 81):
        assert counts(family, n) == table[: n + 1]
    assert list(count_digits(family, 301, start=250)) == list(
        map(str, counts(family, 302)[250:302])
    )


@pytest.mark.usefixtures("each_product")
def test_the_identity_holds_far_past_the_tables():
    h = 700
    even, score = counts(FAMILIES[0], 2 * h)[::2], counts("score", h)
    strong, halves = counts(FAMILIES[1], 2 * h)[::2], [1, 1]
    for k in range(2, h + 1):
        halves.append(halves[-1] * (4 * k - 2) // k)

    def last(a, b):
        return sum(x * y for x, y in zip(a, reversed(b), strict=True))

    assert last(even, even) == last(score, halves)
    assert last(score, [1, *strong[1:]]) == even[h]


def test_the_command_reproduces_the_b_file(capfdbinary):
    assert main(["count", "501", "--family", FAMILIES[1], "--bfile"]) == 0
    assert sha256(capfdbinary.readouterr().out).hexdigest() == A351869_TO_501


def test_another_stake_is_refused(capsys):
    with pytest.raises(ScoreSeqError, match="stake 1 only"):
        counts(FAMILIES[0], 5, stake=2)
    assert main(["count", "2000", "--family", FAMILIES[0], "--stake", "2"]) == 2
    assert "stake 1 only" in capsys.readouterr().err


@pytest.mark.usefixtures("each_product")
def test_counts_by_summands():
    for n in range(10):
        sizes = [len(strong_summands(s)) for s in brute.score_sequences(n)]
        assert counts_by_summands(n) == [sizes.count(k) for k in range(n + 1)]
    found, total = counts_by_summands(400), counts("score", 400)[400]
    assert sum(found) == total
    assert [round(count / total, 5) for count in found[1:4]] == [0.51229, 0.29124, 0.12418]
    assert found[1] / total == pytest.approx(kolesnik_limits().strong_share, abs=0.005)
