from cmath import exp, pi
from collections import Counter
from itertools import combinations, combinations_with_replacement
from math import comb, gcd

import pytest

from scoreseq import egz_multisets, strong_summands
from scoreseq.counting.formulas import egz_count
from scoreseq.explorer.state import state_of
from scoreseq.explorer.views.egz.counting import LARGEST, by_remainder, divisor_terms
from scoreseq.explorer.views.egz.groups import turn_groups
from scoreseq.figures.layout import LAYOUTS, PRINT
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Arrow
from tests import brute
from tests.explorer.journeys import act, text_of
from tests.explorer.test_scenes import check_scene

NUMBERS = "3,14,15,92,65,35,89,79,32"


@pytest.mark.parametrize("n", range(1, 9))
def test_the_bars_and_each_polygons_term_by_brute_force(n):
    sums = Counter(sum(m) % n for m in combinations_with_replacement(range(n), n))
    assert by_remainder(n) == [sums[r] for r in range(n)]
    subsets = Counter(sum(a) % n for a in combinations(range(1, 2 * n + 1), n))
    assert subsets[0] == 2 * sums[comb(n, 2) % n]
    for term in divisor_terms(n):
        roots = [exp(2j * pi * k / n) for k in range(n) if gcd(k, n) == term.d]
        weight = sum(count * w**r for w in roots for r, count in subsets.items())
        assert weight == pytest.approx(term.value)


@pytest.mark.parametrize("n", [1, 6, 7, 12])
def test_the_arrows_of_a_sum_point_at_its_weights_and_the_dot_is_their_mean(n):
    shapes = {s.key: s for s in state_of(f"#/egz?n={n}&step=polygons").slide().figure(PRINT).shapes}

    def rounded(z):
        return round(z.real, 6), round(z.imag, 6)

    for key in (key.removesuffix("-mean") for key in shapes if key.endswith("-mean")):
        total, mean = (int(shapes[f"{key}-line{k}"].text.split()[1]) for k in (0, 1))
        assert comb(n + 1, 2) <= total <= n * n + comb(n + 1, 2)
        weights = [exp(2j * pi * k * total / n) for k in range(n)]
        middle, radius = complex(*shapes[f"{key}-circle"].center), shapes[f"{key}-circle"].radius
        arrows = [s for k, s in shapes.items() if isinstance(s, Arrow) and k.startswith(f"{key}-")]
        pulls = [complex(*arrow.end) - middle for arrow in arrows]
        assert {rounded(pull / abs(pull)) for pull in pulls} == set(map(rounded, weights))
        dot = (complex(*shapes[f"{key}-mean"].center) - middle) / radius
        assert rounded(dot) == rounded(sum(weights) / n) == (mean, 0)


@pytest.mark.parametrize("n", range(1, 8))
def test_the_groups_hold_every_multiset_and_rotations_of_one_sequence(n):
    groups, scores = turn_groups(n), set(brute.score_sequences(n))
    assert sorted(m for group in groups for m in group) == list(egz_multisets(n))
    for group in groups:
        parts = strong_summands(group[0])
        rotations = {parts[k:] + parts[:k] for k in range(len(parts))}
        assert {strong_summands(m) for m in group if m in scores} == rotations


@pytest.mark.parametrize("n", range(1, LARGEST + 1))
def test_every_size_is_worked_out_in_a_phones_room(n):
    assert by_remainder(n)[comb(n, 2) % n] == egz_count(n)
    assert sum(term.value for term in divisor_terms(n)) == 2 * n * egz_count(n)
    for step in state_of(f"#/egz?n={n}").story.steps:
        if step.release == 2 and not step.name.startswith("groups-"):
            slide = step.slide()
            assert len(plain_text(slide.text)) <= 230, step.name
            check_scene(slide.figure(LAYOUTS["phone"]))


@pytest.mark.parametrize("link", ["m=0,0,2,4,4", "m=0,0,0", "n=1", "n=8", "n=30"])
def test_the_rings_show_each_remainder_once(link):
    def chosen(turn):
        shapes = state_of(f"#/egz?{link}&turn={turn}&step=rings").slide().figure(PRINT).shapes
        return [int(s.text) for s in shapes if s.key.startswith("number") and s.role == "dot"]

    p = len(chosen(0))
    assert [sum(chosen(turn)) % p for turn in range(p)].count(0) == 1
    assert len({sum(chosen(turn)) % p for turn in range(p)}) == p


def test_n_follows_the_multiset_until_it_is_typed():
    def typed(link, m, n):
        return state_of(act(link, "submit", m=m, numbers=NUMBERS, n=n)["link"])

    assert typed("#/egz", "0,1,2", "5").story.values["n"] == "3"
    state = typed("#/egz", "0,0,2,4,4", "12")
    assert (state.story.values["n"], state.link.get("step")) == ("12", "formula")
    assert typed(str(state.link), "0,1,2", "12").story.values["n"] == "12"
    assert typed(str(state.link), "0,1,2", "").story.values["n"] == "3"
    mended = typed("#/egz?m=0,0,1", "0,0,0", "")
    assert (mended.index, mended.link.has("n")) == (0, False)
    assert "between 1 and 30" in text_of("#/egz?n=31", "alert")


def test_the_clock_turns_the_multiset_and_a_bead_moves_from_where_it_is():
    turned = act("#/egz?n=5&step=multiset", "turn 0 2")["link"]
    assert state_of(turned).story.values["m"] == "1,1,2,2,4"
    assert state_of(act(turned, "turn 2 3")["link"]).story.values["m"] == "0,0,2,4,4"
    shapes = state_of(turned).slide().figure(PRINT).shapes
    [grip] = [s.grip for s in shapes if s.grip and s.grip.kind == "bead" and s.grip.value == 4]
    assert "m=0,1,1,2,2" in act(turned, f"{grip.action} 1")["link"]
    assert act("#/egz?n=7&turn=5&step=rings", "ring 7 5 3")["link"].endswith("turn=1&step=rings")
