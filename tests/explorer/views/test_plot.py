"""The console's plot."""

import re
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import count, pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import ScoreSeqError, count_digits, counts
from scoreseq.explorer.views.python.plotting import plot_function
from scoreseq.figures.panels.plots.scales import linear_scale, log_scale
from scoreseq.figures.theme import STYLES


def picture(*data, **options):
    shown = []
    assert plot_function(shown.append)(*data, **options) is None
    [svg] = shown
    return ElementTree.fromstring(svg)


def curves(svg):
    """The points of each line, the legend's samples included."""
    paths = svg.findall(f"{{*}}path[@stroke-width='{STYLES['curve'].width}']")
    pairs = [re.findall(r"[ML]([\d.]+) ([\d.]+)", path.get("d")) for path in paths]
    return [[(float(x), float(y)) for x, y in line] for line in pairs]


def texts(svg):
    return ["".join(text.itertext()) for text in svg.findall("{*}text")]


def shares(places):
    return [(place - places[0]) / (places[-1] - places[0]) for place in places]


@pytest.mark.parametrize("scale", [1, 10**400, Fraction(1, 10**400), 0.001, Decimal("2.5")])
def test_points_lie_in_proportion_whatever_their_size(scale):
    [line] = curves(picture([0, 1, 4], [scale * y for y in (1, 4, 11)]))
    xs, ys = zip(*line, strict=True)
    assert shares(xs) == pytest.approx([0, 0.25, 1], abs=0.002)
    assert shares(ys) == pytest.approx([0, 0.3, 1], abs=0.002)
    assert ys[0] > ys[-1]  # In SVG, y runs downwards.


def test_huge_numbers_that_differ_little_are_told_apart():
    svg = picture([10**400 + k for k in (0, 1, 4)])
    assert shares([y for _, y in curves(svg)[0]]) == pytest.approx([0, 0.25, 1], abs=0.002)
    assert "y is counted from 10400" in texts(svg)


def test_a_logarithmic_scale_makes_powers_straight():
    [line] = curves(picture([1, 10, 1000], [1, 10**300, 10**900], log="xy"))
    for places in zip(*line, strict=True):
        assert shares(places) == pytest.approx([0, 1 / 3, 1], abs=0.002)


def test_what_cannot_be_drawn_is_left_out_and_counted():
    svg = picture(counts("strong", 9), log=True)
    assert len(curves(svg)[0]) == 8
    assert "2 points left out: missing or not positive" in texts(svg)
    assert len(curves(picture([1, None, float("nan"), float("inf"), 2]))[0]) == 2


def test_the_ways_to_give_series_agree():
    a, b = [1, 1, 1, 2, 4], [0, 1, 0, 1, 1]
    one = [(a,), (range(5), iter(a)), (count_digits("score", 4),), (Counter(dict(enumerate(a))),)]
    assert len({str(curves(picture(*data))) for data in one}) == 1
    two = [([a, b],), (range(5), a, b), (range(5), [a, b]), ({"a": a, "b": b},)]
    assert len({str(curves(picture(*data))[-2:]) for data in two}) == 1


def test_names_and_titles_stay_text():
    svg = picture({"<b>$x$": [1, 2], "*a*": [2, 1]}, title="$5 & <more>$")
    assert {"<b>$x$", "*a*", "$5 & <more>$"} <= set(texts(svg))


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        ((), {}, "needs numbers"),
        (([],), {}, "nothing to draw"),
        ((5,), {}, "list of numbers, not 5"),
        (([1, 2], [1, 2, 3]), {}, "xs has 2 numbers, but ys has 3"),
        (([1, "x"],), {}, "“x” among ys"),
        (([1, 2], [3, 4], "r--"), {}, "not “r--”"),
        (([(1, 2), (3, 4), (5, 6)],), {}, "points or series"),
        (([0, -1],), {"log": True}, "positive"),
        (([1],), {"log": "z"}, "log must be"),
        ((count(),), {}, "at most 100,000"),
        (({k: [1] for k in "abcdefg"},), {}, "colours for 6"),
    ],
)
def test_bad_input_is_refused_with_its_cause(data, options, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        picture(*data, **options)


NUMBERS = st.builds(lambda x, k: x * Fraction(10) ** k, st.fractions(), st.integers(-500, 500))


@given(st.lists(NUMBERS, min_size=1, max_size=4))
def test_a_scale_covers_its_values_with_a_few_different_ticks(values):
    positive = [abs(value) or Fraction(1) for value in values]
    for make, numbers in ((linear_scale, values), (log_scale, positive)):
        scale = make(numbers, 6)
        assert all(-1e-9 <= scale.place(number) <= 1 + 1e-9 for number in numbers)
        assert 2 <= len(scale.ticks) <= 9
        assert all(a.label != b.label for a, b in pairwise(scale.ticks))
