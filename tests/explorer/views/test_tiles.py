"""Whatever tile is pointed at, before or after the move, shows the match of that very tile."""

import pytest

from scoreseq import phi, score_sequences
from scoreseq.explorer.links.link import joined, parse_link
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.stories.story import Event
from scoreseq.explorer.views.bijection.view import VIEW
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.scene import Box, Dot, Hotspot, Label, Lines
from tests import brute
from tests.explorer.journeys import act, text_of


def tiles(link, step, layout, stride=1):
    """Each tile, in the order of drawing: its tone, its corner, and the (s, i) that it opens."""
    scene = state_of(f"{link}&step={step}").slide().figure(layout)
    spots = [shape for shape in scene.shapes if isinstance(shape, Hotspot)]

    n = int(parse_link(link).get("n"))
    sequences = sorted(score_sequences(n))

    def opened(x, y):
        [spot] = [
            s for s in spots if s.frame.x < x < s.frame.right and s.frame.y < y < s.frame.bottom
        ]
        pitch = spot.frame.width / spot.columns
        cell = int((x - spot.frame.x) / pitch), int((y - spot.frame.y) / pitch)
        return chosen([*spot.action.split()[1:], *map(str, cell)])

    def chosen(words):
        cell = int(VIEW.actions["tile"](parse_link(link), Event(words, {})).get("tile"))
        return sequences[cell // n], cell % n

    for shape in (shape for shape in scene.shapes if shape.key.startswith("tile")):
        if isinstance(shape, Box):
            found = [(shape.frame[:2], chosen(shape.action.split()[1:]))]
        else:
            assert isinstance(shape, Lines)
            found = [(c, opened(c[0] + 0.5, c[1] + 0.5)) for c, *_ in shape.strokes[::stride]]
        for (x, y), target in found:
            assert 0 <= x < scene.width
            assert 0 <= y < scene.height
            yield shape.tone, (x, y), target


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


def labels(link, layout="snug"):
    shapes = state_of(link).slide().figure(LAYOUTS[layout]).shapes
    return {shape.key: shape for shape in shapes if isinstance(shape, Label)}


@pytest.mark.parametrize("n", range(1, 6))
def test_up_to_five_players_each_tile_carries_its_multiset_and_stands_by_its_sequence(n):
    before, after = (labels(f"#/bijection?n={n}&step={step}") for step in ("tiles", "moved"))
    for row, s in enumerate(sorted(brute.score_sequences(n))):
        assert before[f"row{row}"].text == f"({joined(s)})"
        for i in range(n):
            (m, v), key = phi(s, i), f"multiset{row * n + i}"
            assert before[key].text == after[key].text == joined(m)
            assert before[key].place[1] == pytest.approx(before[f"row{row}"].place[1])
            heads = [
                label.text
                for name, label in after.items()
                if name.startswith(f"piece{len(m)}-")
                and label.place[0] == pytest.approx(after[key].place[0])
            ]
            named = heads[0] if heads else after[f"piece{len(m)}"].text
            assert named.endswith(f"({joined(v)})" if v else "nothing left over")


@pytest.mark.parametrize("n", [4, 6])
def test_a_chosen_tile_shows_its_match_and_offers_its_phi(n):
    s = sorted(brute.score_sequences(n))[1]
    m, v = phi(s, 0)
    link = act(f"#/bijection?n={n}&step=moved", f"tile {n}")["link"]
    assert link == f"#/bijection?n={n}&tile={n}&step=moved"
    assert (
        labels(link)["match"].text == f"({joined(s)}), point 0 → {{{joined(m)}}} and ({joined(v)})"
    )
    shapes = state_of(link).slide().figure(LAYOUTS["phone"]).shapes
    assert [shape.action for shape in shapes if shape.key == "watch"] == [
        f"#/phi?s={joined(s)}&i=0"
    ]
    assert "tile=" not in act(link, "tile")["link"]
    assert "no tile" in text_of(f"#/bijection?n={n}&tile=999", "notes")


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
