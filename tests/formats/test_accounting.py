"""Every row, column and token gets a role or a note, and structure counts before words.

Unless a test says otherwise, Ann wins two games and Bob one.
"""

import pytest

from scoreseq import ScoreSeqError, read_contents, read_tournament
from tests.formats.test_kinds_of_file import WINS, grid, lines


def read(data, pick=None, **choices):
    return read_contents(lines(data) if isinstance(data, str) else data, **choices).pick(pick)


def pgn(*results, moves="1. d4"):
    tags = '[White "{}"]\n[Black "{}"]\n[Result "{}"]\n\n{} {}\n\n'
    pairs = [("Ann", "Bob"), ("Ann", "Cy"), ("Bob", "Cy")]
    return "".join(tags.format(*pair, r, moves, r) for pair, r in zip(pairs, results, strict=True))


TOTALLED = ",Ann,Bob,Cy,{} // Ann,,1,1,2 // Bob,0,,1,1 // Cy,0,0,,0"
READ = {
    "pandas, winners down": "loser   Ann  Bob  Cy // winner // Ann       0    1   1 // "
    "Bob       0    0   1 // Cy        0    0   0",
    "pandas, losers down": "winner  Ann  Bob  Cy // loser // Ann       0    0   0 // "
    "Bob       1    0   0 // Cy        1    1   0",
    "pandas, one axis named": "       Ann  Bob  Cy // loser // Ann      0    0   0 // "
    "Bob      1    0   0 // Cy       1    1   0",
    "pandas, a row and a column short": "loser   Bob  Cy // winner // Ann       1   1 // "
    "Bob       0   1",
    "short, losers down": "winner  Ann  Bob // loser // Bob       1    0 // Cy        1    1",
    "short, as CSV": "winner,Bob,Cy // Ann,1,1 // Bob,0,1",
    "short, with margins": "winner,Bob,Cy,All // Ann,1,1,2 // Bob,0,1,1 // All,1,2,3",
    "short, from R": "      loser // winner Bob Cy //    Ann   4  3 //    Bob   0  5",
    "empty cells between single spaces": "Player Ann Bob Cy Losses Wins // Ann  8 11 0 2 // "
    "Bob 2  9 1 1 // Cy 4 4  2 0",
    "a corner over two columns": "# winner / loser Ann Bob Cy // 1            Ann   x   1  1 // "
    "2            Bob   0   x  1 // 3             Cy   0   0  x",
    "no diagonal, and totals": "Player Ann Bob Cy Wins // Ann 8 11 2 // Bob 2 9 1 // Cy 4 4 0",
    "pandas with margins": "loser   Ann  Bob  Cy  All // winner // Ann       0    1   1    2 // "
    "Bob       0    0   1    1 // Cy        0    0   0    0 // All       0    1   2    3",
    "R with margins": "      loser // winner Ann Bob Cy Sum //    Ann   0   4  3   7 // "
    "   Bob   1   0  5   6 //    Cy    2   0  0   2 //    Sum   3   4  8  15",
    "remark on a column": TOTALLED.format("Total") + " // The right-hand column gives the wins",
    "remark on a row": grid("") + "Last row: losses. Last column: wins.",
    "remark on one column": TOTALLED.format("Total") + " // Column 5: wins",
    "remark on some column": grid("") + "The wins are in the column",
    "v before each opponent": "Team,Result,Opposition // Ann,won,v Bob // Cy,lost,v Ann // "
    "Bob,won,v Cy",
    "title with a loser": "The column of the Losers Cup\n" + grid(""),
    "referee": "winner,loser,umpire // Ann,Bob,Tie // Ann,Cy,Draw // Bob,Cy,Drew",
    "note": "winner,loser,notes // Ann,Bob,Drew // Ann,Cy, // Bob,Cy,",
    "mirrored forfeits": grid("", "15:00", "00:15", ""),
    "a result that is a remark": "team1,team2,result,winner // Ann,Bob,runs,Ann // "
    "Cy,Ann,tie,Ann // Bob,Cy,wickets,Bob",
    "opposition": "Side,Result,Opposition // Ann,won,Bob // Cy,lost,Ann // Bob,won,Cy",
    "codes": "home_abbr,away_abbr,home_final_score,away_final_score // Ann,Bob,3,1 // "
    "Cy,Ann,0,2 // Bob,Cy,4,3",
    "unknown nouns": "home_franchise,away_franchise,home_score,away_score // Ann,Bob,3,1 // "
    "Cy,Ann,0,2 // Bob,Cy,4,3",
    "ids beside names": "home_id,home_name,away_id,away_name,score // 1,Ann,2,Bob,3-1 // "
    "3,Cy,1,Ann,0-2 // 2,Bob,3,Cy,4-3",
    "table with ids": "club_id,club_code,club_name,won,lost // c7,AN,Ann,2,0 // c2,BO,Bob,1,1 // "
    "c9,CY,Cy,0,2",
    "table with a footer": "Team,W,L // Ann,2,0 // Bob,1,1 // Cy,0,2 // Updated,last May",
    "table with totals": "Team,W,L // Ann,2,0 // Bob,1,1 // Cy,0,2 // Total,3,3",
    "table from R": "    W L // Ann 2 0 // Bob 1 1 // Cy  0 2",
    "shoot-outs": "Team,GP,W,SOW,SOL,L // Ann,2,0,2,0,0 // Bob,2,1,0,1,0 // Cy,2,0,0,1,1",
    "overtime losses": "Team,GP,W,L,OT // Ann,2,2,0,0 // Bob,2,1,0,1 // Cy,2,0,2,0",
    "a missing number": "#,Name,Elo,1,,3,Pts // 1,Ann,2000,,1,1,2 // 2,Bob,1900,0,,1,1 // "
    "3,Cy,1800,0,0,,0",
    "no names at the side": "Ann,Bob,Cy // 0,9,4 // 1,0,7 // 2,0,0",
    "dates first": "3 May  Ann  2-0  Bob // May 4 Cy 0-1 Ann // 5. Mai 2021 18:00 Bob 1-0 Cy",
    "columns round a game": "R1  Ann  2-0  Bob  Park // R2  Cy  0-1  Ann  Hall // "
    "R3  Bob  1-0  Cy  Park",
    "dated sentences": "3 May: Ann beat Bob // 4 May: Ann beat Cy // 5 May: Bob beat Cy",
    "aligned list": "Round  Home  Score  Away  Venue //     1  Ann   2-0    Bob   Old Park // "
    "    2  Cy    0-1    Ann // 3      Bob   1-0    Cy    Hall",
    "ranking below": grid("", "7", "2", "x") + "\nRank,Team,Wins\n1,Ann,2\n2,Bob,1\n3,Cy,0",
    "ranking above": "Team,W,L // Ann,2,0 // Bob,1,1 // Cy,0,2 //  // winner,loser // "
    "Ann,Bob // Ann,Cy // Bob,Cy",
    "nested lists": '[["winner", "loser"], ["Ann", "Bob"], ["Ann", "Cy"], ["Bob", "Cy"]]',
    "tags in a comment": pgn(
        "1-0", "1-0", "1-0", moves='{see\n[White "Di"]\n} 1. d4 ; [Black "E"]'
    ),
    "ruled grid": "+--------+-----+-----+----+ // | winner | Ann | Bob | Cy | // "
    "+========+=====+=====+====+ // | Ann | 0 | 1 | 1 | // | Bob | 0 | 0 | 1 | // "
    "| Cy | 0 | 0 | 0 |",
    "drawn box": "│ winner │ loser │ // ╞════════╪═══════╡ // │ Ann │ Bob │ // │ Ann │ Cy │ // "
    "│ Bob │ Cy │",
    "aligned, with a dated footer": "Team   W  L // Ann    2  0 // Bob    1  1 // Cy     0  2 // "
    " // Last updated 3 May 2024",
    "aligned, below prose": "Our club.  Its second night //  // Team   W  L // Ann    2  0 // "
    "Bob    1  1 // Cy     0  2",
    "words, with a footer": "winner loser note // Ann Bob // Ann Cy rain // Bob Cy rain //  // "
    "Source: the club",
    "quoted words": '"team A" "team B" winner // "Ann" "Bob" Ann // Cy Ann Ann // Bob Cy Bob',
    "quoted sides": '"Ann" 2-1 "Bob" // Cy 0-1 "Ann" // Bob 1-0 Cy',
    "lower triangle": "Name Ann Bob Cy // Ann  * // Bob  0   * // Cy   0   0   *",
    "upper triangle with totals": "vs,An,Bo,Cy,Total // Ann,,1,1,2 // Bob,,,1,1 // Cy,,,,0",
    "bare ranking below": grid("Team") + "Ranking\n1,Ann,2\n2,Bob,1\n3,Cy,0",
    "the last number missing": "No,Name,1,2,,Pts // 1,Ann,,1,1,2 // 2,Bob,0,,1,1 // 3,Cy,0,0,,0",
    "table with averages": "Team,W,L // Ann,2,0 // Bob,1,1 // Cy,0,2 // League average,1.0,1.0",
    "three kinds of win": "Team,GP,RW,OW,SOW,OL,L // Ann,2,1,0,1,0,0 // Bob,2,0,1,0,1,0 // "
    "Cy,2,0,0,0,1,1",
    "W/L as a heading": "Team,W/L,Opp // Ann,W,Bob // Cy,L,Ann // Bob,W,Cy",
    "total points": "home,away,home_total_points,away_goal_count // Ann,Bob,3,1 // Cy,Ann,0,2 // "
    "Bob,Cy,4,3",
    "a verb in a venue": "Ann 2-0 Bob @ Beat Park // Cy 0-1 Ann @ Beat Hall // Bob 1-0 Cy",
    "short, in Markdown": "| winner | Bob | Cy | // |:--|--:|--:| // | Ann | 1 | 1 | // "
    "| Bob | 0 | 1 |",
    "a pivot table": "loser,Ann,Bob // Bob,1.0, // Cy,1.0,1.0",
    "a short rule": "| |Ann|Bob|Cy| // |-|-|-|-| // |Ann|-|1|1| // |Bob|0|-|1| // |Cy|0|0|-|",
    "from knitr": "##     Ann Bob Cy // ## Ann   0   1  1 // ## Bob   0   0  1 // "
    "## Cy    0   0  0",
    "a tibble": "  winner loser //   <chr>  <chr> // 1 Ann    Bob // 2 Ann    Cy // 3 Bob    Cy",
    "all pairs, with counts": "winner,loser,Freq // Ann,Ann,0 // Ann,Bob,1 // Bob,Ann,0 // "
    "Ann,Cy,1 // Bob,Cy,1",
    "a header out of line": "loser Ann Bob Cy //   Ann   0   0   0 //   Bob   1   0   0 // "
    "  Cy    1   1   0",
    "a named dictionary": "beats = {'Ann': ['Bob', 'Cy'], 'Bob': ['Cy'], 'Cy': []}",
    "a dictionary called graph": "# wins // graph = {'Ann':['Bob','Cy'],'Bob':['Cy']} // "
    "print(graph)",
    "byes": "home,away,score // Ann,Bob,2-1 // Cy,BYE, // Ann,Cy,3-0 // Bob,BYE, // Bob,Cy,1-0",
    "fixtures": "home,away,home_score,away_score,status // Ann,Bob,3,0,played // Ann,Cy,1,0, // "
    "Bob,Cy,2,1,postponed // Bob,Ann,0,0,scheduled",
    "goals and behinds": "Home,Score,Away,Score // Ann,10.15 (75),Bob,11.2 (68) // "
    "Cy,11.2 (68),Ann,10.15 (75) // Bob,3.1 (19),Cy,2.2 (14)",
    "Swiss rounds": "No,Name,Rd1,Rd2,Pts // 1,Ann,2w1,3b1,2 // 2,Bob,1b0,3b1,1 // 3,Cy,1b0,2w0,0",
    "numbered lines": "1. Ann beat Bob // 2. Ann beat Cy // 3. Bob beat Cy",
    "days and bold": "Monday: **Ann** 3-1 Bob // Game 2: Cy 0-3 **Ann** // **Bob** 3-2 Cy",
    "sets": "Ann d. Bob 6-4, 3-6, 7-6(5) // Ann def. Cy 6-1 6-1 // Bob d. Cy 7-6(2), 6-0",
    "overtime in brackets": "Team,GP,W,W (OT),L (OT),L // Ann,2,1,1,0,0 // Bob,2,1,0,1,0 // "
    "Cy,2,0,0,0,2",
    "shoot-outs counted twice": "Team,GP,W,L,OT,SOW,SOL // Ann,2,2,0,0,1,0 // Bob,2,1,0,1,0,1 // "
    "Cy,2,0,2,0,0,0",
    "home and away": "Team,P,HW,HL,AW,AL // Ann,2,1,0,1,0 // Bob,2,1,0,0,1 // Cy,2,0,1,0,1",
    "results, then standings": "| winner | loser | // |---|---| // | Bob | Cy | // "
    "| Ann | Bob | // | Ann | Cy | //  // | Team | L | W | // |---|---|---| // "
    "| Bob | 1 | 1 | // | Cy | 2 | 0 | // | Ann | 0 | 2 |",
    "totals without labels": ",Ann,Bob,Cy, // Ann,x,1,1,2 // Bob,0,x,1,1 // Cy,0,0,x,0 // ,0,1,2,3",
    "Roman numerals": ",Name,I,II,III // I,Ann,x,1,1 // II,Bob,0,x,1 // III,Cy,0,0,x",
    "quoted in a mail": ">      Ann  Bob  Cy // > Ann  x    1    1 // > Bob  0    x    1 // "
    "> Cy   0    0    x",
    "bold names": "| Team | W | L | // |---|---|---| // | **Ann** | 2 | 0 | // | Bob | 1 | 1 | // "
    "| Cy | 0 | 2 |",
    "a label with a noun": ",Winning bird // ,Ann,Bob,Cy // Ann,,0,0 // Bob,1,,0 // Cy,1,1,",
    "a padded header": "Winner  Loser  Score // Ann Bob 2-1 // Ann Cy 4-0 // Bob Cy 2-0",
    "uneven gaps": "Winner   Loser   Score // Bob  Cy 2-1 // Ann  Bob 4-0 // Ann  Cy 2-0",
    "a row out of line": "Winner  Loser // Ann     Bob // Ann Cy // Bob     Cy",
    "clubs beside the players": "Winner,Winner Club,Loser,Loser Club // Ann,Hull,Bob,Ely // "
    "Ann,Hull,Cy,York // Bob,Ely,Cy,York",
    "clubs before the players": "Club,Player,W,L // Hull,Ann,2,0 // Ely,Bob,1,1 // York,Cy,0,2",
    "a header again at the foot": "Name,1,2,3 // Ann,x // Bob,L,x // Cy,L,L,x // Name,1,2,3",
    "a title with numbers": "Under 12 - Division 1 //  // Winner Loser // Ann      Bob // "
    "Ann       Cy // Bob       Cy",
    "PGN in Latin-1": pgn("1-0", "1-0", "1-0", moves="1. d4 {±}").encode("latin-1"),
}


