"""The tour: the order of its words, its exercises and their hints."""

import re

import pytest

from scoreseq import (
    counts,
    egz_to_score_sequence,
    good_shifts,
    is_score_sequence,
    phi,
    phi_inverse,
    strong_summands,
)
from scoreseq.explorer.link import joined, parse_link
from scoreseq.explorer.state import state_of
from scoreseq.explorer.views.tour.chapters import CHAPTERS
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Label
from scoreseq.formats.scores import read_numbers
from tests.explorer.journeys import act, ask, text_of

PATH = [chapter for chapter in CHAPTERS if not chapter.side_trip]
EXERCISES = [chapter.name for chapter in CHAPTERS if chapter.exercise]
INTRODUCED = {
    "score sequence": "scores",
    "gap": "gaps",
    "Landau": "gaps",
    "summand": "cuts",
    "⊕": "cuts",
    "clock": "dial",
    "bead": "dial",
    "shift": "dial",
    "multiset": "beads",
    "EGZ": "beads",
    "Φ": "phi",
    r"\bpoint": "phi",
    "bijection": "pairs",
    r"\bk\b": "pairs",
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
    "undo": "point rotate-1 parts append",
    "pairs": "match",
    "recursion": "recursion",
}


def shapes_and_words(chapter):
    story = state_of(str(chapter.link)).story
    slides = [step.slide() for step in story.steps]
    shapes = [shape for slide in slides for shape in slide.figure(LAYOUTS["pair"]).shapes]
    words = [chapter.title, *chapter.paragraphs, *(f"{s.heading} {s.text}" for s in slides)]
    words += [shape.text for shape in shapes if isinstance(shape, Label)]
    words += [story.lesson.question.text] if story.lesson.question else []
    return shapes, plain_text(" ".join(words))


def test_no_word_symbol_or_colour_comes_before_it_is_introduced():
    shown = {chapter.name: shapes_and_words(chapter) for chapter in PATH}
    for word, home in INTRODUCED.items():
        assert next(name for name, (_, text) in shown.items() if re.search(word, text)) == home
    for name, (_, text) in shown.items():
        assert not re.search(r"ℤ|μ|t₁|\b[UVMjuv]\b|modulo|strong|C\(", text), name
    coloured = (n for n, (shapes, _) in shown.items() if any(s.tone is not None for s in shapes))
    assert next(coloured) == "cuts"


@pytest.mark.parametrize("chapter", PATH, ids=lambda chapter: chapter.name)
def test_each_chapter_is_short_and_has_something_to_do(chapter):
    shapes, _ = shapes_and_words(chapter)
    lesson = state_of(str(chapter.link)).story.lesson
    assert len(" ".join(chapter.paragraphs).split()) <= 55
    assert lesson.question or lesson.buttons or any(shape.grip or shape.action for shape in shapes)


@pytest.mark.parametrize(("name", "steps"), RELEASED_STEPS.items())
def test_released_chapters_keep_their_steps_even_when_cut_short(name, steps):
    assert set(steps.split()) <= {s.name for s in state_of(f"#/tour?chapter={name}").story.steps}
    for end in range(1, len(name)):
        meant = next(known for known in RELEASED_STEPS if known.startswith(name[:end]))
        assert text_of(f"#/tour?chapter={name[:end]}", "lesson") == text_of(
            f"#/tour?chapter={meant}", "lesson"
        )


def test_a_side_trip_branches_off_and_leads_on():
    lessons = {c.name: state_of(str(c.link)).story.lesson for c in CHAPTERS}
    assert [trip.link.get("chapter") for trip in lessons["gaps"].side_trips] == ["enough"]
    assert lessons["gaps"].onward == lessons["enough"].onward == parse_link("#/tour?chapter=landau")
    assert lessons["landau"].back == lessons["enough"].back == parse_link("#/tour?chapter=gaps")
    assert len(lessons["ending"].side_trips) == 4


def test_the_turn_that_undoes_phi_is_not_its_point_by_coincidence():
    example = parse_link(next(chapter.example for chapter in CHAPTERS if chapter.name == "undo"))
    m, v = (read_numbers(example.get(key)) for key in "mv")
    back, point = egz_to_score_sequence(m)[1], phi_inverse(m, v)[1]
    assert len({back, len(m) - back, point, len(m) - point}) == 4


def right_answer(link):
    s, m, v = (read_numbers(link.get(key)) for key in "smv")
    match link.get("chapter"):
        case "landau":
            return {"answer": "yes" if is_score_sequence(s) else "no"}
        case "summands":
            return {"answer": joined(map(len, strong_summands(s)))}
        case "rotation":
            return {"answer": joined(good_shifts(s))}
        case "unwind":
            return {"answer": joined(phi_inverse(m, v)[0]), "rest": str(phi_inverse(m, v)[1])}
        case "next":
            return {"answer": str(counts("score", int(link.get("n")))[-1])}
    return dict(zip(("answer", "rest"), map(joined, phi(s, int(link.get("i")))), strict=True))


