"""#/shape: its pictures, its inputs and what the reader can do in it."""

from itertools import combinations, product
from math import comb, dist

import pytest

from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.stories.state import state_of
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import plain_text
from scoreseq.figures.panels.counting.trees import forests, trees
from scoreseq.figures.panels.shape.camera import Camera, nearest_vector, spot_of
from scoreseq.figures.scene import Dot
from tests.explorer.journeys import act, ask, text_of
from tests.explorer.scenes import check_words_about_the_figure
from tests.explorer.test_scenes import check_scene

SIZES = [f"n={n}&stake={stake}" for n in (3, 4) for stake in range(1, 5)]
FAR = ["x=100,-50,-47", "x=999,-999,3,3", "stake=3&x=-3,13,-1", "x=0,1,2,3", "stake=2&x=3,3,3,3"]


def shapes_of(link):
    scene = state_of(link).slide().figure(LAYOUTS["phone"])
    return {shape.key: shape for shape in scene.shapes}


@pytest.mark.parametrize("keys", SIZES + FAR)
def test_every_step_fits_a_phone_and_draws_what_it_speaks_of(keys):
    for step in state_of(f"#/shape?{keys}").story.steps:
        slide = step.slide()
        assert len(plain_text(slide.heading + slide.text)) <= 300, f"Split the step {step.name}."
        scene = slide.figure(LAYOUTS["phone"])
        check_scene(scene)
        check_words_about_the_figure(slide.text, scene)


def test_it_opens_on_three_players_with_draws_and_ends_with_the_vector_at_home():
    assert state_of("#/shape").story.values == {"n": "3", "stake": "2", "x": "1,6,-1"}
    assert "(3, 2, 1)" in text_of("#/shape?n=3&stake=2&x=1,6,-1&step=last", "result")
    assert "(0, 3, 3)" in text_of("#/shape?stake=2&x=0,3,3&step=last", "result")
    assert "(3, 2, 1)" not in text_of("#/shape", "caption")


@pytest.mark.parametrize("keys", SIZES)
def test_undoing_phi_leaves_only_the_turn_that_was_made(keys):
    n = int(keys[2])
    table = shapes_of(f"#/shape?{keys}&step=test")
    assert [j for j in range(n - 1) if table[f"terms{j + 1}-3"].text == "yes"] == [n - 2]
    assert f"The marked position is {n - 2}" in text_of(f"#/shape?{keys}&step=beads", "caption")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("n=5", "3 or 4 players, not 5"),
        ("n=2", "3 or 4 players, not 2"),
        ("x=0,1,2,3,4", "3 or 4 players, not 5"),
        ("n=3&stake=5", "stakes up to 4, not 5"),
        ("n=4&x=0,1,2", "each of the 4 players, but has 3"),
        ("x=1,1,2", "must add up to 3"),
        ("x=1000,-1000,3", "from −999 to 999"),
        ("n=3&wall=abc", "There is no wall"),
        ("n=3&dot=3,0,0", "no dot"),
        ("n=4&view=3", "two angles"),
    ],
)
def test_a_refusal_names_its_cause(keys, words):
    assert words in state_of(f"#/shape?{keys}").story.refusal


@pytest.mark.parametrize("n", [3, 4])
def test_space_keeps_distances_and_gives_each_vector_back(n):
    total, camera = comb(n, 2), Camera(40, -25)
    vectors = [(*rest, total - sum(rest)) for rest in product(range(-1, 3), repeat=n - 1)]
    for x, y in combinations(vectors, 2):
        assert dist(spot_of(x), spot_of(y)) * 2**0.5 == pytest.approx(dist(x, y))
    for x in vectors:
        assert nearest_vector(camera.unseen(camera.seen(spot_of(x))), n, total) == x


