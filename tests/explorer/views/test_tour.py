"""The tour: its script, the order of its words, its goals and the ways through it."""

import re
from html import unescape

import pytest

from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.scripts.filling import filled, holds
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.tour.chapters import chapters
from scoreseq.explorer.views.tour.script import tour_minutes
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Label
from tests.explorer.journeys import act, ask, text_of
from tests.explorer.scenes import (
    check_curve_is_the_gap_of_the_numbers,
    check_words_about_the_figure,
)
from tests.explorer.test_scenes import check_scene

CHAPTERS = list(chapters().values())
PATH = [chapter for chapter in CHAPTERS if not chapter.side_trip]
SETTINGS = "example live show title only repeat with try goal count met button trip see line row"
INTRODUCED = {
    "score sequence": "scores",
    r"\bposition": "surplus",
    r"\bcard": "surplus",
    r"\bgap": "gaps",
    "Landau": "gaps",
    "summand": "cuts",
    "⊕": "cuts",
    "rotat": "swap",
    r"\bbead": "dial",
    "wrap": "dial",
    "multiset": "beads",
    "EGZ": "beads",
    "Φ": "phi",
    "bijection": "pairs",
    "recursion": "recursion",
}
RELEASED_STEPS = {
    "hens": "games",
    "scores": "compare",
    "landau": "question answer",
    "summands": "question answer",
    "rotation": "question add wrap sort verdict",
    "clock": "hour-0 hour-1 hour-2 hour-3",
    "phi": "summands locate split wrap subtract result",
    "predict": "question locate split wrap subtract result",
    "undo": "point rotate-1 parts append turning",
    "pairs": "match moved",
    "recursion": "recursion",
    "lists": "list",
    "gaps": "test",
    "enough": "start compare landau choose lead between reverse owed again-1 again-2 result",
    "cuts": "pieces",
    "dial": "verdict",
    "only": "lap total window verdict",
    "beads": "sum",
    "easy": "rank slide subset estimate doubled rings polygons polygons-1 polygons-2 formula",
    "always": "level gap bottom",
    "unwind": "question point rotate-1 parts append",
    "next": "question answer",
    "ending": "moved",
}
SOLUTIONS = {
    "hens&step=games": ["flip 1 2"],
    "gaps&step=test": ["score s 0 1 -1", "score s 1 1 -1", "score s 2 2 1", "score s 4 3 1"],
    "cuts&step=pieces": ["score s 2 1 1", "score s 4 4 -1"],
    "only&step=verdict": ["set j=3"],
    "beads&step=sum": ["bead m 2 -1", "bead m 3 -1"],
    "clock&step=trial": ["turn 0 3"],
    "always&step=hand": ["set back=1", "turn -1 -2"],
    "range&step=hand": ["send 5 3 0"],
    "phi&step=empty": ["point 7 0"],
    "undo&step=turning": ["turn 0 1"],
    "pairs&step=tap": ["tile 0 0 5 9 1 1"],
    "easy&step=rings": ["ring 2 0 1"],
}
SEARCHES = {
    "lists&step=list": ["s=0,1,2,3", "s=0,2,2,2", "s=1,1,1,3", "s=1,1,2,2", "s=0,0,3,3"],
    "dial&step=verdict": [f"j={j}" for j in range(7)],
    "point&step=twice": [f"pick={cell}" for cell in range(16)],
    "easy&step=quarters": [f"turn={turn}" for turn in range(5)],
}


def by_name(chapter):
    return chapter.name


def lesson(place):
    return state_of(f"#/tour?chapter={place}").story.lesson


@pytest.mark.parametrize("chapter", CHAPTERS, ids=by_name)
def test_every_name_in_the_script_resolves(chapter):
    told = chapter.told(chapter.link)
    assert {cue.entry for cue in told} == set(chapter.entry.parts)
    assert len({cue.name for cue in told}) == len(told)
    for _, entry, example in told:
        for key, text in entry.lines:
            if key.startswith("if "):
                holds(example, key.removeprefix("if "))
            else:
                assert key in ("", *SETTINGS.split()), f"{entry.name} has the setting {key}"
            assert not re.search(r"(?<![_^]){[a-z][\w.]+", filled(text, example)), text


@pytest.mark.parametrize("chapter", CHAPTERS, ids=by_name)
def test_every_step_fits_a_phone_and_draws_what_it_speaks_of(chapter):
    for step in state_of(str(chapter.link)).story.steps:
        slide = step.slide()
        assert len(plain_text(slide.heading + slide.text)) <= 330, f"Split the step {step.name}."
        for layout in (LAYOUTS["snug"], LAYOUTS["pair"]):
            scene = slide.figure(layout)
            check_scene(scene)
            check_words_about_the_figure(slide.text, scene)
            check_curve_is_the_gap_of_the_numbers(scene)


def words_of(chapter):
    story = state_of(str(chapter.link)).story
    slides = [step.slide() for step in story.steps]
    words = [chapter.title, *(f"{slide.heading} {slide.text}" for slide in slides)]
    return plain_text(" ".join(words)), slides


def test_no_term_comes_before_it_is_introduced():
    shown = {chapter.name: words_of(chapter)[0] for chapter in PATH}
    for word, home in INTRODUCED.items():
        assert next(name for name, text in shown.items() if re.search(word, text)) == home
    for name, text in shown.items():
        assert not re.search(r"ℤ|μ|t₁|modulo|C\(", text), name


