"""One picture leads; a second joins it only when it is named and there is room."""

import pytest

from scoreseq.figures.layout import LAYOUTS, PRINT, Panel, arranged


def panel(key, **more):
    return Panel(key, key, f"about {key}", key, lambda _: (), **more)


PANELS = panel("grid", cells=9, hint="drag"), panel("curve"), panel("sums"), panel("clock")


def on_show(layout, focus=""):
    scene = arranged(*PANELS, focus=focus)(layout)
    return {key: frame for key, _, frame in scene.slots if frame}


@pytest.mark.parametrize("layout", LAYOUTS.values())
def test_one_panel_leads_and_the_reader_can_choose_another_or_all(layout):
    assert list(on_show(layout)) == ["grid"]
    [frame] = on_show(layout, "sums").values()
    assert 360 <= frame.width <= 560
    assert frame.height >= 300
    assert list(on_show(layout._replace(chosen="clock"), "curve sums")) == ["clock"]
    every = on_show(layout._replace(all_open=True), "sums")
    assert len(every) == len(PANELS)
    assert all(frame.width >= 360 and frame.height >= 300 for frame in every.values())


@pytest.mark.parametrize("layout", LAYOUTS.values())
def test_the_scene_keeps_its_size_so_that_shapes_can_move_between_steps(layout):
    scenes = [arranged(*PANELS, focus=focus)(layout) for focus in ("grid", "curve sums")]
    assert {(scene.width, scene.height) for scene in scenes} == {(layout.width, layout.height)}


def test_a_phone_shows_two_panels_only_if_neither_is_squashed():
    assert list(on_show(LAYOUTS["wide"], "curve grid")) == ["grid", "curve"]
    assert list(on_show(LAYOUTS["phone"], "curve grid")) == ["curve"]
    assert list(on_show(LAYOUTS["phone"], "sums curve")) == ["curve", "sums"]


def test_an_export_fills_its_three_slots():
    assert list(on_show(PRINT, "clock")) == ["grid", "curve", "clock"]


def test_a_projector_gets_the_note_and_not_the_hint():
    def foot(layout):
        return arranged(*PANELS)(layout).shapes[-1].text

    assert foot(LAYOUTS["wide"]) == "drag"
    assert foot(LAYOUTS["wide"]._replace(hints=False)) == "about grid"