@pytest.mark.parametrize("kind", READ)
def test_what_is_read(kind):
    assert read(READ[kind]).points == WINS


@pytest.mark.parametrize(
    "data",
    [
        "M = //  //      0     1     1 //      0     0     1 //      0     0     0",
        "M = //  Columns 1 and 2: //    0   1 //    0   0 //    0   0 //  Column 3: // 1 // 1 // 0",
        " // ".join(
            " ".join(f"{x:.18e}" for x in row) for row in [(0, 1, 1), (0, 0, 1), (0, 0, 0)]
        ),
        "# three more words // 0 1 1 // 0 0 1 // 0 0 0",
        "# name: A // # rows: 3 // # columns: 3 //  0 1 1 //  0 0 1 //  0 0 0",
        "-  1  1 //    -  1 //       -",
        "winner  0  1  2 // loser // 0       0  0  0 // 1       1  0  0 // 2       1  1  0",
        "DiGraph('BX?')",
        "wins_losses = [[0, 1, 1], [0, 0, 1], [0, 0, 0]]",
        "sage: A = matrix([[0, 1, 1], [0, 0, 1], [0, 0, 0]]) // sage: A",
        "A = [ //   [0, 1, 1],  # Ann //   [0, 0, 1],  # Bob //   [0, 0, 0],  # Cy // ]",
        'gap> D := DigraphFromDigraph6String("&BX?");',
        "matrix(c(0,1,1, 0,0,1, 0,0,0), nrow=length(v), dimnames=list(v, v), byrow=T)",
        "matrix(c(0,1,1, 0,0,1, 0,0,0), 3, dimnames=list(loser=v, winner=v))",
        "[[0, 0, 0], [1, 0, 0], [1, 1, 0]] // The rows are losers",
    ],
)
def test_what_programs_print(data):
    assert read(data).tournament.scores() == (2, 1, 0)


