"""A random tournament in every form gives that tournament or a refusal, and never another."""

import random

import pytest

from scoreseq import ScoreSeqError, Tournament, read_contents
from tests.formats import forms
from tests.formats.samples import games_of

SEEDS = 100
WRITERS = [value for name, value in vars(forms).items() if name.startswith("as_")]


@pytest.mark.parametrize(("known_words", "least_read"), [(0, 0.85), (0.4, 0.75)])
@pytest.mark.parametrize("write", WRITERS)
def test_the_same_tournament_or_a_refusal(write, known_words, least_read):
    read = 0
    for seed in range(SEEDS):
        rng = random.Random(seed)
        t = forms.random_tournament(rng, known_words)
        if write is forms.as_printed:
            t = Tournament.from_rows(t.rows)
        data = write(t, rng)
        try:
            reading = read_contents(data).pick()
        except ScoreSeqError:
            continue
        assert reading.points == dict(zip(t.names, t.scores(), strict=True)), data
        if write is not forms.as_league_table:
            assert games_of(reading.tournament) == games_of(t), data
        read += 1
    # A third of the printed forms are transposed or reversed by a call, and are refused for that.
    assert read >= (0.55 if write is forms.as_printed else least_read) * SEEDS
