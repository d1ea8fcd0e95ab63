from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scoreseq import ScoreSeqError
from scoreseq.explorer.links.link import Link, join_names, parse_link, split_names
from scoreseq.explorer.stories.state import state_of
from tests.explorer.journeys import DRAWN_ROUTES, EXAMPLES, ask, text_of

PHI = "#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=subtract"


@pytest.mark.parametrize(
    "mangled",
    [
        *(
            PHI + tail
            for tail in (".", ")", ").", "]", ">", "%3E", '"', ",", "&", "&utm=x", "&self", "&st")
        ),
        *(PHI + tail for tail in ("%E2%80%9D", "?", "%E2%80%A6", "%29", "%2E")),
        PHI.replace("&", "%26"),
        "#" + quote(quote(PHI[1:], safe="")),
        PHI[:-4],
        PHI.replace(",", "%2C"),
        PHI.replace(",", "%252C"),
        PHI.replace(",", ",+"),
        PHI.replace("&", "&amp;"),
        PHI.replace("#/phi?", "#Phi/?"),
        "#" + quote(PHI[1:], safe=""),
        "https://example.org/a/" + quote(PHI, safe=""),
        "#/phi?step=subtract&i=3&s=(0, 2, 2, 3, 3, 5, 7, 7, 7)).",
    ],
)
def test_a_mangled_link_opens_where_it_meant(mangled):
    assert text_of(mangled, "caption") == text_of(PHI, "caption")
    assert text_of(mangled, "alert") is None


@pytest.mark.parametrize(
    ("link", "words"),
    [
        ("#/phi?s=0,2,2,3,3,5,7", "not a score sequence"),
        ("#/nowhere", "no view called “nowhere”"),
        ("#/phi?s=" + "0," * 16_000, "32,000"),
        ("#/phi?s=" + "0," * 201, "200 players"),
        ("#/phi-inverse?m=" + "0," * 199 + "&v=0,1", "200 players"),
        ("#/tournament?d6=~?CH" + "?" * 7000, "200 players"),
        ("#/tournament?d6=DLW", "digraph6"),
        ("#/tournament?s=0,1,2&names=a,b", "cut short"),
        ("#/count?n=5001", "5,000"),
        ("#/bijection?n=10", "1 and 9"),
        ("#/gallery?s=0,1,2,3,4,5,6,7", "at most 7"),
        ("#/gallery?n=2&strong=1", "no strong score sequence"),
        ("#/egz?numbers=1,2", "odd"),
        ("#/tour?chapter=zz", "no chapter"),
    ],
    ids=lambda value: value[:30],
)
def test_a_link_that_cannot_open_says_why(link, words):
    assert words in text_of(link, "alert")


@pytest.mark.parametrize("tail", ["%255D%253F", "%5D%3F]", "%5D%3F%3E", "%5D%3F?", "]?)."])
def test_digraph6_survives_the_post(tail):
    link = f"#/tournament?names=Ren%25C3%25A9,b,c,d,e&d6=DLWO{tail}"
    assert "René" in text_of(link, "standings")


def test_a_link_that_stops_before_the_point_says_so():
    assert "No i was given" in text_of("#/phi?s=0,1,2&i=", "notes")
    assert "No v was given" in text_of("#/phi-inverse?m=0&", "notes")


def test_an_unknown_step_is_remarked_on():
    assert "no step “dance”" in text_of("#/phi?step=dance", "notes")


def test_digraph6_may_be_pasted_as_it_is():
    assert text_of("#/tournament?d6=&C[p?", "result").startswith("s = (0, 1, 2, 3)")


@given(st.lists(st.text(min_size=1), min_size=1))
def test_names_survive_a_link_and_the_sentence_round_it(names):
    address = str(Link("tournament").put(names=join_names(names)))
    assert address[-1].isalnum()
    assert split_names(parse_link(address + ").").get("names")) == names


@given(st.text())
def test_any_text_is_a_link_or_refused(text):
    try:
        link = parse_link(text)
    except ScoreSeqError:
        link = Link("")
    assert str(link).isascii()


KEYS = [*"sijmvn", "d6", "names", "beside", "mark", "numbers", "page", "step"]
KEYS += ["chapter", "answer", "rest", "image", "strong", "self"]
VALUES = st.one_of(
    st.text(max_size=8),
    st.integers(-2, 12).map(str),
    st.lists(st.integers(-1, 5), max_size=6).map(lambda numbers: str(numbers)[1:-1]),
    st.sampled_from(
        ["0,1,2", "1,1,2,3,3", "BP_", "?", "last", "predict", "rotation", "landau", "9" * 17]
    ),
)


@settings(max_examples=500)
@given(
    st.sampled_from([*EXAMPLES, *(f"#/{route}" for route in DRAWN_ROUTES)]),
    st.dictionaries(st.sampled_from(KEYS), VALUES, max_size=3),
)
def test_any_link_draws_a_figure_or_says_what_is_wrong(example, changes):
    link = str(parse_link(example).put(**changes))
    html = ask("draw", link=link, layout="phone")["html"]
    assert 'id="scene"' in html or 'role="alert"' in html


def test_a_link_cut_anywhere_still_gives_a_page():
    for start in sorted({link[:end] for link in EXAMPLES for end in range(len(link))}):
        story = state_of(start).story
        assert story.steps or story.refusal, start
