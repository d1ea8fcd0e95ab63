"""Results on their way into the page, and out again."""

from base64 import b64encode

from scoreseq import (
    read_tournament,
    realize,
    to_digraph6,
)
from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.views.tournament.roster import results_in, tournament_in
from scoreseq.formats.reading import read_league
from tests.explorer.journeys import act, ask, text_of


def tournament_at(answer):
    return tournament_in(parse_link(answer["link"]))


def test_importing():
    table = ",Ann,Bo\nAnn,0,5\nBo,2,0"
    answer = ask("load", file=b64encode(table.encode("utf-16")).decode())
    assert tournament_at(answer).names == ("Ann", "Bo")
    assert "majority" in text_of(answer["link"], "notes")
    assert act(answer["link"], "submit", s="0, 1") == {"link": answer["link"]}
    assert "(0, 2, 2, 2)" in text_of(ask("load", text="0 2 2 2")["link"], "result")
    assert "winner,loser" in ask("load", text="0 1\n1 2\n2 0")["problem"]
    assert ask("load", text="111\n101")["count"] == 2
    assert tournament_at(ask("load", text="111\n101", pick="2")).scores() == (1, 1, 1)
    assert "Ann" in ask("load", text="winner,loser\nAnn,Ann")["problem"]


def test_the_start_of_a_file_is_refused_only_for_its_size():
    wide = "," + ",".join(f"P{k}" for k in range(600)) + "\nP0,0,1"
    assert "limit for the page" in ask("glance", text=wide)["problem"]
    assert ask("glance", text="winner,loser\nAnn,Bo\nBo,Cy\nCy,A") == {}
    assert len(read_tournament(to_digraph6(realize(range(300))))) == 300


def test_digraph6_is_exported_as_nauty_and_as_sage_want_it():
    nauty, sage = (ask("export", link="#/tournament?d6=BP_", form=f) for f in ("digraph6", "sage"))
    assert (nauty["text"], sage["text"]) == ("&BP_\n", "BP_\n")


def test_the_preview_tells_the_games_in_words_and_can_be_reversed():
    text = "Visitor,PTS,Home,PTS\nAnn,90,Bo,80"
    answer = ask("load", text=text)
    assert answer["preview"]["games"] == ["Ann beat Bo, 90–80"]
    assert answer["preview"]["standings"] == [["Ann", 1], ["Bo", 0]]
    assert answer["headings"] == ["Visitor", "PTS", "Home", "PTS"]
    assert ask("load", text=text, switches=["reverse"])["preview"]["standings"][0] == ["Bo", 1]


def test_a_refusal_offers_choices_and_names_no_flag():
    text = "up,down\nAnn,Bo\nBo,Ann\nAnn,Bo"
    answer = ask("load", text=text)
    assert (answer["offers"], answer["headings"]) == (["columns"], ["up", "down"])
    answer = ask("load", text=text, columns=[1, 2])
    assert (answer["offers"], "--" in answer["problem"]) == (["majority", "league"], False)
    answer = ask("load", text=text, columns=[1, 2], switches=["majority"])
    assert tournament_at(answer).scores() == (1, 0)


def test_a_league_table_opens_as_scores_with_names():
    assert ask("load", text="Team,W,L\nAnn,2,0\nBo,1,1\nCy,0,2")["link"] == (
        "#/tournament?s=2,1,0&names=Ann,Bo,Cy"
    )
    drawn = "Team,W,D,L\nAnn,1,1,0\nBo,1,1,0\nCy,0,0,2"
    assert ask("load", text=drawn)["offers"] == ["league"]
    assert ask("load", text=drawn, switches=["league"])["link"] == (
        "#/tournament?stake=2&s=3,3,0&names=Ann,Bo,Cy"
    )


def test_a_matrix_on_one_line_is_not_taken_for_scores():
    assert tournament_at(ask("load", text="[0 1 1; 0 0 1; 0 0 0]")).scores() == (2, 1, 0)


def test_a_league_goes_in_and_comes_out_again():
    text = "white,black,result\nAnn,=Bo,1/2-1/2\nAnn,Cy,1-0"
    assert ask("load", text=text)["offers"] == ["league"]
    assert ask("load", text=text, switches=["league"])["offers"] == ["unplayed_level"]
    answer = ask("load", text=text, switches=["league", "unplayed_level"])
    league = results_in(parse_link(answer["link"]))
    assert (league.stake, league.scores()) == (2, (3, 2, 1))
    assert "1 pair never met" in answer["notice"]
    assert read_league(ask("export", link=answer["link"], form="table")["text"]) == league
    assert "as CSV" in ask("export", link=answer["link"], form="digraph6")["problem"]


def test_a_stake_too_high_to_draw_can_be_decided_by_majority():
    answer = ask("load", text=",Ann,Bo\nAnn,,600\nBo,400,", switches=["league"])
    assert answer["offers"] == ["majority"]


def test_the_kind_of_table_settles_two_readings():
    text = "team 1,team 2,result\nAnn,Bo,D\nBo,Ann,D"
    assert "kind" in ask("load", text=text, switches=["league"])["offers"]
    answer = ask("load", text=text, switches=["league"], table_kind="both-sides")
    assert answer["preview"]["standings"] == [["Ann", 1], ["Bo", 1]]


def test_a_part_that_is_read_is_offered_with_the_other_values():
    text = "winner,loser,phase\nAnn,Bo,Pool\nAnn,Cy,Pool\nBo,Cy,Pool\nBo,Ann,Final"
    answer = ask("load", text=text)
    assert (answer["offers"][0], answer["advised"]) == ("only", ["Pool"])
    assert answer["values"] == [["phase", [["phase=Pool", "Pool"], ["phase=Final", "Final"]]]]
    assert ["Column 3", "phase", "passed over"] in answer["roles"]
    assert tournament_at(ask("load", text=text, only="phase=Pool")).scores() == (2, 1, 0)


def test_the_notice_says_how_the_points_were_counted():
    answer = ask("load", text=",Ann,Bo\nAnn,,3\nBo,1,", switches=["league"])
    assert "as the file gives them" in answer["notice"]
    assert "2-1-0" in ask("load", text="Ann 1-1 Bo", switches=["league"])["notice"]


def test_typed_scores_that_fit_three_points_for_a_win_get_a_hint():
    assert "three points for a win" in text_of("#/tournament?stake=2&s=7,4,4,1", "caption")
    assert "three points" not in text_of("#/tournament?s=0,0,3,3", "caption")