@pytest.mark.parametrize(
    "text",
    [
        "Note: winners are listed across the top.",
        "The losers are down the left",
        "Losses (row lost to column)",
        "0 means the row won",
        "Table 1. Columns are winners and rows are losers.",
        "Columns show wins; rows show losses",
        "Dominant individuals in columns; subordinates in rows",
        "Wins are read down the columns.",
        "1 = column wins; 0 = row wins",
        "Losers in the left column; winners in the top row",
        "Columns: winning animal",
        "a_ij = 1 iff j beats i",
        "Read down for wins and across for losses",
        "Columns are the winners of each match",
        "# A[i][j] = 1 if j beats i",
        "> table(d$loser  , d$winner)",
        'pd.crosstab(df["loser"], df["winner"])',
    ],
)
def test_phrases_that_make_the_columns_win(text):
    assert read(f"{text} // " + grid("", "0", "1").replace(",", "\t")).points == WINS


@pytest.mark.parametrize(
    "text", ["Row = loser, column = winner", "Rows - losers; columns - winners"]
)
def test_a_phrase_counts_even_if_it_is_split_into_cells(text):
    table = "     Ann  Bob  Cy // Ann  -    0    0 // Bob  1    -    0 // Cy   1    1    -"
    assert read(f"{text} // {table}").points == WINS


