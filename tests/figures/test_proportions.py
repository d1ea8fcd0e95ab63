"""On a phone, as on any screen, grids keep their shape and beads keep apart."""

from itertools import combinations
from math import dist

import pytest

from scoreseq.explorer.stories.state import state_of
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.scene import Dot
from tests.explorer.journeys import links_of_size

LINKS = [
    *(f"#/{route}" for route in ("phi", "phi-inverse", "rotate", "normalize", "egz", "deck")),
    "#/normalize?m=6,6,6,6,6,6,6",
    "#/rotate?s=3,3,3,3,3,3,3&j=2",
    *links_of_size(10)[:-2],
]


def scenes(link, layout):
    return [(s.name, s.slide().figure(LAYOUTS[layout])) for s in state_of(link).story.steps]


@pytest.mark.parametrize("link", LINKS)
def test_no_beads_overlap_on_a_phone(link):
    for step, scene in scenes(link, "phone"):
        dots = [shape for shape in scene.shapes if isinstance(shape, Dot) and shape.item]
        beads = [dot for dot in dots if dot.key.startswith("clock-") and dot.role == "dot"]
        for a, b in combinations(beads, 2):
            assert dist(a.center, b.center) >= a.radius + b.radius - 0.5, (step, a.key, b.key)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_grid_is_squashed(layout):
    every = [scene for link in LINKS for _, scene in scenes(link, layout)]
    boards = [s.frame for scene in every for s in scene.shapes if s.key == "grid-board"]
    assert boards
    assert all(1 <= round(board.width / board.height, 2) <= 1.3 for board in boards)