def test_the_tour_states_its_length():
    welcome = text_of("#/tour", "caption")
    assert f"{len(PATH)} short chapters" in welcome
    assert f"about {tour_minutes()} minutes" in welcome
    assert lesson("ending").standing == f"chapter {len(PATH)} of {len(PATH)}"


def test_the_tour_lights_the_points_position_and_no_row_of_scores():
    for chapter in CHAPTERS:
        shapes = [s for slide in words_of(chapter)[1] for s in slide.figure(LAYOUTS["pair"]).shapes]
        assert "grid-row" not in [shape.key for shape in shapes]
        assert not [s for s in shapes if isinstance(s, Label) and "ℤ" in s.text]


@pytest.mark.parametrize(("name", "steps"), RELEASED_STEPS.items())
def test_released_chapters_and_steps_open_even_when_cut_short(name, steps):
    for step in steps.split():
        state = state_of(f"#/tour?chapter={name}&step={step}")
        assert state.story.lesson.title == chapters()[name].title
        assert not state.story.notes, step
    for end in range(1, len(name)):
        meant = next(known for known in RELEASED_STEPS if known.startswith(name[:end]))
        assert lesson(name[:end]).title == lesson(meant).title


@pytest.mark.parametrize(
    ("place", "words"),
    [
        ("clock&step=hour-3", "(1, 2, 2, 2, 4, 4)"),
        ("gaps&s=0,0,3,3,4", "the gap dips"),
        ("dial&s=0,2,2,3,3,5&j=5&step=verdict", "That is a score sequence"),
        ("phi&s=0,2,2,3,3,5,7,7,7&i=3&step=result", "{0, 0, 2, 4, 4}"),
        ("undo&m=0,0,1,1,3&v=0,2,2,2&back=1&step=append", "(0, 2, 2, 3, 3, 5, 7, 7, 7)"),
        ("rotation&step=sort", "in order the numbers are"),
        ("recursion&n=7", "413 / 7 = 59"),
    ],
)
def test_a_released_link_keeps_the_readers_example(place, words):
    assert words in text_of(f"#/tour?chapter={place}", "caption")


def test_everything_to_try_is_listed_here():
    tried = {f"{c.name}&step={s.name}" for c in CHAPTERS for s in c.entry.parts if s.get("try")}
    assert tried == {*SOLUTIONS, *SEARCHES}
    for chapter in CHAPTERS:
        assert not re.search(r"\b(Drag|Tap|Try)\b", words_of(chapter)[0]), chapter.name


@pytest.mark.parametrize(("place", "actions"), SOLUTIONS.items())
def test_a_goal_is_met_only_once_the_reader_has_done_it(place, actions):
    link = f"#/tour?chapter={place}"
    for action in actions:
        assert "data-met" not in ask("draw", link=link, layout="phone")["html"]
        link = act(link, action)["link"]
        slide = state_of(link).slide()
        check_words_about_the_figure(slide.text, slide.figure(LAYOUTS["snug"]))
    assert parse_link(link).get("step") == place.partition("step=")[2]
    assert "data-met" in ask("draw", link=link, layout="phone")["html"]


@pytest.mark.parametrize(("place", "states"), SEARCHES.items())
def test_a_search_has_just_as_many_finds_as_it_says(place, states):
    goals = [lesson(f"{place}&{keys}").goal for keys in states]
    assert len({goal.found for goal in goals} - {""}) == goals[0].wanted > 1


def test_what_the_reader_changes_on_one_step_leaves_the_others_true():
    changed = "#/tour?chapter=only&s=0,1,2&j=1"
    assert text_of(f"{changed}&step=two", "caption") == text_of(
        "#/tour?chapter=only&step=two", "caption"
    )
    assert "Turned by 1" in text_of(f"{changed}&step=verdict", "caption")


@pytest.mark.parametrize("place", ["gaps&step=rule", "recursion&step=egz", "ending&step=onward"])
def test_a_side_trip_returns_to_where_it_was_entered(place):
    trips = [trip for trip in lesson(place).side_trips if trip.link.route == "tour"]
    assert trips
    for trip in trips:
        last = state_of(str(trip.link.put(step="last"))).story.lesson
        assert str(last.onward) == str(last.back) == f"#/tour?chapter={place}"


def test_a_side_trip_chosen_from_the_contents_remembers_the_place_through_a_drag():
    [trip] = [o.link for o in lesson("dial&step=kept").contents if o.link.get("chapter") == "easy"]
    link = act(str(trip.put(step="rings")), "ring 2 0 1")["link"]
    assert str(state_of(link).story.lesson.onward) == "#/tour?chapter=dial&step=kept"
    assert str(lesson("easy&from=nowhere").onward) == "#/tour?chapter=recursion&step=egz"


def test_next_leads_through_the_main_path_and_back_gives_no_solution_away():
    link, visited = "#/tour", []
    while link:
        visited.append(state_of(link).link.get("chapter"))
        html = ask("draw", link=f"#/tour?chapter={visited[-1]}&step=last", layout="phone")["html"]
        found = re.search(r'href="([^"]*)" id="chapter-next"', html)
        link = found and unescape(found[1])
    assert visited == [chapter.name for chapter in PATH]
    assert str(lesson("cuts").back) == "#/tour?chapter=landau"
    assert str(lesson("gaps").back) == "#/tour?chapter=surplus&step=last"