@pytest.mark.parametrize(
    "text",
    [
        "Columns show wins and losses",
        "Zero means the column beats the row",
        "L = column beats row",
        "If the column beats the row, the cell is 0",
        "Row wins = 1, column wins = 0",
        "Winners in the left column, losers in the top row",
        "The last row has the losses and the last column the wins",
        "Totals: losses in the row below and wins in the column beside",
    ],
)
def test_remarks_on_totals_and_on_the_mark_for_a_loss_turn_nothing_round(text):
    assert read(grid("") + text).points == WINS


@pytest.mark.parametrize(
    "title",
    ["Winners and losers", "Home v Away", "Staff vs Students", "Spring Open, 3-5 May"],
)
def test_a_title_is_neither_a_header_nor_a_game(title):
    assert read(f"{title} // Bob 0-2 Ann // Cy 1-2 Ann // Bob 1-0 Cy").points == WINS


def test_a_corner_may_have_an_arrow_for_each_axis():
    assert read(grid("↓ Loser / Winner →", "0", "1")).points == WINS


def test_a_remark_in_a_report_holds_for_its_own_table_or_for_all():
    def table(won, lost):
        return grid("", won, lost).replace(",", "|")

    rows_win, rows_lose = table("1", "0"), table("0", "1")
    own = f"# Spring\n{rows_lose}\nRows are losers.\n\n# Autumn\n{rows_win}"
    general = f"Rows are losers.\n\n# Spring\n{rows_lose}\n# Autumn\n{rows_lose}"
    assert [read(report, k).points for report in (own, general) for k in (1, 2)] == [WINS] * 4


