"""The gallery's three fields, and the ends of its lists."""

import pytest

from scoreseq import score_sequences
from tests.explorer.journeys import act, text_of, typed_in

FIELDS = ("n", "page", "find")
TOURNAMENTS = "#/gallery?s=2,2,3,3,3,4,4"


def submit(link, **changes):
    """Press Enter, with the other fields as the page shows them."""
    return act(link, "submit", **{key: typed_in(link, key) for key in FIELDS} | changes)["link"]


@pytest.mark.parametrize(
    ("link", "changes", "expected"),
    [
        (TOURNAMENTS, {"page": "3"}, f"{TOURNAMENTS}&page=3"),
        (TOURNAMENTS, {"n": "5"}, "#/gallery?n=5"),
        (TOURNAMENTS, {"find": "1, 1, 1"}, "#/gallery?find=1,1,1"),
        ("#/gallery?n=9&page=4", {"n": "8"}, "#/gallery?n=8"),
        ("#/gallery?n=9&page=4", {}, "#/gallery?n=9&page=4"),
        ("#/gallery?find=0,2,2,3,3,5,7,7,7", {"page": "9"}, "#/gallery?n=9&page=9"),
    ],
)
def test_the_field_that_has_changed_leads(link, changes, expected):
    assert submit(link, **changes) == expected


def test_a_refused_search_keeps_every_field_and_blocks_none():
    refused = submit("#/gallery?n=9&page=2", find="0, 0, 3, 3")
    assert "not a score sequence" in text_of(refused, "alert")
    assert [typed_in(refused, key) for key in FIELDS] == ["9", "2", "0, 0, 3, 3"]
    assert submit(refused, n="6") == "#/gallery?n=6"
    assert submit(refused, page="5") == "#/gallery?n=9&page=5"
    assert submit(refused, find="") == "#/gallery?n=9&page=2"


def test_a_last_page_that_is_not_the_end_says_so():
    assert "opens no further" in text_of("#/gallery?n=15&strong=1&page=last", "notes")
    assert text_of("#/gallery?n=15&page=last", "notes") is None
    assert typed_in(submit(TOURNAMENTS, page="last"), "page") == "4"


def test_a_sequence_that_is_found_has_its_number_and_its_rank():
    place = list(score_sequences(9)).index((0, 2, 2, 3, 3, 5, 7, 7, 7))
    link = "#/gallery?find=0,2,2,3,3,5,7,7,7"
    assert f"Number {place + 1} " in text_of(link, "caption")
    assert f"rank {place}, counting from 0" in text_of(link, "result")