@pytest.mark.parametrize("chapter", EXERCISES)
def test_fresh_exercises_are_marked_and_a_wrong_answer_keeps_the_solution_back(chapter):
    link = f"#/tour?chapter={chapter}"
    for _ in range(8):
        link = act(link, "fresh")["link"]
        assert text_of(link, "verdict") == ""
        right = right_answer(parse_link(link))
        wrong = right | {"answer": {"yes": "no", "no": "yes"}.get(right["answer"], "99")}
        assert text_of(act(link, "answer", **right)["link"], "verdict") == "✓ Right."
        link = act(link, "answer", **wrong)["link"]
        assert text_of(link, "verdict").startswith("Not quite. ")
        assert state_of(link).index == 0


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ("landau&answer=yes", "the lowest 4 scores"),
        ("landau&s=0,1,2&answer=no", "gap of 0 is allowed"),
        ("summands&answer=3,1", "add up to 4"),
        ("summands&answer=4,1,3", "from the right"),
        ("summands&answer=2,6", "You cut after 2"),
        ("summands&answer=4,4", "piece number 1 can be cut again"),
        ("summands&answer=", "prediction first"),
        ("rotation&answer=2", "the top players"),
        ("rotation&s=1,1,1&answer=1", "gives (2, 2, 2)"),
        ("rotation&answer=3", "missed 1"),
        ("predict&answer=0,0", "2 beads"),
        ("predict&answer=1,1,1", "lower part itself"),
        ("predict&answer=2,2,2", "turns it back"),
        ("predict&i=2&answer=-1,-1,-1", "wraps round"),
        ("predict&i=2&answer=6,6,6", "3 hours, not 7"),
        ("predict&answer=0,0,0&rest=3,5,5,5", "their wins over the lower 3"),
        ("unwind&answer=1,1,1,3&rest=3", "6 players"),
        ("unwind&answer=1,1,1,3,0,1&rest=3", "Add those wins"),
        ("unwind&answer=0,2,2,2,4,5&rest=0", "not in the last summand"),
        ("unwind&answer=1,3,3,3,4,5&rest=1", "Keep turning"),
        ("unwind&answer=1,1,1,3,4,5&rest=1", "backwards"),
        ("next&answer=45", "counts the tiles"),
        ("next&answer=19", "One rectangle is missing"),
        ("next&answer=10", "too many"),
    ],
)
def test_a_hint_is_about_the_mistake(answer, words):
    assert words in text_of(f"#/tour?chapter={answer}", "verdict")


@pytest.mark.parametrize("chapter", EXERCISES)
def test_a_question_is_printed_once_and_its_solution_comes_when_asked_for(chapter):
    link = f"#/tour?chapter={chapter}"
    html = ask("draw", link=link, layout="wide")["html"]
    assert (
        re.sub("<[^>]*>", "", html.partition('id="lesson"')[2].partition("<select")[0]).count("?")
        == 1
    )
    assert "?" not in text_of(link, "caption")
    solution = re.search(r'id="solution" data-step="([^"]*)"', html)[1]
    assert state_of(f"{link}&step={solution}").index == 1


@pytest.mark.parametrize(
    ("chapter", "actions", "words"),
    [
        ("hens", ["flip 1 2"], "A strict pecking order"),
        ("lists", ["score s 0 0 1"], "Impossible"),
        ("lists", ["score s 0 0 1", "score s 3 3 -1"], "one of the 4"),
        ("gaps", ["score s 0 1 -1", "score s 1 1 -1"], "The lowest 2 have 0 wins"),
        ("dial", ["turn 0 2"], "stops inside a summand"),
        ("dial", ["turn 0 -1"], "A shift by 5 works"),
        ("beads", ["bead m 2 1"], "Not EGZ"),
        ("clock", ["turn 0 3"], "✓ A score sequence"),
        ("always", ["turn -1 -2"], "✓ Here it never dips"),
        ("phi", ["point 7 0"], "Here it is 7"),
        ("undo", ["turn 0 1"], "(1, 1, 2, 2, 4) is a score sequence"),
        ("recursion", ["set n=5"], "9 score sequences"),
    ],
)
def test_the_figures_answer_the_hand(chapter, actions, words):
    link = f"#/tour?chapter={chapter}"
    for action in actions:
        link = act(link, action)["link"]
    assert link.startswith(f"#/tour?chapter={chapter}")
    assert words in text_of(link, "caption")


def test_cuts_pass_for_sizes_and_the_solution_gives_both():
    link = "#/tour?chapter=summands&answer=3,4"
    assert "Right" in text_of(link, "verdict")
    assert "after 3, 4 and 8 players, so the sizes are 3, 1, 4" in text_of(link, "caption")