def test_a_cross_table_and_a_list_of_the_same_games_are_one_tournament():
    assert read(grid("") + "\nwinner,loser\nAnn,Bob\nAnn,Cy\nBob,Cy").points == WINS


def test_a_markdown_row_with_1_and_2_starts_no_table():
    table = (
        "| Team | W | L | // | A1 | 2 | 1 | // | B1 | 2 | 1 | // | Cy | 1 | 2 | // | D1 | 1 | 2 |"
    )
    report = f"| winner | loser | // | X1 | Y1 | //  // {table}"
    assert read(report, 2).points == {"A1": 2, "B1": 2, "Cy": 1, "D1": 1}


def test_a_column_of_wins_beside_a_labelled_corner_is_no_player():
    data = "winner / loser,Ann,Bob,Cy,Wins // Ann,,1,0,1 // Bob,0,,1,1 // Cy,1,0,,1"
    assert read(data).points == {"Ann": 1, "Bob": 1, "Cy": 1}


def test_advice_never_ignores_a_column_that_may_tell_the_result():
    with pytest.raises(ScoreSeqError, match="--columns 1,2,3,4 "):
        read("home,away,hs,as // Ann,Bob,3,0 // Cy,Ann,1,4 // Bob,Cy,2,0")
    for data in [
        "a,b,Set 1,Set 2,Set 3 // Ann,Bob,4-6,6-3,6-2 // Cy,Ann,6-0,4-6,5-7 // Bob,Cy,6-1,6-1,6-0",
        "Ann easily beat Bob // Ann beat Cy again // Bob narrowly beat Cy",
    ]:
        with pytest.raises(ScoreSeqError) as refusal:
            read(data)
        assert "--" not in str(refusal.value)


@pytest.mark.parametrize("name", ["Total", "Sum", "Lost", "All", "SuMa", "Bye", "Tie", "Score"])
@pytest.mark.parametrize(
    "data",
    [
        ",Bob,Cy,{0} // Bob,,1,0 // Cy,0,,0 // {0},1,1,",
        ",Bob,Cy,{0} // Bob,0,5,2 // Cy,1,0,0 // {0},3,8,0",
        ",1,2,3 // Bob,x,1,0 // Cy,0,x,0 // {0},1,1,x",
        "winner,loser // {0},Bob // {0},Cy // Bob,Cy",
        "Team,W,L // {0},2,0 // Bob,1,1 // Cy,0,2",
    ],
)
def test_a_player_may_be_called_by_a_known_word(name, data):
    assert read(data.format(name)).points == {name: 2, "Bob": 1, "Cy": 0}


@pytest.mark.parametrize("name", ["Smith & Sons", "Trinidad and Tobago"])
def test_one_game_has_two_players(name):
    reading = read(f"{name} beat Ann")
    assert reading.points == {name: 1, "Ann": 0}
    assert f"{name} was read as one player." in reading.notes


@pytest.mark.parametrize(
    ("data", "choices", "stake", "scores"),
    [
        ("p,q,r // Ann,Bob,X // Ann,Cy,1 // Bob,Cy,1", {"columns": [1, 2, 3]}, 2, (3, 3, 0)),
        ("home,away,result // Ann,Bob,X // Cy,Ann,2 // Bob,Cy,1", {}, 2, (3, 3, 0)),
        (",Ann,Bob,Cy // Ann,0,1,1 // Bob,1,0,1 // Cy,0,0,0", {"majority": True}, 2, (3, 3, 0)),
        (
            "Pos       Name  Games  Points  Wins //   1      Ann A      2     1.5     0 // "
            "  2      Bob B      2     1.5     0 //   3  Cy Long C      2     0.0     0",
            {},
            2,
            (3, 3, 0),
        ),
        (
            "Engine       Score  An   Bo   Cy // 1: Ann Big   6,0/8  ···· 1==1 1=1= // "
            "2: Bob Top   4,5/8  0==0 ···· 111= // 3: Cy Small  1,5/8  0=0= 000= ····",
            {},
            8,
            (12, 9, 3),
        ),
    ],
)
def test_leagues(data, choices, stake, scores):
    reading = read(data, league=True, **choices)
    assert (reading.stake, reading.outcome.scores()) == (stake, scores)
    assert next(iter(reading.points)).startswith("Ann")


