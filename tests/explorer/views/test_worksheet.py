"""Worksheets: the problems are in the link, and the answers only where they are asked for."""

import re

import pytest

from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.views.worksheet.problems import KINDS, SIZES, problems_in
from tests.explorer.journeys import act, ask, text_of
from tests.explorer.views.test_exercises import right_answer

CHAPTER = {"shifts": "rotation", "phi": "predict", "inverse": "unwind", "count": "next"}


def made(size, number, kinds=KINDS):
    fields = dict.fromkeys(kinds, "on") | {"size": str(size), "number": str(number)}
    return act("#/worksheet", "make", **fields)


@pytest.mark.parametrize("size", SIZES)
def test_right_answers_fill_the_tally_and_wrong_ones_get_a_hint(size):
    link = made(size, 6)["link"]
    for k, (name, problem) in enumerate(zip(KINDS, problems_in(parse_link(link)), strict=True), 1):
        right = right_answer(problem.givens.put(chapter=CHAPTER.get(name, name)))
        wrong = right | {"answer": {"yes": "no", "no": "yes"}.get(right["answer"], "99")}
        link = act(str(parse_link(link).put(step=f"problem-{k}")), "answer", **wrong)["link"]
        assert text_of(link, "verdict").startswith("Not quite. ")
        assert text_of(link, "caption").startswith("How. ")
        link = act(link, "answer", **right)["link"]
        assert f"{k} of 6 right" in text_of(link, "lesson")


def test_the_printed_solutions_need_no_figure():
    solutions = text_of("#/worksheet", "printed-solutions")
    for words in (
        "1. Yes. The gaps are 1, 1, 1, 0, 0, 0",
        "2. The sizes are 1, 3, 3",
        "3. The shifts j = 0, 3 and 4,",
        "4. M = {1, 3, 3, 4, 4} and v = (0, 1).",
        "5. s = (0, 2, 2, 2, 5, 5, 5) and i = 3.",
        "6. S6 = 22, since 1 × 9 + 1 × 4 + 4 × 2 + 9 × 1 + 26 × 1 + 76 × 1 = 132",
    ):
        assert words in solutions


def test_only_the_chosen_kinds_are_set():
    problems = problems_in(parse_link(made(7, 20, ["phi", "landau"])["link"]))
    assert [problem.kind for problem in problems] == [KINDS["landau"], KINDS["phi"]] * 10
    assert made(7, 5, [])["problem"] == "Choose at least one kind of exercise."


def test_the_printed_problems_keep_their_solutions_apart():
    link = "#/worksheet?q1=count_6"
    assert "22" in text_of(link, "printed-solutions")
    assert "22" not in text_of(link, "printed-problems")
    assert "for practice" in text_of(link, "printed-problems")


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("q1=phi_0,1,2", "Problem 1"),
        ("q1=count_6&q2=nothing_1", "Problem 2"),
        ("q1=shifts_0,0,0", "not a score sequence"),
        ("problems=3", "from 1 to 20"),
    ],
)
def test_a_damaged_link_is_refused(query, words):
    assert words in text_of(f"#/worksheet?{query}", "alert")


def test_the_tally_tells_a_first_try_from_a_later_one_and_from_a_solution_shown():
    link = "#/worksheet?q1=count_5&q2=count_6&q3=count_7&shown3=1"
    for k, answers in ((1, ["nine", "9"]), (2, ["21", "22"]), (3, ["59"])):
        for answer in answers:
            link = act(str(parse_link(link).put(step=f"problem-{k}")), "answer", answer=answer)[
                "link"
            ]
    assert text_of(link, "verdict").startswith("You answered 59.")
    tally = text_of(str(parse_link(link).put(step="tally")), "caption")
    assert tally.startswith("2 of 3 right. 1 at the first try, and 1 at a later one.")


def test_the_sheet_has_a_name_line_pictures_to_work_on_and_the_link_without_answers():
    link = "#/worksheet?problems=2&q1=phi_0,2,2,2_1&q2=inverse_0,0,1,1_1,1,1"
    html = ask("draw", link=link + "&a1=0&missed1=1", layout="wide")["html"]
    sheet = html[html.index('id="printed-problems"') : html.index('id="printed-solutions"')]
    assert f'data-link="{link.replace("&", "&amp;")}"' in sheet
    assert re.findall("<title>(.*?)</title>", sheet) == [
        "A grid with the scores 0, 2, 2, 2.",
        "An empty clock.",
        "A clock with the beads 0, 0, 1, 1.",
        "An empty grid.",
    ]
    text = text_of(link, "printed-problems")
    assert "Name" in text
    assert "the upper part v of Φ(s, i) = (M, v)" in text
