"""Leagues in the page: promised links (add lines; change none), true pictures, and edits."""

import random
from collections import Counter
from itertools import permutations

import pytest

from scoreseq import (
    League,
    counts,
    draw,
    is_egz,
    is_score_sequence,
    phi,
    random_egz_multiset,
    score_sequences,
    shift,
)
from scoreseq.explorer.inputs.stakes import restaked
from scoreseq.explorer.jobs import run
from scoreseq.explorer.links.link import joined, parse_link
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.tournament.roster import link_to, results_in
from scoreseq.explorer.words.glossary import terms_in
from scoreseq.figures.layout import LAYOUTS, PRINT
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Arrow, Dot, Gauge, Label, Lines, Orbit
from scoreseq.transfers import transfers
from tests import brute
from tests.explorer.journeys import act, ask, text_of
from tests.explorer.test_scenes import check_story, dots, slides

VIEWS = ["tournament", "build", "rotate", "normalize", "phi", "phi-inverse", "count"]
LEAGUE = "#/tournament?stake=2&points=3-120&names=Ann,Bo,Cy"
PROMISED = [
    (LEAGUE, "games", "(1, 2, 3), strong 1 summand, at stake 2"),
    ("#/tournament?stake=2&s=1,2,3,7,7&step=last", "summands", "(1, 2, 3) ⊕ (1, 1)"),
    ("#/tournament?stake=12&points=2-b", "games", "(1, 11)"),
    ("#/tournament?stake=2&d6=BX%3F", "games", "(0, 2, 4)"),
    ("#/build?stake=2&s=3,3,3,3&step=between", "between", "built in 4 passes"),
    ("#/rotate?s=1,2,3,7,7&j=2&stake=2&step=round-1", "round-1", "(1, 1, 5, 6, 7) a score"),
    ("#/normalize?stake=2&m=0,1,5&step=scores", "scores", "(1, 2, 3) j = 2"),
    ("#/phi?stake=2&s=1,2,3,7,7&i=1", "point", "({0, 1, 5}, (1, 1))"),
    ("#/phi-inverse?stake=2&m=0,1,5&v=1,1&step=append", "append", "((1, 2, 3, 7, 7), 1)"),
    ("#/count?stake=2&n=6", "recursion", "= 247"),
    ("#/count?stake=4&n=12", "growth", "= 2272449745"),
    ("#/phi?stake=1&s=0,2,2,2&i=0", "point", "({0}, (1, 1, 1))"),
    ("#/gallery?stake=2&n=9", "sequences", "490"),
]


@pytest.mark.parametrize(("link", "step", "result"), PROMISED)
def test_a_promised_link_means_what_it_meant(link, step, result):
    state = state_of(link)
    assert state.story.steps[state.index].name == step
    assert result in text_of(link, "result")


def season(n, stake, seed=0):
    rng, table = random.Random(seed), [[0] * n for _ in range(n)]
    for a in range(n):
        for b in range(a):
            table[a][b] = rng.randint(0, stake)
            table[b][a] = stake - table[a][b]
    return League.from_points(table, stake, [f"Football Club {k}" for k in range(n)])


def links_at(n, stake):
    s = joined(brute.league_played(n, stake, random.Random(n)))
    m = joined(random_egz_multiset(n, n, stake=stake))
    inputs = [f"tournament?s={s}", f"build?s={s}", f"rotate?s={s}&j={n // 3}", f"count?n={n}"]
    inputs += [f"phi?s={s}&i={n // 2}", f"normalize?m={m}", f"phi-inverse?m={m}&v="]
    return [f"#/{given}&stake={stake}" for given in inputs] + [str(link_to(season(n, stake)))]


@pytest.mark.parametrize(("n", "stake"), [(1, 3), (2, 20), (6, 4), (20, 4), (40, 20), (200, 4)])
def test_small_and_large(n, stake):
    for link in links_at(n, stake):
        check_story(link, [PRINT, LAYOUTS["phone"]] if n < 200 else [PRINT])


def test_captions_speak_of_points_and_the_exports_carry_the_stake():
    for link in links_at(6, 4):
        story = state_of(link).story
        assert "Each two players share" in text_of(link, "notes")
        assert all(offer.link.get("stake") == "4" for offer in story.related)
        for slide in slides(link).values():
            words = f"{slide.heading} {slide.text} {slide.figure(PRINT).description}"
            assert not {"win", "wins", "tournament"} & set(plain_text(words).split()), words
        exec(draw(link).python(), {})
        assert r"\end{tikzpicture}" in draw(link).tikz()


def test_a_point_that_is_won_is_not_explained_as_a_position():
    for link in ("#/build?stake=2&s=3,3,3,3", "#/build?stake=4&s=6,6,6,6", LEAGUE):
        for slide in slides(link).values():
            assert "point" not in [term.name for *_, term in terms_in(slide.text)], slide.text


