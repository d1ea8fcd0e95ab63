"""A size that cannot finish is refused at the call, before any memory is taken."""

import inspect
from itertools import count
from pathlib import Path

import pytest

import scoreseq
from scoreseq import League, ScoreSeqError, Tournament, ceilings, count_digits, realize
from scoreseq.counting.families import FAMILIES

# Each public function of a size n, with its other arguments and its largest n.
SIZED = {
    "Tournament": ({"arcs": []}, ceilings.PLAYERS),
    "catalan": ({}, ceilings.FACTORIAL),
    "count_digits": ({"family": "vectors"}, ceilings.TABLE),
    "counts": ({"family": "score"}, ceilings.TABLE),
    "counts_by_summands": ({}, ceilings.BY_SUMMANDS),
    "unrank": ({"k": 0}, ceilings.RANKED),
    "egz_multisets": ({}, ceilings.LENGTH),
    "egz_polynomial": ({}, ceilings.EGZ_POLYNOMIAL),
    "pointed_polynomial": ({}, ceilings.POINTED_POLYNOMIAL),
    "pointed_strong_polynomial": ({}, ceilings.POINTED_POLYNOMIAL),
    "random_egz_multiset": ({}, ceilings.TABLE),
    "random_score_sequence": ({}, ceilings.TABLE),
    "score_count_by_cycle_types": ({}, ceilings.CYCLE_TYPES),
    "score_sequences": ({}, ceilings.LENGTH),
    "self_complementary_sequences": ({}, ceilings.LENGTH),
    "strong_score_sequences": ({}, ceilings.LENGTH),
}


def parameters(name):
    member = getattr(scoreseq, name)
    return [] if member is ScoreSeqError else list(inspect.signature(member).parameters)


def test_every_function_of_a_size_has_a_ceiling():
    assert {name for name in scoreseq.__all__ if "n" in parameters(name)} == set(SIZED)


@pytest.mark.parametrize("name", SIZED)
def test_a_size_above_the_ceiling_is_refused(name):
    others, most = SIZED[name]
    for n in (most + 1, 10**9, 10**5000):
        with pytest.raises(ScoreSeqError, match=r"at most \d"):
            getattr(scoreseq, name)(n=n, **others)


@pytest.mark.parametrize("length", [10**10, 10**30])
def test_a_list_too_long_to_hold_is_refused(length):
    takes = {"s", "m", "a", "numbers", "parts"}
    names = [name for name in scoreseq.__all__ if set(parameters(name)[:1]) & takes]
    assert len(names) > 15
    for name in names:
        keywords = dict.fromkeys(parameters(name)[1:], 1)
        with pytest.raises(ScoreSeqError, match="at most"):
            getattr(scoreseq, name)(range(length), **keywords)


class Unread:
    """A list of some length that fails the test if a member is read."""

    def __init__(self, length):
        self.length = length

    def __len__(self):
        return self.length

    def __iter__(self):
        return (pytest.fail("a member was read") for _ in range(self.length))


@pytest.mark.parametrize(
    ("call", "most"),
    [
        (scoreseq.count_realizations, ceilings.FACTORIAL),
        (scoreseq.realizations, ceilings.PLAYERS),
        (scoreseq.rank, ceilings.RANKED),
        (realize, ceilings.PLAYERS),
        (Tournament.from_rows, ceilings.PLAYERS),
        (lambda s: scoreseq.realize_league(s, 2), ceilings.LEAGUE),
        (lambda table: League.from_points(table, 2), ceilings.LEAGUE),
    ],
)
def test_an_oversized_list_is_refused_before_it_is_read(call, most):
    with pytest.raises(ScoreSeqError, match=f"at most {most:,}"):
        call(Unread(most + 1))


def test_an_endless_list_is_read_no_further_than_the_ceiling():
    numbers = count()
    with pytest.raises(ScoreSeqError, match="at most 120"):
        scoreseq.rank(numbers)
    assert next(numbers) == 121


def test_too_many_players_are_refused_however_they_come():
    for call in (realize, Tournament.from_rows):
        with pytest.raises(ScoreSeqError, match="at most 300,000"):
            call(range(ceilings.PLAYERS + 1))
    for call in (scoreseq.realize_league, League.from_points):
        with pytest.raises(ScoreSeqError, match="at most 80,000"):
            call(range(ceilings.LEAGUE + 1), 1)


def test_missing_games_are_found_without_a_table_of_all_pairs():
    with pytest.raises(ScoreSeqError, match="between “0” and “2” is missing"):
        Tournament(ceilings.PLAYERS, [(0, 1)])


@pytest.mark.parametrize("family", FAMILIES)
def test_counts_that_stand_alone_may_go_further(family):
    count_digits(family, ceilings.TABLE)  # Accepted: the work waits until a string is asked for.
    n = ceilings.ONE_EGZ_COUNT
    if family in ("egz", "vectors"):
        count_digits(family, n, start=n - 100)
    for start, stop in [(0, n), (10**9, 10**9), *[(n, n)] * (family not in ("egz", "vectors"))]:
        with pytest.raises(ScoreSeqError, match="at most"):
            count_digits(family, stop, start=start)


def test_the_manual_states_every_ceiling():
    manual = (Path(__file__).parents[1] / "docs/library.md").read_text(encoding="utf-8")
    for name, most in vars(ceilings).items():
        assert not name.isupper() or f"| {most:,} |" in manual, name
