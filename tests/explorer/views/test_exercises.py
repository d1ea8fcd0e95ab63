"""The exercises of the tour and the worksheets: their problems, their marking and their hints."""

import re

import pytest

from scoreseq import (
    counts,
    good_shifts,
    is_score_sequence,
    phi,
    phi_inverse,
    shift,
    strong_summands,
)
from scoreseq.explorer.links.link import Link, joined, parse_link
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.tour import exercises
from scoreseq.explorer.views.tour.chapters import chapters
from scoreseq.explorer.views.worksheet.problems import SIZES, problems_in
from scoreseq.formats.scores import read_numbers
from tests.explorer.journeys import act, ask, text_of

EXERCISES = list(exercises.EXERCISES)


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


HINTS = [
    ("landau&answer=yes", "the lowest 4 scores"),
    ("landau&s=1,1,2&answer=yes", "Add up all the scores"),
    ("landau&s=0,1,2&answer=no", "gap of 0 is allowed"),
    ("summands&answer=3,4", "places where the cuts fall"),
    ("summands&answer=3,4,8", "places where the cuts fall"),
    ("summands&answer=3,1", "add up to 4"),
    ("summands&answer=4,1,3", "from the right"),
    ("summands&answer=2,6", "You cut after 2"),
    ("summands&answer=4,4", "piece number 1 can be cut again"),
    ("summands&answer=", "prediction first"),
    ("rotation&answer=7", "turns from 0 to 4"),
    ("rotation&answer=2", "the top players"),
    ("rotation&s=1,1,1&answer=1", "(2, 2, 2), whose total is wrong"),
    ("rotation&s=1,1,1,4,4,5,5&answer=2", "whose gap dips"),
    ("rotation&answer=3", "missed 1"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=0,0", "2 beads"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=0,2,2,2", "lower part itself"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=1,3,3,3", "turns it back"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=0,0,0,2", "the marked player’s score, 2"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=-1,1,1,1", "wraps round"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=1,1,1,6", "4 hours, not 7"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=0,0,0,0", "Take 1 from each"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=1,1,1,3&rest=0", "the other 3 players"),
    ("predict&s=0,2,2,2,5,5,5&i=1&answer=1,1,1,3&rest=5,5,5", "their wins over the lower 4"),
    ("unwind&answer=1,1,1,3&rest=3", "6 players"),
    ("unwind&answer=1,1,1,3,0,1&rest=3", "Add those wins"),
    ("unwind&answer=1,1,1,3,5,5&rest=3", "Now add 4"),
    ("unwind&answer=0,1,2,3,4,5&rest=3", "No turn of the clock"),
    ("unwind&answer=0,2,2,2,4,5&rest=0", "not in the last summand"),
    ("unwind&answer=1,3,3,3,4,5&rest=1", "Keep turning"),
    ("unwind&answer=1,1,1,3,4,5&rest=1", "backwards"),
    ("unwind&answer=1,1,1,3,4,5&rest=0", "The scores are right. The point"),
    ("unwind&m=1,1,1,3&v=0&answer=0,2,2,2,4&rest=2", "the marked player’s score"),
    ("next&answer=45", "counts the tiles"),
    ("next&answer=19", "One product is missing"),
    ("next&answer=128", "must add up to 5"),
    ("next&answer=10", "too many"),
]


@pytest.mark.parametrize(("answer", "words"), HINTS)
def test_a_hint_is_about_the_mistake(answer, words):
    assert words in text_of(f"#/tour?chapter={answer}", "verdict")


def test_every_hint_in_the_script_is_given_for_some_mistake():
    given = " ".join(text_of(f"#/tour?chapter={answer}", "verdict") for answer, _ in HINTS)
    for name in EXERCISES:
        for key, text in chapters()[name].entry.lines:
            longest = max(re.split(r"\$?{[^}]*}\$?", text), key=len)
            assert not key.startswith("hint") or longest.strip() in given, key


def test_cut_positions_are_not_taken_for_sizes_in_a_worksheet():
    link = "#/worksheet?q1=summands_1,1,1,3,5,5,6,6&step=problem-1"
    assert "places where the cuts fall" in text_of(f"{link}&a1=3,4", "verdict")
    assert "Right" in text_of(f"{link}&a1=3,1,4", "verdict")


@pytest.mark.parametrize(
    "answer",
    ["predict&answer=0,0,0&rest=0,2,2,2", "unwind&answer=1,1,1,3,4,5&rest=3", "next&answer=9"],
)
def test_a_released_answer_is_still_marked_against_its_own_problem(answer):
    assert text_of(f"#/tour?chapter={answer}", "verdict") == "✓ Right."


def test_a_new_answer_spells_its_problem_out():
    link = act("#/tour?chapter=next", "answer", answer="22")["link"]
    assert (link, text_of(link, "verdict")) == ("#/tour?chapter=next&n=6&answer=22", "✓ Right.")


def pointed_in(link):
    if link.has("s"):
        return read_numbers(link.get("s")), int(link.get("i"))
    return phi_inverse(read_numbers(link.get("m")), read_numbers(link.get("v")))


def check_wrong_rules_fail(s, i):
    m, v = phi(s, i)
    u = s[: len(m)]
    assert v
    assert m not in (shift(u, -s[i]), shift(u, i), u)
    assert len([j for j in range(len(m)) if is_score_sequence(shift(m, j))]) > 1


def example_of(name):
    chapter = chapters()[name]
    return chapter.example(chapter.entry, chapter.link).link


@pytest.mark.parametrize("name", ["phi", "predict", "undo", "unwind"])
def test_the_tours_examples_of_phi_tell_the_rules_apart(name):
    check_wrong_rules_fail(*pointed_in(example_of(name)))


@pytest.mark.parametrize("size", SIZES)
def test_fresh_problems_on_phi_tell_the_rules_apart(size):
    for exercise in [exercises.PHI, exercises.INVERSE] * 10:
        check_wrong_rules_fail(*pointed_in(exercise.fresh(Link("tour"), size)))


def test_the_example_worksheet_tells_the_rules_apart():
    for kind, givens in problems_in(state_of("#/worksheet").link):
        if kind.exercise in (exercises.PHI, exercises.INVERSE):
            check_wrong_rules_fail(*pointed_in(givens))


@pytest.mark.parametrize("name", EXERCISES)
def test_no_earlier_screen_works_an_exercise(name):
    problem = example_of(name)
    if name == "next":
        telling = [f"= {counts('score', int(problem.get('n')))[-1]}"]
    elif name in ("predict", "unwind"):
        s, i = pointed_in(problem)
        m, _ = phi(s, i)
        telling = [str(s), f"{{{str(m)[1:-1]}}}"]
    else:
        telling = [str(read_numbers(problem.get("s")))]
    names = list(chapters())
    for earlier in names[: names.index(name)]:
        for step in state_of(f"#/tour?chapter={earlier}").story.steps:
            assert not [text for text in telling if text in step.slide().text], (earlier, step.name)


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
