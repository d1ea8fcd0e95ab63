import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import scoreseq
from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.page.formulas import displayed
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.paper.statements import statements
from scoreseq.figures.layout import PRINT
from scoreseq.figures.scene import Arrow
from tests.explorer.journeys import act, ask, text_of

LOCAL = "http://127.0.0.1:8571/"
EVERY = list(statements().values())


def table():
    rows = ["| statement | says | functions |", "|---|---|---|"]
    for s in EVERY:
        cells = [
            f"[{s.name}]({LOCAL}{s.link})",
            s.says.replace("|", r"\|"),
            ", ".join(f"`{name}`" for name in s.functions),
        ]
        rows.append(f"| {' | '.join(cells)} |")
    return "\n".join(rows)


def test_the_manuals_table_is_the_pages():
    manual = (Path(__file__).parents[3] / "docs/paper.md").read_text(encoding="utf-8")
    assert f"\n\n{table()}\n\n" in manual, f"docs/paper.md should have:\n{table()}"


@pytest.mark.parametrize("statement", EVERY, ids=lambda s: s.name)
def test_a_statement_is_whole(statement):
    assert set(statement.functions) <= set(scoreseq.__all__)
    assert f'href="{statement.link}"' in prose(statement.name)
    for link in [statement.example.example, *(str(offer.link) for offer in statement.see)]:
        assert len(state_of(link).story.notes) == ("stake=" in link), link
    steps = state_of(str(statement.link)).story.steps
    assert not statement.example.steps or steps[0].name == statement.example.steps[0]
    assert state_of(str(statement.link)).index == 0
    given = parse_link(statement.example.example).pairs[0][1]
    assert given.replace(",", ", ") in text_of(str(statement.link), "banner")
    card = ask("dialog", name=f"statement {statement.number}", link="#/phi")["html"]
    assert "<math" in card
    assert "Why." in card
    assert not set(re.sub("<[^>]*>", "", card)) & set("$\\*^_")
    assert f"{statement.name}. {statement.title}" in text_of("#/paper", "statements")


def test_a_reason_cites_just_what_its_proof_rests_on():
    for s in EVERY:
        cited = re.findall(r'data-statement="(\d+)"', prose(" ".join(s.why)))
        assert set(map(int, cited)) == set(s.rests_on), s.name


def test_the_map_has_the_papers_arrows_and_opens_each_statement():
    shapes = state_of("#/paper").slide().figure(PRINT).shapes
    arrows = {shape.key.removeprefix("map-") for shape in shapes if isinstance(shape, Arrow)}
    assert " ".join(sorted(arrows)) == "1-5 1-6 1-9 10-4 4-11 4-12 4-13 5-7 6-10 7-8 8-10 9-10"
    assert [shape.action for shape in shapes if shape.name] == [str(s.link) for s in EVERY]


def test_an_example_is_live_and_the_reader_stays():
    link = act("#/paper?statement=4&step=wrap", "point 7 0")["link"]
    assert link == "#/paper?statement=4&s=0,2,2,3,3,5,7,7,7&i=7&step=wrap"
    assert "9 hours" in text_of(link, "caption")


@pytest.mark.parametrize(("typed", "words"), [("14", "between 1 and 13"), ("x", "“x”")])
def test_an_unknown_statement_is_refused(typed, words):
    assert words in text_of(f"#/paper?statement={typed}", "alert")


def test_a_formula_becomes_mathml():
    [line, rest] = ElementTree.fromstring(displayed(r"\sum_{k=1}^n \frac{x_k^2}{10} \\ < 1"))
    assert [node.tag for node in line] == ["munderover", "mfrac"]
    assert ["".join(part.itertext()) for part in line.find(".//msubsup")] == ["x", "k", "2"]
    assert "".join(rest.itertext()) == "<1"
    with pytest.raises(ValueError, match="sqrt"):
        displayed(r"\sqrt{2}")


@pytest.mark.parametrize("statement", EVERY, ids=lambda s: s.name)
def test_whatever_can_be_chosen_or_dragged_in_an_example_acts(statement):
    state = state_of(str(statement.link))
    for k, step in enumerate(state.story.steps):
        asked = {}
        for shape in step.slide().figure(PRINT).shapes:
            if shape.grip and shape.grip.kind != "player":
                asked[shape.grip.kind] = f"{shape.grip.action} 1"
            elif shape.action and shape.action[0] != "#":
                asked[shape.action.split()[0]] = shape.action + " 0 0" * hasattr(shape, "columns")
        for action in asked.values():
            after = state_of(act(str(state.at(k)), action)["link"])
            assert after.link.get("statement") == str(statement.number), action
            assert after.story.lesson, action


def test_a_reversed_game_replaces_the_examples_scores():
    link = act("#/paper?statement=5&step=summands", "flip 0 8")["link"]
    assert text_of(link, "caption") != text_of("#/paper?statement=5&step=summands", "caption")
