"""Released links, with the step that each opens on and its result. Add lines; change none."""

import pytest

from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.stories.state import state_of
from tests.explorer.journeys import text_of

PHI = "({0, 0, 2, 4, 4}, (0, 2, 2, 2))"
POINTED = "((0, 2, 2, 3, 3, 5, 7, 7, 7), 3)"
RELEASED = [
    ("", "point", PHI),
    ("#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=subtract", "subtract", PHI),
    ("#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=last&arrows=all", "result", PHI),
    ("#/phi?s=(0)%20%E2%8A%95%20(1,1,1)", "point", "({0}, (1, 1, 1))"),
    ("#/phi-inverse?m=0,0,2,4,4&v=0,2,2,2&step=rotate-1", "rotate-1", POINTED),
    ("#/phi-inverse?m=0,0,0&v=&step=append", "append", "((1, 1, 1), 1)"),
    (
        "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5&step=round-2",
        "round-2",
        "(1, 2, 2, 2, 3, 6, 6, 7, 7, 9)",
    ),
    ("#/rotate?s=111&j=-2&step=last", "verdict", "(2, 2, 2) not a score sequence"),
    ("#/normalize?m=1,1,4,5,5,5&step=turn-1", "turn-1", "(1, 2, 2, 2, 4, 4) j = 3"),
    ("#/tournament?s=1,1,2,3,3&step=triples&mark=0,1,2", "triples", "240 labelled"),
    ("#/tournament?d6=DLWO%5D%3F&beside=D%5B%5BOY%3F", "compare", "(1, 1, 2, 3, 3), strong"),
    ("#/tournament?d6=BX%3F&names=Zo%C3%AB,A%26B,x%5C,y", "games", "(0, 1, 2)"),
    ("#/bijection?n=3&step=lemma", "lemma", "2 + 3t + t3"),
    ("#/bijection?n=3&image=1", "identity", "3t + t3"),
    ("#/egz?m=0,0,2,4,4&step=subset", "subset", "{1, 2, 5, 8, 9}"),
    ("#/egz?numbers=0,0,1,1,3", "numbers", "{0, 0, 3}"),
    ("#/count?n=12&step=formula", "formula", "= 14805"),
    ("#/count?n=20", "growth", "= 259451116"),
    ("#/gallery?n=9&page=2&strong=1", "sequences", "184 strong"),
    ("#/gallery?n=8&self-complementary=1", "sequences", "19 self-complementary"),
    ("#/gallery?s=3,3,3,3,3,3,3", "tournaments", "3 tournaments"),
    ("#/bijection?n=9&step=moved", "moved", "4,410 pointed sequences"),
    ("#/bijection?n=4&step=m", "match", "16 pointed sequences"),
    ("#/egz?m=0,0,2,4,4&step=last", "chosen", "{1, 2, 5, 8, 9}"),
    ("#/egz?n=12", "estimate", "= 112716"),
    ("#/egz?n=7&turn=3&step=rings", "rings", "= 246"),
    ("#/build?s=1,1,2,3,3&step=last", "result", "(1, 1, 2, 3, 3)"),
    ("#/phi?stake=2&s=1,2,3,7,7&i=1", "point", "({0, 1, 5}, (1, 1))"),
    ("#/normalize?m=1,1,4,5,5,5&back=2&step=gap", "gap", "(1, 2, 2, 2, 4, 4) j = 3"),
    ("#/tournament?s=1,1,1&places=0,10,90", "games", "(1, 1, 1)"),
    ("#/count?n=6&step=summands", "summands", "= 22"),
    ("#/gallery?n=30&page=1000000", "sequences", "96478910768821"),
    ("#/gallery?n=9&find=0,2,2,3,3,5,7,7,7", "sequences", "490"),
    ("#/random?n=20&samples=100&seed=1&step=triples", "triples", "1.93 summands"),
    ("#/deck?cards=1&title1=A&text1=B&card1=phi&step=1-wrap", "1-wrap", PHI),
    ("#/deck?card1=count%3Fn%3D4&live1=count%3Fn%3D6", "1-recursion", "= 22"),
    ("#/shape?n=3&stake=2&x=1,6,-1&step=last", "derived", "(3, 2, 1)"),
    ("#/shape?n=4&x=1,5,0,0&wall=ac&view=30,-15&step=wall", "wall", "(2, 2, 1, 1)"),
    ("#/shape?n=3&stake=2&x=0,3,3&step=cross-2", "cross-2", "(0, 3, 3)"),
    ("#/normalize?m=1,1,4,5,5,5&search=paper&step=raney", "raney", "(1, 2, 2, 2, 4, 4) j = 3"),
    ("#/egz?n=5&story=groups", "groups", "= 26"),
    ("#/bijection?n=4&tile=5&step=moved", "moved", "16 pointed sequences"),
    ("#/deck?cards=1&card1=phi&notes1=Ask%20first&step=1-wrap", "1-wrap", PHI),
]
STEPS = {
    "#/phi": "point landau summands locate split wrap subtract result",
    "#/phi-inverse": "multiset walk raney scores point rotate-1 parts append result",
    "#/rotate": "start add wrap sort verdict round-1 round-2 round-3",
    "#/normalize": "multiset turn-1 walk raney scores",
    "#/tournament": "games landau summands triples",
    "#/tournament?s=0,0": "why",
    "#/bijection": "match identity lemma",
    "#/egz": "multiset rank slide subset back numbers chosen",
    "#/count": "recursion formula growth strong",
}
SECOND_STEPS = {
    "#/bijection": "tiles moved",
    "#/egz?n=6": "estimate doubled rings polygons polygons-4 formula groups groups-2",
    "#/paper": "map",
    "#/build": "start compare landau choose lead between reverse owed again-1 result",
    "#/normalize": "gap bottom paper",
    "#/rotate": "gap",
    "#/random": "gaps summands distinct triples",
    "#/worksheet": "start problem-1 problem-6 tally",
}
THIRD_STEPS = {
    "#/rotate": "cards curve dial total places movers flip summary",
    "#/normalize?m=0,0,0,0,4,5": "correct names deal lift drop kept movers within",
    "#/phi-inverse": "unique",
    "#/egz?n=6": "apart cancel-2 together",
    "#/shape": "stake vector space start game-3 corners choose wall landau kinds clock turn copy "
    "tiles fit drag beyond-1 home-1 always inside edge cross-1 shared shares sum pattern "
    "placings any cayley colours point beads undo once recursion rule forests marked same "
    "formula likeness classical derived",
}
CHAPTERS = (
    "hens scores landau summands rotation clock phi predict undo pairs recursion "
    "lists gaps enough cuts dial only beads easy always unwind next ending "
    "hard surplus swap range point"
)