def test_a_pass_names_its_go_between_only_if_it_has_one():
    steps = slides("#/build?stake=2&s=3,3,3,3")
    made = list(transfers((3, 3, 3, 3), stake=2))
    for k, (_, via, _) in enumerate(made[1:], start=1):
        way = "No go-between" if via is None else f"go-between is {'abcd'[via]}:"
        assert way in plain_text(steps[f"again-{k}"].text)


def check_numerals_match_places(scene):
    """The page numbers a moving dot by its gauge, so at rest the two must agree."""
    gauges = {shape.key: shape for shape in scene.shapes if isinstance(shape, Gauge)}
    for dot in (s for s in scene.shapes if isinstance(s, Dot) and s.item[:1] == "p" and s.gauge):
        gauge = gauges[dot.gauge]
        if isinstance(dot.place, Orbit) and dot.text:
            assert round(dot.place.degrees / gauge.unit) % round(360 / gauge.unit) == int(dot.text)
        elif gauge.direction == "up":
            assert gauge.frame.y < dot.center[1]
            assert (gauge.frame.bottom - dot.center[1]) // gauge.unit == int(dot.text)


def check_lines_give_the_scores(scene):
    """At stake 2: an arrow is two points, and a dashed line is one each."""
    points = Counter()
    for shape in (s for s in scene.shapes if s.key.startswith("net-") and s.role != "unseen"):
        pair = shape.key.split("-")[1:]
        if isinstance(shape, Arrow):
            points[pair[shape.backwards]] += 2
        elif isinstance(shape, Lines):
            points.update(pair)
    assert points == Counter(dots(scene, "net"))


def scenes(link):
    drawn = {name: slide.figure(PRINT) for name, slide in slides(f"{link}&arrows=all").items()}
    for scene in drawn.values():
        check_numerals_match_places(scene)
        if "stake=2" in link:
            check_lines_give_the_scores(scene)
    return drawn


@pytest.mark.parametrize(("n", "stake"), [(1, 2), (2, 2), (3, 2), (4, 2), (3, 3)])
def test_the_pictures_are_true(n, stake):
    for s in score_sequences(n, stake=stake):
        given = f"stake={stake}&s={joined(s)}"
        assert sorted(dots(scenes(f"#/build?{given}")["result"], "net").values()) == list(s)
        scenes(f"#/tournament?{given}")
        for i in range(n):
            m, v = phi(s, i, stake=stake)
            forwards = scenes(f"#/phi?{given}&i={i}")["result"]
            assert tuple(dots(forwards, "grid").values()) == s[: len(m)] + v
            assert set(dots(forwards, "clock").values()) == set(m)
            back = scenes(f"#/phi-inverse?stake={stake}&m={joined(m)}&v={joined(v)}")["result"]
            assert tuple(dots(back, "grid").values()) == s
            turned = scenes(f"#/rotate?{given}&j={i}")["verdict"]
            assert tuple(dots(turned, "grid").values()) == shift(s, i, stake=stake)


def test_twenty_named_teams_fit_a_short_link_and_show_every_result():
    league = season(20, 4)
    link = str(link_to(league))
    assert (results_in(parse_link(link + ").")), len(link) < 700) == (league, True)
    shapes = slides(link)["games"].figure(PRINT).shapes
    cells = {s.key: s.text for s in shapes if isinstance(s, Label) and "-cells-" in s.key}
    pairs = [(a, b) for a in range(20) for b in range(20) if a != b]
    assert cells == {f"net-cells-{a}-{b}": str(league.points(a, b)) for a, b in pairs}


def after(link, action, **fields):
    return act(link, action, **fields)["link"]


def test_a_click_moves_one_point_and_comes_round_again():
    link, seen = LEAGUE, []
    for _ in range(3):
        link = after(link, "flip 0 1")
        seen.append(results_in(parse_link(link)).points(1, 0))
    assert seen == [2, 0, 1]
    assert "Now Ann takes 1 and Bo takes 1" in text_of(link, "caption")


def test_a_league_is_edited_like_a_tournament():
    grown = results_in(parse_link(after(LEAGUE, "add")))
    assert (grown.scores(), grown.names[-1]) == ((5, 3, 4, 0), "Player 4")
    smaller = results_in(parse_link(after(LEAGUE, "rename 0", name1="Bob")))
    assert smaller == League.from_points([[0, 0], [2, 0]], 2, ["Bob", "Cy"])
    broken = after(LEAGUE, "score s 0 3 5")
    assert "2 × " in text_of(broken, "caption")
    mended = results_in(parse_link(after(broken, "score s 1 1 -1")))
    assert (mended.scores(), mended.names) == ((4, 0, 2), ("Ann", "Bo", "Cy"))
    assert after(LEAGUE, "submit", s="1, 2, 3", stake="2") == LEAGUE


