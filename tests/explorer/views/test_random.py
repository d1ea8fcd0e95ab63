"""Typical sequences, and the counts by summands."""

import csv
from itertools import combinations

import pytest

from scoreseq import counts_by_summands, random_score_sequence, realize, strong_summands
from scoreseq.counting.asymptotics import summands_limit
from scoreseq.explorer import jobs
from scoreseq.explorer.views.random.survey import places, survey
from tests.explorer.journeys import ask, text_of


def test_the_download_has_each_sample_with_its_seed_and_its_numbers():
    text = ask("export", link="#/random?n=9&samples=40&seed=7", form="samples")["text"]
    rows = list(csv.DictReader(text.splitlines()))
    assert [int(row["seed"]) for row in rows] == list(range(7, 47))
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
    assert "not done yet" in ask("export", link=link, form="samples")["problem"]
    ask("remember", job=job, answer=jobs.run(job, heard.append))
    assert text_of(link, "result").startswith("60 sequences of length 50")
    assert heard[-1] == 1
    assert "at most 500 samples" in text_of("#/random?n=1000&samples=501", "alert")


def test_the_shares_by_summands_close_on_their_limit():
    by_summands = counts_by_summands(400)
    shares = [count / sum(by_summands) for count in by_summands[1:4]]
    assert shares == pytest.approx([0.51229, 0.29124, 0.12418], abs=1e-5)
    assert shares == pytest.approx([summands_limit(k) for k in (1, 2, 3)], abs=0.005)
    assert "31.82%" in text_of("#/count?n=6&step=summands", "caption")  # 7 of 22
