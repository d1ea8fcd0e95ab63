import re
from cmath import exp, pi
from collections import Counter
from itertools import combinations, combinations_with_replacement
from math import comb, gcd

import pytest

from scoreseq import egz_multisets, strong_summands
from scoreseq.counting.formulas import egz_count
from scoreseq.explorer.scripts.subsets import LARGEST, by_remainder, divisor_terms
from scoreseq.explorer.stories.state import state_of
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
        slide = step.slide()
        scene = slide.figure(LAYOUTS["phone"])
        assert len(plain_text(slide.text)) <= 310, step.name
        check_scene(scene)
        if re.search(r"\bturn\b", slide.text):
            assert "ring0" in [shape.key for shape in scene.shapes], step.name


@pytest.mark.parametrize("link", ["m=0,0,2,4,4", "m=0,0,0", "n=1", "n=7", "n=29"])
def test_the_rings_show_each_remainder_once(link):
    def chosen(turn):
        shapes = state_of(f"#/egz?{link}&turn={turn}&step=rings").slide().figure(PRINT).shapes
        return [int(s.text) for s in shapes if s.key.startswith("number") and s.role == "dot"]

    p = len(chosen(0))
    assert [sum(chosen(turn)) % p for turn in range(p)].count(0) == 1
    assert len({sum(chosen(turn)) % p for turn in range(p)}) == p


@pytest.mark.parametrize(
    ("keys", "steps", "result"),
    [
        ("m=0,1,2", "multiset back", "M slides to A = {1, 3, 5}"),
        ("n=6", "estimate formula", "E6 = 76 EGZ multisets of size 6"),
        ("numbers=1,2,3", "numbers chosen", "The numbers {1, 3} add up to 4"),
        ("n=3&story=groups", "groups groups", "E3 = 4 EGZ multisets of size 3"),
    ],
)
def test_a_link_shows_the_one_story_that_it_asks_for(keys, steps, result):
    story = state_of(f"#/egz?{keys}").story
    assert f"{story.steps[0].name} {story.steps[-1].name}" == steps
    assert text_of(f"#/egz?{keys}", "result") == result
    assert set(story.values) == {keys.partition("=")[0]}


def test_the_field_that_is_changed_chooses_the_story():
    def typed(link, m="", numbers="", n=""):
        return act(link, "submit", m=m, numbers=numbers, n=n)["link"]

    assert typed("#/egz", m="0, 0, 2, 4, 4", n="12") == "#/egz?n=12"
    assert typed("#/egz?n=12", m="0 1 2", n="12") == "#/egz?m=0,1,2"
    assert typed("#/egz?n=12", numbers=NUMBERS, n="12") == f"#/egz?numbers={NUMBERS}&step=chosen"
    assert "between 1 and 30" in text_of(typed("#/egz", n="31"), "alert")
    assert "no story “x”" in text_of("#/egz?story=x", "alert")


def test_the_clock_turns_the_multiset_and_a_bead_moves_from_where_it_is():
    turned = act("#/egz?n=5&step=multiset", "turn 0 2")["link"]
    assert state_of(turned).story.values["m"] == "1,1,2,2,4"
    assert state_of(act(turned, "turn 2 3")["link"]).story.values["m"] == "0,0,2,4,4"
    shapes = state_of(turned).slide().figure(PRINT).shapes
    [grip] = [s.grip for s in shapes if s.grip and s.grip.kind == "bead" and s.grip.value == 4]
    assert "m=0,1,1,2,2" in act(turned, f"{grip.action} 1")["link"]
    assert act("#/egz?n=7&turn=5&step=rings", "ring 7 5 3")["link"].endswith("turn=1&step=rings")