@pytest.mark.parametrize(("link", "step", "result"), RELEASED)
def test_a_released_link_means_what_it_meant(link, step, result):
    state = state_of(link)
    assert state.story.steps[state.index].name == step
    assert result in text_of(link, "result")


@pytest.mark.parametrize(
    ("link", "names"), [*STEPS.items(), *SECOND_STEPS.items(), *THIRD_STEPS.items()]
)
def test_no_step_has_lost_its_name(link, names):
    for name in names.split():
        state = state_of(str(parse_link(link).put(step=name)))
        assert state.story.steps[state.index].name == name


def test_names_chapters_and_answers():
    assert "Zoë beats x,y" in text_of(
        "#/tournament?d6=BX%3F&names=Zo%C3%AB,A%26B,x%5C,y&mark=0,2", "caption"
    )
    assert all(state_of(f"#/tour?chapter={name}").story.lesson for name in CHAPTERS.split())
    assert "Right" in text_of("#/tour?chapter=predict&s=0,2,2,2&i=0&answer=0&rest=1,1,1", "verdict")
    worksheet = "#/worksheet?q1=count_6&q2=phi_0,2,2,2_0&a1=22&a2=0&b2=1,1,1"
    assert "2 of 2 right" in text_of(worksheet, "lesson")
    assert state_of("#/python").story.programs


@pytest.mark.parametrize(("link", "names"), STEPS.items())
def test_a_step_cut_short_means_what_it_meant(link, names):
    released = [*names.split(), "last"]
    for start in {name[:end] for name in released for end in range(1, len(name) + 1)}:
        meant = start if start in released else next(n for n in released if n.startswith(start))
        joint = "&" if "?" in link else "?"
        cut, whole = (state_of(f"{link}{joint}step={name}") for name in (start, meant))
        assert cut.story.steps[cut.index].name == whole.story.steps[whole.index].name, start


def test_a_route_cut_short_means_what_it_meant():
    meant = {"p": "phi", "b": "bijection", "r": "rotate", "t": "tour", "tourn": "tournament"}
    meant["s"] = "shape"
    assert {start: state_of(f"#/{start}").link.route for start in meant} == meant