@pytest.mark.parametrize("view", ["0,1", "334,11", "100,-50", "205,80"])
def test_an_edge_is_faint_just_when_the_solid_is_in_front_of_it(view):
    """Look from the edge's middle towards the reader: that ray enters the solid, or does not."""
    camera = Camera(*map(int, view.split(",")))
    shapes = shapes_of(f"#/shape?n=4&view={view}&step=corners")
    edges = [shape for key, shape in shapes.items() if key.startswith("shape-edge")]
    towards, axes = (
        camera.unseen((0, 0, 1e-6)),
        [spot_of([k == p for k in range(4)]) for p in range(4)],
    )
    assert len(edges) == 36
    for edge in edges:
        spot = [(a + b) / 2 + c for a, b, c in zip(*edge.depth.spots, towards, strict=True)]
        x = sorted(1.5 + 2 * sum(a * b for a, b in zip(spot, axis, strict=True)) for axis in axes)
        is_inside = all(sum(x[:k]) > comb(k, 2) + 1e-12 for k in (1, 2, 3))
        assert edge.faded or not is_inside
        assert is_inside or not edge.faded or view == "0,1"  # From there some walls are edge-on.
    assert 0 < sum(edge.faded for edge in edges) < 24


def test_the_chosen_dot_is_on_top_and_never_faint():
    for across in range(0, 360, 45):
        shapes = shapes_of(f"#/shape?x=0,1,2,3&view={across},20&step=choose")
        dots = [s for s in shapes.values() if isinstance(s, Dot) and s.key.startswith("shape-")]
        assert (dots[-1].key, dots[-1].faded) == ("shape-chosen", False)


def test_choosing_a_dot_shows_its_games_and_summands():
    link = "#/shape?n=3&stake=2&step=choose"
    link = act(link, shapes_of(link)["shape-point3_0_3"].action)["link"]
    assert "they are (b) ⊕ (a, c)" in text_of(link, "caption")
    assert [shapes_of(link)[f"net-{player}"].text for player in range(3)] == ["3", "0", "3"]
    assert "(3, 2, 1)" in text_of(link, "result"), "the tap has left x as it was"


def test_choosing_a_wall_shows_its_inequality():
    link = "#/shape?n=4&stake=2&step=wall"
    link = act(link, shapes_of(link)["shape-button-abd"].action)["link"]
    assert "a + b + d ≥ 6" in text_of(link, "caption")


@pytest.mark.parametrize("keys", ["n=3&stake=2", "n=4&view=70,30"])
def test_a_dragged_dot_goes_to_the_dot_under_the_finger(keys):
    link = f"#/shape?{keys}&step=drag"
    before = shapes_of(link)
    after = shapes_of(act(link, before["shape-chosen"].grip.action + " -1.5 -1")["link"])
    unit, (x, y) = before["shape-space"].unit, before["shape-chosen"].center
    assert dist(after["shape-chosen"].center, (x - 1.5 * unit, y + unit)) < 0.71 * unit


@pytest.mark.parametrize(
    ("typed", "keys"),
    [
        ({"n": "4"}, {"n": "4", "stake": "2"}),
        ({"stake": "3"}, {"n": "3", "stake": "3"}),
        ({"x": "3 3 3 3"}, {"x": "3,3,3,3", "stake": "2"}),
        ({"x": "1 1 1"}, {"x": "1 1 1", "stake": "2"}),
    ],
)
def test_one_changed_field_does_not_clash_with_the_others(typed, keys):
    fields = {"n": "3", "x": "1, 6, -1", "stake": "2"} | typed
    assert dict(parse_link(act("#/shape", "submit", **fields)["link"]).pairs) == keys


def test_the_switch_for_draws_keeps_the_number_of_players():
    story = state_of(act("#/shape?x=0,1,2,3", "stake")["link"]).story
    assert (story.values["n"], story.values["stake"]) == ("4", "2")


def test_the_drawn_trees_and_forests_are_all_that_there_are():
    assert [len(trees(n)) for n in (2, 3, 4, 5)] == [1, 3, 16, 125]
    assert [len(forests(n)) for n in (2, 3, 4, 5)] == [2, 7, 38, 291]


@pytest.mark.parametrize(
    "link", [*(f"#/paper?statement={k}" for k in (7, 8, 9, 12)), "#/tour?chapter=ending&step=last"]
)
def test_the_lemmas_and_the_tour_lead_here(link):
    assert 'href="#/shape' in ask("draw", link=link, layout="wide")["html"]
