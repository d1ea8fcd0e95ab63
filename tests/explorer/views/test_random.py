"""Typical sequences, and the counts by summands."""

import csv
import subprocess
import sys
from itertools import combinations

import pytest

from scoreseq import counts, counts_by_summands, random_score_sequence, realize, strong_summands
from scoreseq.counting.asymptotics import summands_limit
from scoreseq.explorer import jobs
from scoreseq.explorer.views.count.totals import totals_at
from scoreseq.explorer.views.random.survey import places, survey
from tests.explorer.journeys import ask, text_of


def test_the_download_has_each_sample_with_its_seed_and_its_numbers():
    text = ask("export", link="#/random?n=9&samples=40&seed=7", form="samples")["text"]
    rows = list(csv.DictReader(text.splitlines()))
    assert [int(row["seed"]) for row in rows] == list(range(7, 47))
    assert "from the seeds 7 to 46" in text_of("#/random?n=9&samples=40&seed=7", "result")
    for row in rows:
        s = random_score_sequence(9, int(row["seed"]))
        beats = realize(s).beats
        cyclic = sum(
            beats(a, b) == beats(b, c) == beats(c, a) for a, b, c in combinations(range(9), 3)
        )
        gap = max(sum(s[:k]) - k * (k - 1) // 2 for k in range(10))
        numbers = len(strong_summands(s)), len(set(s)), cyclic, gap, " ".join(map(str, s))
        assert list(row.values())[1:] == list(map(str, numbers))


def test_the_mean_gap_is_scaled_by_n_to_the_three_halves():
    # The exact mean at the middle is 0.1265; 400 samples have a standard error near 0.003.
    assert survey(200, 400, 1)["mean"][places(200).index(100)] == pytest.approx(0.1265, abs=0.01)


def test_many_samples_wait_for_a_worker():
    link, heard = "#/random?n=50&samples=60", []
    job = ask("draw", link=link, layout="wide")["job"]
    refusal = ask("export", link=link, form="samples")
    assert "not done yet" in refusal["problem"]
    assert "count" not in refusal["problem"]
    assert ask("reel", link=link, first=0, last=1, background="paper") == refusal
    ask("remember", job=job, answer=jobs.run(job, heard.append))
    assert text_of(link, "result").startswith("60 sequences of length 50")
    assert heard[-1] == 1
    assert "at most 500 samples" in text_of("#/random?n=1000&samples=501", "alert")


def test_the_shares_by_summands_close_on_their_limit():
    n, shares = totals_at(401)["by_summands"]
    assert (n, shares[:3]) == (400, pytest.approx([0.51229, 0.29124, 0.12418], abs=1e-5))
    assert shares == pytest.approx([summands_limit(k) for k in range(1, 9)], abs=0.005)
    assert "31.82%" in text_of("#/count?n=6&step=summands", "caption")  # 7 of 22


@pytest.mark.parametrize("n", [1, 2, 9, 60])
def test_the_shares_that_are_drawn_are_those_of_the_exact_counts(n):
    exact = counts_by_summands(n) + [0] * 8
    shares = pytest.approx([count / sum(exact) for count in exact[1:9]], rel=1e-12)
    assert totals_at(n)["by_summands"] == (n, shares)


def test_a_small_count_does_without_the_fast_product():
    program = (
        "import sys, scoreseq; scoreseq.draw('#/count?n=9&step=summands').svg();"
        "print(*(name for name in sys.modules if name.endswith('_product')))"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert loaded.split() == ["scoreseq.counting.integer_product"]


@pytest.mark.parametrize(("n", "stake"), [(9, 1), (257, 1), (130, 3)])
def test_counts_that_share_their_work_are_those_made_alone(n, stake):
    heard = []
    digits = totals_at(n, heard.append, stake)["digits"]
    assert digits == {family: str(counts(family, n, stake=stake)[n]) for family in digits}
    assert (sorted(heard), heard[-1]) == (pytest.approx(heard), pytest.approx(1))
