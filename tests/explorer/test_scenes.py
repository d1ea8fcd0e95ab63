"""What must hold of every picture: it is sound, it fits, and it shows the true numbers."""

from collections import Counter
from xml.etree import ElementTree

import pytest

from scoreseq import phi, shift
from scoreseq.explorer.links.link import joined
from scoreseq.explorer.stories.state import state_of
from scoreseq.figures.layout import LAYOUTS, PRINT
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import SMALLEST_TEXT, Arrow, Dot, Label
from scoreseq.figures.writers.svg import live_svg
from tests import brute
from tests.explorer.journeys import ANSWERED, EXAMPLES, links_of_size


def slides(link):
    steps = state_of(link).story.steps
    assert steps, state_of(link).story.refusal
    return {
        step.name: step.slide()
        for step in (steps if len(steps) < 16 else [*steps[:7], *steps[-6:]])
    }


def check_scene(scene):
    repeated = [key for key, count in Counter(s.key for s in scene.shapes).items() if count > 1]
    assert not repeated, "Shapes share a key. Does the figure have two panels of one kind?"
    assert scene.description
    for shape in scene.shapes:
        if isinstance(shape, Label | Dot):
            x, y = shape.place if isinstance(shape, Label) else shape.center
            assert 0 <= x <= scene.width, shape
            assert 0 <= y <= scene.height, shape
        if isinstance(shape, Label):
            assert shape.size >= SMALLEST_TEXT


def check_story(link, layouts):
    for slide in slides(link).values():
        assert not set(plain_text(f"{slide.heading} {slide.text}")) & set("$\\*")
        for layout in layouts:
            scene = slide.figure(layout)
            check_scene(scene)
        assert len(ElementTree.fromstring(live_svg(scene))) == len(scene.shapes)


@pytest.mark.parametrize("link", EXAMPLES + ANSWERED)
def test_every_example_in_every_layout(link):
    check_story(link, LAYOUTS.values())


@pytest.mark.parametrize("n", [1, 2, 9, 25, 60, 200])
def test_small_and_large(n):
    for link in links_of_size(n):
        check_story(link, [PRINT, LAYOUTS["phone"]])


def dots(scene, panel):
    """The numerals in a panel, by player, and from left to right."""
    found = [
        s
        for s in scene.shapes
        if isinstance(s, Dot) and s.item[:1] == "p" and s.key.startswith(panel)
    ]
    return {
        dot.item[1:]: int(dot.text)
        for dot in sorted(found, key=lambda dot: dot.center[0])
        if dot.text
    }


def check_arrows_give_the_scores(scene):
    wins = Counter()
    for arrow in (s for s in scene.shapes if isinstance(s, Arrow)):
        wins[arrow.key.split("-")[1 + arrow.backwards]] += 1
    assert wins == Counter(dots(scene, "net"))


@pytest.mark.parametrize("n", range(1, 7))
def test_the_pictures_of_phi_and_its_inverse_are_true(n):
    for s in brute.score_sequences(n):
        for i in range(n):
            m, v = phi(s, i)
            forwards = slides(f"#/phi?s={joined(s)}&i={i}&arrows=all")["result"].figure(PRINT)
            assert tuple(dots(forwards, "grid").values()) == s[: len(m)] + v
            assert set(dots(forwards, "clock").values()) == set(m)
            check_arrows_give_the_scores(forwards)
            back = list(slides(f"#/phi-inverse?m={joined(m)}&v={joined(v)}&arrows=all").values())
            # Only the last three steps know of v, and each M comes once without it.
            for slide in back[-3:] if v else back:
                scene = slide.figure(PRINT)
                check_arrows_give_the_scores(scene)
                assert dots(scene, "clock").items() <= dots(scene, "grid").items()
            assert tuple(dots(scene, "grid").values()) == s


@pytest.mark.parametrize("n", range(1, 7))
def test_the_pictures_of_every_shift_are_true(n):
    for s in brute.score_sequences(n):
        for j in range(n):
            for slide in slides(f"#/rotate?s={joined(s)}&j={j}&arrows=all").values():
                scene = slide.figure(PRINT)
                check_scene(scene)
                check_arrows_give_the_scores(scene)
            assert tuple(dots(scene, "grid").values()) == shift(s, j)


def test_only_the_arrows_between_u_and_v_flip():
    story = {s.name: s.slide() for s in state_of("#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5").story.steps}
    games = PRINT._replace(only=["net"])
    before, after = (
        {s.key: s.backwards for s in story[name].figure(games).shapes if isinstance(s, Arrow)}
        for name in ("start", "flip")
    )
    assert {key for key in before if before[key] != after[key]} == {"net-t1-t3", "net-t2-t3"}
