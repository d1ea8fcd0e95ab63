"""Whatever tile is pointed at, before or after the move, opens Φ on that very tile."""

from collections import Counter

import pytest

from scoreseq import counts, phi
from scoreseq.explorer.link import parse_link
from scoreseq.explorer.state import state_of
from scoreseq.explorer.story import Event
from scoreseq.explorer.views.bijection.view import VIEW
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.scene import Box, Dot, Hotspot, Lines
from tests import brute
from tests.explorer.journeys import act, text_of


def tiles(link, step, layout, stride=1):
    """Each tile, in the order of drawing: its tone, its corner, and the (s, i) that it opens."""
    scene = state_of(f"{link}&step={step}").slide().figure(layout)
    spots = [shape for shape in scene.shapes if isinstance(shape, Hotspot)]

    def opened(x, y):
        [spot] = [
            s for s in spots if s.frame.x < x < s.frame.right and s.frame.y < y < s.frame.bottom
        ]
        pitch = spot.frame.width / spot.columns
        cell = int((x - spot.frame.x) / pitch), int((y - spot.frame.y) / pitch)
        words = [*spot.action.split()[1:], *map(str, cell)]
        return VIEW.actions["tile"](parse_link(link), Event(words, {}))

    for shape in (shape for shape in scene.shapes if shape.key.startswith("tile")):
        if isinstance(shape, Box):
            found = [(shape.frame[:2], parse_link(shape.action))]
        else:
            assert isinstance(shape, Lines)
            found = [(c, opened(c[0] + 0.5, c[1] + 0.5)) for c, *_ in shape.strokes[::stride]]
        for (x, y), target in found:
            assert 0 <= x < scene.width
            assert 0 <= y < scene.height
            yield (
                shape.tone,
                (x, y),
                (tuple(map(int, target.get("s").split(","))), int(target.get("i"))),
            )


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("n", range(1, 8))
def test_every_tile_is_there_once_in_its_colour_and_moves_as_itself(n, layout):
    before, after = (
        list(tiles(f"#/bijection?n={n}", s, LAYOUTS[layout])) for s in ("tiles", "moved")
    )
    assert [pointed for *_, pointed in before] == [pointed for *_, pointed in after]
    every = [(s, i) for s in brute.score_sequences(n) for i in range(n)]
    assert sorted(pointed for *_, pointed in after) == sorted(every)
    assert len({corner for _, corner, _ in after}) == len(every)
    assert all(tone + 1 == len(phi(*pointed)[0]) for tone, _, pointed in after)


@pytest.mark.parametrize("link", ["#/bijection?n=9", "#/bijection?n=8&image=1"])
def test_the_most_tiles_are_few_shapes_and_still_true(link):
    phone = LAYOUTS["phone"]
    before, after = ([t[2] for t in tiles(link, step, phone, 37)] for step in ("tiles", "moved"))
    assert before == after
    assert len(state_of(link).slide().figure(phone).shapes) < 80


def test_a_column_is_one_multiset_and_a_row_one_sequence():
    moved = list(tiles("#/bijection?n=5", "moved", LAYOUTS["wide"]))
    columns = {(k, x, phi(*pointed)[0]) for k, (x, _), pointed in moved}
    rows = {(k, y, phi(*pointed)[1]) for k, (_, y), pointed in moved}
    assert Counter(k + 1 for k, *_ in columns) == {k: counts("egz", 5)[k] for k in range(1, 6)}
    assert Counter(k + 1 for k, *_ in rows) == {k: counts("score", 5)[5 - k] for k in range(1, 6)}


def test_an_empty_cell_opens_nothing_and_the_catalan_numbers_show():
    link = "#/bijection?n=6&image=1&step=moved"
    assert act(link, "tile 0 0 1 6 0 21")["link"] == link  # nobody in the last sequence scores 0
    assert "1, 1, 2, 5, 14, 42" in text_of(link, "caption")
    assert "between 1 and 9" in text_of("#/bijection?n=10", "alert")


def test_the_list_for_four_players_keeps_its_numerals_on_a_phone():
    scene = state_of("#/bijection?n=4&step=match").slide().figure(LAYOUTS["phone"])
    sizes = [shape.text_size for shape in scene.shapes if isinstance(shape, Dot)]
    assert len(sizes) == 32
    assert all(sizes)