REFUSED = {
    "not understood here": [
        "[0 0 0; 1 0 0; 1 1 0].'",
        "np.array([[0, 0], [1, 0]]).transpose()",
        "np.array([[0, 0], [1, 0]]) * -1",
        "t(matrix(c(0,1,0,0), 2))",
        "Transpose[{{0, 0}, {1, 0}}]",
        "ReverseGraph[{1 -> 2}]",
        "[(0, 1), (0, 2), (1, 2), 7]",
        "{0: [1, 2], 1: [2], 3: 0}",
    ],
    "leaves columns out": [
        "    a  b  ...  z // a   0  1  ...  1 // b   0  0  ...  1 // z   0  0  ...  0"
    ],
    "suggests that the rows are the losers": ["beaten_by = [[0, 0, 0], [1, 0, 0], [1, 1, 0]]"],
    "suggests that the losers come first.*--reverse": [
        "lost_to = {'Ann': [], 'Bob': ['Ann']}",
        "# (loser, winner) // games = [('Bob', 'Ann')]",
        "# who each player lost to // {0: [], 1: [0]}",
        'digraph { label="From loser to winner"; Bob -> Ann }',
    ],
    "D could be a draw, or a defeat": ["Equipo,Rival,Resultado // Ann,Bob,V // Bob,Ann,D"],
    "could be a win for White": [
        "Player,Opponent,Colour,Result // Ann,Bob,White,1-0 // Ann,Cy,Black,0-1 // Bob,Cy,White,1-0"
    ],
    "the result of Bob against Cy is missing": [
        "home,away,score,status // Ann,Bob,2-0,FT // Ann,Cy,1-0,FT // Bob,Cy,0-0,Postponed"
    ],
    "'V5' is not a result of Ann against Bob": [
        "Name,#,1,2,3,V,TS,TR // Ann,1,,V5,V5,2,10,3 // Bob,2,D1,,V5,1,6,7 // Cy,3,D2,D2,,0,4,10"
    ],
    "Row 2 is labelled Bob, but": ["loser,Ann,Bob // Bob,#REF!,0 // Cy,1,1"],
    "both headed W": ["Team,W,L,W,L // Ann,4,0,2,0 // Bob,2,2,1,1 // Cy,0,4,0,2"],
    "That contradicts “winner”": [
        "winner,Ann,Bob,Cy,Wins // Ann,,1,1,0 // Bob,0,,1,1 // Cy,0,0,,2"
    ],
    "leaves rows out": ["   winner loser // 0     Ann   Bob // ..    ...   ... // 99    Bob    Cy"],
    "R code": ["structure(c(0, 0, 1, 0), dim = c(2L, 2L))"],
    "showg": [
        "Graph 1, order 3. //   0 : 1 2; //   1 : 2; //   2 : ;",
        "0 : 1; // 1 : 2; // 2 : 0;",
    ],
    "Row 3 is labelled Ann, but its column is headed Bob": [
        "col_0  Bob  Cy // row_0 // Ann      1   1 // Bob      0   1"
    ],
    "Row 1 heads a list of games with one side under": [
        "home,score // Ann,3-1 // Bob,2-0 // Ann,1-0",
        "home,home score,away score // Ann,3,1 // Bob,2,0 // Cy,1,0",
        "winner,date // Ann,2024-01-01 // Ann,2024-01-02 // Bob,2024-01-03",
        "date,opponent,result // 3 May,Ann,W // 4 May,Bob,L // 5 May,Cy,W",
        "Team 1,Score 1,Score 2 // Ann,3,1 // Bob,2,0 // Ann,1,0",
    ],
    # With a corner alone, unequal meetings show that something else is missing or added.
    r"Column 4 \(Cy\) has results but no row": ["winner,Ann,Bob,Cy // Ann,0,4,3 // Bob,1,0,2"],
    "not a square table": ["e,d // X,1-3 // ,X"],
    "Ann has a column but no row": ["Ann,Bob,Cy // ,0,0 // ,,0 // ,,"],
    "its diagonal has the result": [
        ",Ann,Bob // Ann,— 3-6,4-6 // Bob,6-3,—",
        ",, // 0:2,, // 2:0,0:2,",
        "a  W W // b   L // c",
    ],
    "has results but no row": ["Ann,,0,0 // Bob,,,1 // Cy"],
    "Cy has a column but no row": ["Ann,Bob,Cy // ,, // L,, // W,L,"],
    "Row 1 looks like a header": [
        "Id,11,12,14 // 11,x,1,1 // 13,0,x,1 // 15,0,0,x",
        ",10,20 // 103,,- // 105,+,",
        ",10,20,30 // 101,-,2:0,0:2 // 102,0:2,-,0:2 // 103,2:0,2:0,-",
        "|101|102|103| // |---|---|---| // ||2:0|2:0| // |0:2||2:0| // |0:2|0:2||",
        "|101|102|103| // |---|---|---| // ||5|4| // |1||3| // |2|2||",
    ],
    "0-0 means that Ann and Bob did not share one point": [pgn("0-0", "1-0", "1-0")],
    "no White tag and no Black tag": ['[Site "Here"] // [Result "1-0"] //  // 1. e4 1-0'],
    "PGN without the tags": ["1. e4 e5 2. Nf3 1-0"],
    "No tournament was found": [
        "- We walk from the inn to the lake // - Maps go from hand to hand all day",
        "* move from A to B // * ask Ann to call // * from time to time, rest",
        "See pages 10-12 for details",
        "The first to arrive beat the rush",
        "Dear all, // we go from here to there, // and then home and away again.",
    ],
    r"Row 2: '\(7, 1\)' is not a result of Ann against Bob": [grid("", '"(7, 1)"', '"(1, 7)"', "")],
    "Row 3: in this league table, W must hold a number of games, not “one”": [
        "Team,W,L // Ann,2,0 // Bob,one,1 // Cy,0,2"
    ],
    "no column holds the players' names": ["Pos,Pld,W,L // 1,2,2,0 // 2,2,1,1 // 3,2,0,2"],
    "Score must hold a number of games, not “75%”": ["Name,Games,Score // Ann,2,75% // Bob,2,25%"],
    "Nothing says how many": [
        "Team,Wins // Ann,1 // Bob,1 // Cy,0",
        "Team,Pld,W // Ann,2,1 // Bob,2,1 // Cy,2,0",
        "Team,W,L // Ann,4,0 // Bob,3,1 // Cy,3,1",
    ],
    "The column Wins adds up only if the rows are the winners": [
        "The column beats the row // " + TOTALLED.format("Wins")
    ],
    "The row Wins adds up only if the columns are the winners": [grid("") + "Wins,0,1,2"],
}