def test_drags_and_resizing_keep_to_the_stake():
    link = "#/normalize?stake=2&m=0,1,5"
    assert parse_link(after(link, "bead m 5 3")).get("m") == "0,1,2"
    assert "multiple of 6" in text_of(after(link, "bead m 5 3"), "caption")
    for action in ("add", "remove", "random"):
        assert is_egz(eval(parse_link(after(link, action)).get("m")), stake=2)
        assert not state_of(after("#/phi?stake=3&s=2,3,4&i=2", action)).story.refusal
    assert parse_link(after("#/phi?stake=2&s=1,2,3&i=1", "score s 2 3 9")).get("s") == "1,2,4"
    clock = {s.key: s for s in slides(link)["multiset"].figure(PRINT).shapes}
    assert (clock["clock-ring"].grip.bounds, clock["clock-hours"].unit) == (range(3), 60)


@pytest.mark.parametrize("view", VIEWS)
def test_one_switch_and_one_example_and_the_input_comes_along(view):
    def page(link):
        assert not state_of(link).story.refusal
        return ask("draw", link=link, layout="wide")["html"]

    plain = f"#/{view}"
    assert sum("stake" in link for _, link in state_of(plain).view.examples) == 1
    assert ('id="switch-stake"' in page(plain), 'id="field-stake"' in page(plain)) == (True, False)
    on = after(plain, "stake")
    assert 'id="field-stake" name="stake" value="2"' in page(on)
    fields = {**state_of(on).story.values, "stake": "3"}
    assert 'name="stake" value="3"' in page(after(on, "submit", **fields))
    assert 'name="stake" value="4"' in page(f"{plain}?stake=4")
    off = after(on, "stake")
    assert ("stake" in off, text_of(off, "result")) == (False, text_of(plain, "result"))


def test_switching_draws_off_never_changes_a_result():
    assert "would have to change" in act("#/tournament?stake=2&points=3-212", "stake")["problem"]
    assert "stake" not in after("#/tournament?stake=2&points=3-202", "stake")


def test_scores_stay_possible_at_every_other_stake():
    for old, new in permutations([1, 2, 3, 4, 7], 2):
        for s in score_sequences(4 if old > 2 else 6, stake=old):
            moved = restaked(parse_link(f"#/phi?stake={old}&s={joined(s)}"), new)
            assert is_score_sequence(eval(moved.get("s")), stake=new)


def test_the_switch_finds_the_stake_that_refused_scores_call_for():
    for view in ("phi", "tournament"):
        link = parse_link(after(f"#/{view}?s=3,4,5&i=0", "stake"))
        assert (link.get("stake"), link.get("s")) == ("4", "3,4,5")


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("#/phi?s=0&stake=0", "between 1 and 20"),
        ("#/count?stake=21", "between 1 and 20"),
        ("#/build?s=0&stake=two", "whole number"),
        (f"#/phi?stake=20&s={joined(range(0, 820, 20))}", "at most 40 players at stake 20"),
        ("#/tournament?stake=2&points=4-120", "cut short"),
        ("#/tournament?points=3-120", "takes 2 points from another, but the stake is 1"),
        ("#/tournament?stake=2&points=0", "number of players"),
        ("#/tournament?stake=2&points=999999-1", "at most 200 players"),
        ("#/rotate?stake=2&s=0,1,5,6", "for stake 2. Landau's condition 2 fails"),
    ],
)
def test_refusals(link, message):
    assert message in text_of(link, "alert")


def test_a_league_shows_itself_in_jupyter():
    assert "A league of 3 players" in season(3, 2)._repr_svg_()


def test_a_direct_sum_is_typed_at_the_stake():
    link = "#/phi?stake=2&s=(1,2,3)%20%E2%8A%95%20(1,1)&i=1"
    assert "({0, 1, 5}, (1, 1))" in text_of(link, "result")
    assert parse_link(after(link, "add")).get("s") == "1,2,3,7,7,10"


def test_the_players_of_a_league_have_their_dialog():
    assert 'value="Cy"' in ask("dialog", name="players", link=LEAGUE)["html"]
    swapped = results_in(parse_link(after(LEAGUE, "flip", a="0", b="2")))
    assert swapped.scores() == (1, 1, 4)


def test_downloads_and_the_worker_count_at_the_stake():
    file = ask("export", link="#/count?stake=2&n=4", form="bfile score")
    assert (file["name"], file["text"]) == ("score-stake-2-to-4.txt", "0 1\n1 1\n2 2\n3 5\n4 16\n")
    link = "#/count?stake=3&n=260"
    job = state_of(link).story.job
    ask("remember", job=job, answer=run(job, lambda _: None))
    assert str(counts("score", 260, stake=3)[260]) in text_of(link, "result")
    assert state_of("#/count?n=260").story.job
    assert "stake=5" in draw("#/count?stake=5&n=260").python().splitlines()[-1]
