"""Typing and editing, as whole journeys."""

import pytest

from scoreseq import (
    count_cyclic_triples,
    is_strong,
)
from scoreseq.explorer.links.link import joined, parse_link
from scoreseq.explorer.views import ROUTES, load_view
from scoreseq.explorer.views.tournament.roster import tournament_in
from scoreseq.formats.scores import read_numbers
from tests.explorer.journeys import act, text_of, typed_in


def tournament_at(answer):
    return tournament_in(parse_link(answer["link"]))


def test_good_input_is_tidied_into_the_link():
    assert act("#/phi?step=wrap", "submit", s="(0) ⊕ [1 1 1]", i=" ２") == {
        "link": "#/phi?s=0,2,2,2&i=2"
    }


def test_unsorted_scores_get_a_note():
    link = act("#/phi", "submit", s="2 0 1", i="0")["link"]
    assert "s = (0, 1, 2)" in text_of(link, "notes")


@pytest.mark.parametrize("typed", ["(0 0 3 3)", "1, <b>&i=2", "0,x.", "100%25", "1,+x", ""])
def test_bad_input_is_kept_as_typed(typed):
    link = act("#/phi", "submit", s=typed, i="0")["link"]
    assert text_of(link, "alert")
    assert typed_in(link, "s") == typed


def test_impossible_scores_name_the_players_at_fault():
    assert "{b, d}" in text_of("#/tournament?s=3,0,3,0", "caption")


@pytest.mark.parametrize("route", [r for r in ROUTES if "random" in load_view(r).actions])
def test_random_gives_a_link_that_holds_the_object(route):
    links = {act(f"#/{route}", "random")["link"] for _ in range(25)}
    assert len(links) > 1
    assert [text_of(link, "alert") for link in links] == [None] * len(links)


def test_a_reversal_splits_and_merges_summands():
    split = act("#/tournament?s=1,1,1", "flip 0 1")["link"]
    assert "one summand has split into 3" in text_of(split, "caption")
    assert "3 summands have merged" in text_of(act(split, "flip 1 0")["link"], "caption")


def test_another_tournament_differs_in_one_cyclic_triple():
    before = tournament_at({"link": "#/tournament?s=1,2,2,3,3,4"})
    after = tournament_at(act("#/tournament?s=1,2,2,3,3,4", "another"))
    assert after.scores() == before.scores()
    assert len(set(after.arcs()) - set(before.arcs())) == 3
    assert count_cyclic_triples(after.score_sequence()) == 6


def test_players_are_added_named_and_removed():
    link = act("#/tournament?s=1,1,1", "add")["link"]
    named = act(link, "rename", name0="A&B_1%", name1="x, y", name2="c", name3="d")
    assert tournament_at(named).names == ("A&B_1%", "x, y", "c", "d")
    assert tournament_at(named).scores() == (2, 2, 2, 0)
    assert tournament_at(act(named["link"], "rename 2")).names == ("A&B_1%", "x, y", "d")
    assert "both called" in act(link, "rename", name0="d")["problem"]
    assert "needs a name" in act(link, "rename", name0=" ")["problem"]
    assert "200 players" in act(f"#/tournament?s={joined(range(200))}", "add")["problem"]


def test_the_gallery_pages_and_filters():
    assert text_of("#/gallery?n=5", "result") == (
        "9 score sequences of length 5 with 12 tournaments under them, up to renaming"
    )
    assert text_of("#/gallery?n=8&self-complementary=1&strong=1", "result").startswith("11 ")
    assert "Numbers 481 to 490" in text_of("#/gallery?n=9&page=21", "caption")


def test_switches_outlast_a_new_input_and_bind_random():
    link = act("#/gallery?n=6&strong=1", "submit", n="7")["link"]
    assert link == "#/gallery?n=7&strong=1"
    for _ in range(10):
        assert is_strong(read_numbers(parse_link(act(link, "random")["link"]).get("s")))


def test_reversing_a_game_in_the_players_form_keeps_the_typed_names():
    after = tournament_at(act("#/tournament?s=0,1", "flip", name0="Ann", name1="b", a="0", b="1"))
    assert (after.names, after.scores()) == (("Ann", "b"), (1, 0))


def test_mending_a_refused_multiset_stays_with_the_multiset():
    link = "#/egz"
    for m in ("0, 1, 1", "0, 1, 2"):
        others = {key: typed_in(link, key) for key in ("numbers", "n")}
        link = act(link, "submit", m=m, **others)["link"]
    assert text_of(link, "caption") == text_of("#/egz?m=0,1,2", "caption")