@pytest.mark.parametrize(("cause", "data"), [(c, d) for c in REFUSED for d in REFUSED[c]])
def test_a_refusal_describes_the_nearest_reading(cause, data):
    with pytest.raises(ScoreSeqError, match=cause):
        read(data, league=True)


@pytest.mark.parametrize(
    ("data", "points"),
    [
        ("0", {"0": 0, "1": 1}),
        (b'"Lee, Bo" "Ng, Al"\n 1-3\n3-1 \n', {"Lee, Bo": 0, "Ng, Al": 1}),
        ("loser   Bob // winner // Ann       1", {"Ann": 1, "Bob": 0}),
        ("May, Jo   0 0.0 // Day, Di 1.0   0", {"May, Jo": 0, "Day, Di": 1}),
        (
            "loser,1,2,3,All // 1,0,0,0,0 // 2,1,0,0,1 // 3,1,1,0,2 // All,2,1,0,3",
            {"1": 2, "2": 1, "3": 0},
        ),
        ("loser,1,2,3 // 17,x,0,0 // 12,1,x,0 // 15,1,1,x", {"17": 2, "12": 1, "15": 0}),
        (",1,2,3 // 17,,1,1 // 12,0,,1 // 15,0,0,", {"17": 2, "12": 1, "15": 0}),
        ("P1,P2,P3 // X,0,1 // ,X,0 // ,,X", {"P1": 1, "P2": 1, "P3": 1}),
        ("winner,Dee,Bo // loser // Dee,0,1 // Lost,1,1", {"Dee": 1, "Lost": 0, "Bo": 2}),
        ("NA // 0 NA // 1 0 NA", {"0": 1, "1": 1, "2": 1}),
        ("X,,1,1 // 1,X,,1 // ,1,X,1 // ,,,X", {"0": 2, "1": 2, "2": 2, "3": 0}),
        (
            b"Name 1 2 3 Elo\nAnn x   2000\nBob -1 x  2007\nCy 1 -1 x 2014",
            {"Ann": 1, "Bob": 1, "Cy": 1},
        ),
        ("1,x,1,1 // 2,0,x,1 // 3,0,0,x", {"1": 2, "2": 1, "3": 0}),
        ("1,2,3 // x,W,W // L,x,W // L,L,x", {"1": 2, "2": 1, "3": 0}),
        ("No,Name,1,2,3 // 1,17,x,1,1 // 2,12,0,x,1 // 3,15,0,0,x", {"17": 2, "12": 1, "15": 0}),
        (
            "    101   102   103   Rank // 101       15:21 21:15 2 // 102 21:15       21:15 1 // "
            "103 15:21 15:21       3",
            {"101": 1, "102": 2, "103": 0},
        ),
        (
            "Ash & Elm   *     TRUE  TRUE // Oak and Yew FALSE *     TRUE // "
            "Fir         FALSE FALSE *",
            {"Ash & Elm": 2, "Oak and Yew": 1, "Fir": 0},
        ),
        (",Sum,Ann,Bob // Sum,0,1,0 // Ann,0,0,1 // Bob,1,0,0", {"Sum": 1, "Ann": 1, "Bob": 1}),
        (",Ann,Bob,Sum // Ann,,1,1 // Bob,0,,0 // Sum,0,1,1", {"Ann": 1, "Bob": 0}),
        ("Ann,1,2,Bob // Bob,9,4,Cy // Ann,7,3,Cy", {"Ann": 1, "Bob": 2, "Cy": 0}),
        ("Cy,3,To,1 // To,3,From,1 // From,0,Cy,2", {"Cy": 2, "To": 1, "From": 0}),
        ("a b winner // P1 P2 P1 // P1 P3 P3 // P2 P3 P3", {"P1": 1, "P2": 0, "P3": 2}),
        ("Team,W,Ground // Drew,1,Park // Lost,0,Hall", {"Drew": 1, "Lost": 0}),
        ("home    score    away // Team 6    6-7  Team 3", {"Team 6": 0, "Team 3": 1}),
    ],
)
def test_a_chance_likeness_to_another_kind_of_table_does_not_count(data, points):
    assert read(data).points == points


def test_a_column_of_only_crosses_is_not_a_column_of_wins():
    with pytest.raises(ScoreSeqError, match="'X' is not a result"):
        read("p,q,r // Ann,Bob,X // Ann,Cy,X // Bob,Cy,X", columns=[1, 2, 3], league=True)


def test_advice_on_columns_names_columns_that_read_the_file():
    data = "up,down // Ann,Bob // Ann,Cy // Bob,Cy"
    with pytest.raises(ScoreSeqError, match=r"column 1 as the winners.*give --columns 1,2 \("):
        read(data)
    assert read(data, columns=[1, 2]).points == WINS


def test_axes_whose_labels_are_not_understood_get_a_note():
    reading = read("x    Ann  Bob // y // Ann    0    1 // Bob    0    0")
    assert reading.points == {"Ann": 1, "Bob": 0}
    assert reading.notes[0].startswith("Nothing says whether the rows or the columns win")


def test_totals_that_veto_a_reading_advise_the_reverse():
    data = grid("", "0", "1") + "Wins,2,1,0"
    with pytest.raises(ScoreSeqError, match="give --reverse"):
        read(data)
    assert read(data, reverse=True).points == WINS


def test_every_row_and_column_has_a_role_and_what_is_passed_over_a_note():
    reading = read("Club night // winner,loser,judge // Ann,Bob,Di // Round 2 // Ann,Cy // Bob,Cy")
    assert reading.roles == (
        ("Row 1", "Club night", "passed over"),
        ("Row 2", "winner, loser, judge", "header"),
        ("Row 3", "Ann, Bob, Di", "results"),
        ("Row 4", "Round 2", "passed over"),
        ("Rows 5–6", "Ann, Cy", "results"),
        ("Column 1", "winner", "winner"),
        ("Column 2", "loser", "loser"),
        ("Column 3", "judge", "passed over"),
    )
    assert reading.notes == (
        "Rows that hold no results were skipped: 1, 4.",
        "Not used for the results: judge.",
    )
    assert "“runs”, “wickets”" in read(READ["a result that is a remark"]).notes[0]


def test_a_list_from_both_sides_counts_each_game_once():
    rows = " // Ann,Bob,W{0} // Bob,Ann,L{1} // Ann,Cy,D{0} // Cy,Ann,D{0}"
    rows += " // Bob,Cy,W{0} // Cy,Bob,L{0}"
    once, twice = (3, 2, 1), (6, 4, 2)
    assert read("team,opponent,result" + rows.format("", ""), league=True).league.scores() == once
    assert read("home,away,result" + rows.format("", ""), league=True).league.scores() == twice
    dated = "p,q,result,day" + rows.format(",2024-01-01", ",2024-02-02")
    assert read(dated, league=True, columns=[1, 2, 3]).league.scores() == twice
    unclear = "team 1,team 2,result" + rows.format("", "")
    with pytest.raises(ScoreSeqError, match=r"different results.*--kind games.*--kind both-sides"):
        read(unclear, league=True)
    assert read(unclear, league=True, kind="both-sides").league.scores() == once
    assert read(unclear, league=True, kind="games").league.scores() == twice


def test_the_user_says_what_kind_of_table_it_is():
    data = "Name,1,2,3,Wins // Ann,x,1,1,1 // Bob,0,x,1,1 // Cy,0,0,x,1"
    assert read(data).points == read(data, kind="cross-table").points == WINS
    assert read(data, kind="league-table").points == {"Ann": 1, "Bob": 1, "Cy": 1}
    with pytest.raises(ScoreSeqError, match="cannot be read as a league table"):
        read("winner,loser // Ann,Bob", kind="league-table")
    with pytest.raises(ScoreSeqError, match="kind must be one of"):
        read_tournament(data, kind="matrix")


@pytest.mark.parametrize(
    ("data", "note"),
    [
        ("Ann 1-1 Bob", "2-1-0"),
        ("Ann beat Bob // Ann beat Bob", "A win counts one point"),
        (",Ann,Bob // Ann,,3 // Bob,1,", "as the file gives them"),
        (",Ann,Bob // Ann,,2.5 // Bob,1.5,", "doubled"),
    ],
)
def test_a_note_says_how_the_points_were_counted(data, note):
    assert note in read(data, league=True).notes[0]
