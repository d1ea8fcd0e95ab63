"""One tournament, in which Ann wins two games and Bob one, as many sources would write it."""

import pytest

from scoreseq import ScoreSeqError
from scoreseq.formats.reading import read_contents, read_tournament

WINS = {"Ann": 2, "Bob": 1, "Cy": 0}


def lines(text):
    return text.replace(" // ", "\n")


def grid(corner, won="1", lost="0", diagonal="0"):
    rows = f"Ann,{diagonal},{won},{won}\nBob,{lost},{diagonal},{won}\nCy,{lost},{lost},{diagonal}\n"
    return f"{corner},Ann,Bob,Cy\n{rows}"


LISTS = [
    "Visitor,PTS,Home,PTS // Ann,9,Bob,8 // Cy,7,Ann,8 // Bob,8,Cy,6",
    "Date,Start (ET),Visitor/Neutral,PTS,Home/Neutral,PTS,,,Attend.,Notes // "
    "Tue Oct 24 2023,7:30p,Ann,119,Bob,107,Box Score,,19842, // "
    "Wed Oct 25 2023,7:00p,Cy,104,Ann,108,Box Score,OT,18064, // "
    "Thu Oct 26 2023,7:00p,Bob,99,Cy,98,Box Score,,100,",
    "Visitor,G,Home,G.1 // Ann,3,Bob,1 // Cy,0,Ann,2 // Bob,4,Cy,3",
    "PTS...1,Guest,PTS...3,Host // 3,Ann,1,Bob // 0,Cy,2,Ann // 4,Bob,3,Cy",
    "Away,Home,Score 1,Score 2 // Ann,Bob,3,1 // Cy,Ann,0,2 // Bob,Cy,4,3",
    "Away,Home,Score // Ann,Bob,5-2 // Cy,Ann,1-4 // Bob,Cy,6-3",
    "Away,Home,Score (home-away) // Ann,Bob,2-5 // Cy,Ann,4-1 // Bob,Cy,3-6",
    "HOMETEAM,AWAYTEAM,FTR // Ann,Bob,H // Cy,Ann,A // Bob,Cy,H",
    "team1,team2,loser // Ann,Bob,Bob // Cy,Ann,Cy // Bob,Cy,Cy",
    "source,target,won // Ann,Bob,1 // Cy,Ann,0 // Bob,Cy,1",
    "  winner loser // 1    Ann   Bob // 2    Ann    Cy // 3    Bob    Cy",
    "Loser,Pts,Winner,Pts // Bob,1,Ann,3 // Cy,0,Ann,1 // Cy,2,Bob,3",
    "Opponent,Player,Score // Ann,Bob,5-2 // Cy,Ann,1-4 // Bob,Cy,6-3",
    "Player,Opponent,Wins,Out of // Ann,Bob,7,9 // Cy,Ann,1,9 // Bob,Cy,5,9",
    "Away,Home,FTR // Ann,Bob,A // Cy,Ann,H // Bob,Cy,A",
    "Team 2,Score,Team 1 // Ann,5-2,Bob // Cy,1-4,Ann // Bob,6-3,Cy",
    "Black,White,Result // Ann,Bob,0-1 // Cy,Ann,1-0 // Bob,Cy,0-1",
    "Gast;Heim;Ergebnis // Ann;Bob;5:2 // Cy;Ann;1:4 // Bob;Cy;6:3",
    "Verlierer,Sieger // Bob,Ann // Cy,Ann // Cy,Bob",
    "Local,Goles,Visitante,Goles // Ann,3,Bob,1 // Cy,0,Ann,2 // Bob,4,Cy,3",
    "Round,Date,Team 1,FT,Team 2 // 1,1/2/24,Ann,2-1,Bob // 2,,Cy,0–1,Ann // 3,,Bob,3-2 aet,Cy",
    "Home,Away,1,X,2,Score // Ann,Bob,1.5,3,6,2-0 // Cy,Ann,2,3,4,0-1 // Bob,Cy,2,3,4,1-0",
    "source,target,winner // Bob,Ann,Ann // Cy,Ann,Ann // Bob,Cy,Bob",
    "from,to,result // Bob,Ann,-1 // Ann,Cy,1 // Cy,Bob,-1",
    "model_a,model_b,winner // Ann,Bob,model_a // Cy,Ann,model_b // Bob,Cy,model_a",
    "id,model_a,model_b,winner_model_a,winner_model_b,winner_tie // "
    "1,Ann,Bob,1,0,0 // 2,Cy,Ann,0,1,0 // 3,Bob,Cy,1,0,0",
    "condition_A,condition_B,is_A_selected // Ann,Bob,1 // Cy,Ann,0 // Bob,Cy,1",
    "home,away,away_win // Ann,Bob,no // Cy,Ann,yes // Bob,Cy,no",
    "player1,player2,win1,win2 // Ann,Bob,7,2 // Cy,Ann,1,8 // Bob,Cy,5,4",
    "player1,player2,winner // Ann,Bob,1 // Cy,Ann,2 // Bob,Cy,1",
    "Player,Opponent,Wins,Games // Ann,Bob,7,9 // Cy,Ann,1,9 // Bob,Cy,5,9",
    "Player,Opponent,Played,Won // Ann,Bob,9,7 // Cy,Ann,9,1 // Bob,Cy,9,5",
    "Player,Opponent,Wins,Losses // Ann,Bob,7,2 // Cy,Ann,1,8 // Bob,Cy,5,4",
    "Team,Opponent,Home,For,Against // Ann,Bob,1,7,2 // Cy,Ann,0,1,8 // Bob,Cy,1,5,4",
    "Team,Opponent,Result,Score // Ann,Bob,W,3-1 // Cy,Ann,L,3-0 // Bob,Cy,W,3-2",
    "white,black,score // Ann,Bob,1 // Cy,Ann,0 // Bob,Cy,1",
    "home,away,result // Ann,Bob,home team win // Cy,Ann,Away win // Bob,Cy,Bob won by 5 runs",
    "Home,Score,Away,Score // Ann,3,Bob,2 (overtime) // Cy,0,Ann,12 OT // Bob,4*,Cy,2",
    "Winner/tie,,Loser/tie,PtsW,PtsL // Ann,@,Bob,21,20 // Ann,,Cy,9,3 // Bob,@,Cy,7,0",
    "winner,loser,draw // Ann,Bob,FALSE // Ann,Cy,0 // Bob,Cy,",
    "winner,loser,draw // Ann,Bob,Main // Ann,Cy,Main // Bob,Cy,Qualifying",
    "home,away,hg,ag,winner,loser // Ann,Bob,1,1,Ann,Bob // Cy,Ann,0,1,Ann,Cy // Bob,Cy,1,0,Bob,Cy",
    "home,away,score // Ann,Bob,21:15 // Cy,Ann,10:21 // Bob,Cy,25:23",
    "home,away,score // Ann,Bob,postponed // Cy,Ann,0-1 // Bob,Cy,1-0 // Ann,Bob,2-0",
    "Away,Home,Result // Ann,Bob,L // Cy,Ann,W // Bob,Cy,L",
    "Country,Player,Opponent,Result // IS,Ann,Bob,W // NO,Cy,Ann,L // SE,Bob,Cy,W",
    "Team,Team,Score,Method // Ann,Bob,2-1,x // Cy,Ann,0-1,x // Bob,Cy,1-0,x",
    "P1,P2,P1 wins,P2 wins // Ann,Bob,7,2 // Cy,Ann,1,8 // Bob,Cy,5,4",
    "Home,Opponent,Home score,Opponent score // Ann,Bob,7,2 // Cy,Ann,1,8 // Bob,Cy,5,4",
    "year,winner,loser // 2023,Ann,Bob // 2023,Ann,Cy // 2024,Bob,Cy",
]
SENTENCES = [
    "Ann beat Bob and Cy // Bob beat Cy",
    "Ann beats Bob, Cy. // Cy lost to Bob.",
    "Ann and Bob beat Cy // Bob was beaten by Ann",
    "Ann beat Bob 3-1; Ann beat Cy (2-0); Bob beat Cy",
    "Ann beat Bob, Ann beat Cy, Bob beat Cy",
    "Ann beat Bob. Ann beat Cy. Bob beat Cy.",
    "Bob beat Cy but lost to Ann // Ann beat Cy 2-0 on Tuesday",
    "Ann beat Bob, and Cy. // Bob beat Cy. // Cy beat nobody.",
    "Bob < Ann // Ann > Cy // Bob > Cy",
    "= Cup // Group X // Mon May 4 //  18:00  Ann  2-0 (1-0)  Bob  @ Park, Town //  [Li 4'] // "
    "Tue May 5 //  18:00  Cy  0-1 (0-0)  Ann  @ Park // Wed May 6 //  Bob  3-1  Cy",
    "(1) Thu Jun/14 18:00 Ann 5-0 (2-0) Bob @ A // (2) Fri Jun/15 Cy 0-1 Ann // Bob 1-0 Cy",
    "Matchday 1 // [Fri Aug/11] //  20.00  Ann v Bob  3-0 (2-0) //  Cy - Ann 0:1 //  Bob vs Cy 1-0",
    '[White "Ann"] // [Black "Bob"] // [Result "1-0"] //  // 1. e4 {[%clk 0:01]} e5 1-0 //  // '
    '[Result "0-1"][White "Cy"][Black "Ann"] // 0-1 // [White "Bob"] // [Black "Cy"] // '
    '[Result "1-0"]',
    "[('Ann', 'Bob'), ('Ann', 'Cy'), ('Bob', 'Cy')]",
    '{"Ann": ["Bob", "Cy"], "Bob": ["Cy"], "Cy": []}',
    "Ann Bob {'weight': 3} // Ann Cy {} // Bob Cy {'colour': 'red'}",
]
TABLES = [
    *(
        grid(corner, "0", "1")
        for corner in [
            "loser",
            "Losing team \\ Winning team",
            "Verlierer/Sieger",
            "lost to",
            "beaten by",
            "Winner → / Loser ↓",
            "column beats row",
            "row is defeated by column",
            "1 = the row lost",
            "recipient \\ actor",
            "won by",
            "Loser / Winner (columns)",
            "loser → winner",
            "beaten by the column",
            "lost to column",
        ]
    ),
    *(
        grid(corner)
        for corner in ["winner", "row defeated column", "0 = row lost", "beats column", "Team"]
    ),
    "Ann,Bob,Cy,Loser // 0,0,0,Ann // 1,0,0,Bob // 1,1,0,Cy",
    "Loser,Winner,,\n" + grid("", "0", "1"),
    grid("L\\W", "0", "1"),
    "Rank,Player,1,1,2,2,3,3,Pts // 1,Ann,,,1,½,1,1,3.5 // 2,Bob,0,½,,,1,1,2.5 // 3,Cy,0,0,0,0,,,0",
    "Team,W-L,Pct // Ann,2-0,1.000 // Bob,1-1,.500 // Cy,0-2,.000",
    ",Winner,,\n" + grid("", "0", "1"),
    "Rows are losers\n" + grid("", "0", "1"),
    grid("", "2", "9") + "Each cell counts the wins of the column against the row\n",
    "Three losses in a row for Cy\n" + grid(""),
    ",,Ann,Bob,Cy // Loser,Ann,0,0,0 // ,Bob,1,0,0 // ,Cy,1,1,0",
    "     winner // loser Ann Bob Cy //   Ann   0   0  0 //   Bob   1   0  0 //   Cy    1   1  0",
    grid("", "60%", "40 %", "-"),
    grid("", "3", "-3"),
    grid("", "11", "00", "**"),
    grid("", "W W", "L L", "x"),
    grid("", "1 ½", "0 ½", "x"),
    ",Ann,Bob,Cy // Ann,50,9,8 // Bob,2,40,7 // Cy,1,3,60",
    "     Ann  Bob  Cy // Ann       1    1 // Bob  0         1 // Cy   0    0",
    "Ann  Bob  Cy // Ann       1    1 // Bob  0         1 // Cy   0    0",
    "     Ann  Bob  Cy // Ann       1    1 // Bob            1 // Cy",
    "Pos,Team,Pld,W,D,L,GF,GA,GD,Pts,Qualification,,ESP,SUI,NED // "
    "1,Ann,2,2,0,0,4,1,+3,6,Advance,,—,2–1,2–0 // 2,Bob,2,1,0,1,2,2,0,3,,,,—,1–0 // "
    "3,Cy,2,0,0,2,0,3,−3,0,,,,,—",
    "Rk.,,Name,Rtg,FED,1,2,3,Pts.,TB1 // 1,GM,Ann,2500,ISL,*,1,+,2,1 // "
    "2,IM,Bob,2400,NOR,0,*,1,1,0 // 3,,Cy,2300,SWE,-,0,*,0,0",
    r"\begin{tabular}{l|ccc} & Ann & Bob & Cy \\ \hline \textbf{Ann} & -- & $1$ & 1 \\ "
    r"Bob & 0 & -- & 1 \\ Cy & 0 & 0 & -- \\ \hline \end{tabular}",
    "    [,1] [,2] [,3] // Ann    0    1    1 // Bob    0    0    1 // Cy     0    0    0",
    "Team,Pld,W,L,Pts // Ann,2,2,0,4 // Bob,2,1,1,2 // Cy,2,0,2,0",
    "Final table // #,Wins,Player // 1,2,Ann // 2,1,Bob // 3,0,Cy // Total,3",
    "Platz;Verein;Sp.;S;U;N;Tore;Pkt. // 1;Ann;2;2;0;0;4:1;6 // 2;Bob;2;1;0;1;2:2;3 // "
    "3;Cy;2;0;0;2;0:3;0",
    "Name,Score // Ann,2 // Bob,1 // Cy,0",
    "Ann 2 // Bob 1 // Cy 0",
]
MATRICES = [
    "[0 1 1] // [0 0 1] // [0 0 0]",
    "sage: T.adjacency_matrix() // [0 1 1] // [0 0 1] // [0 0 0]",
    "[0 1 1; 0 0 1; 0 0 0]",
    "A = [0, 1, 1; 0, 0, 1; 0, 0, 0];",
    "[0 1 1 //  0 0 1 //  0 0 0]",
    "0 1 1; 0 0 1; 0 0 0",
    ">> A //  // A = //  //      0     1     1 //      0     0     1 //      0     0     0",
    "ans = //   3×3 logical array //    0   1   1 //    0   0   1 //    0   0   0",
    "3×3 Matrix{Int64}: //  0  1  1 //  0  0  1 //  0  0  0",
    "Out[3]= {{0, 1, 1}, {0, 0, 1}, {0, 0, 0}}",
    "array([[0, 1, 1], //        [0, 0, 1], //        [0, 0, 0]], dtype=int8)",
    "np.array([[0., 1., 1.], [0., 0., 1.], [0., 0., 0.]])",
    "[[False  True  True] //  [False False  True] //  [False False False]]",
    "Matrix([ // [0, 1, 1], // [0, 0, 1], // [0, 0, 0]])",
    "[(0, 1, 1), (0, 0, 1), (0, 0, 0)]",
    "     [,1] [,2] [,3] // [1,]    0    1    1 // [2,]    0    0    1 // [3,]    0    0    0",
    "> m //  [,1] [,2] // [1,] 0 1 // [2,] 0 0 // [3,] 0 0 //  [,3] // [1,] 1 // [2,] 1 // [3,] 0",
    "m <- matrix(c(0,0,0, 1,0,0, 1,1,0), nrow = 3)",
    "matrix(c(0,1,1, 0,0,1, 0,0,0), 3, byrow = TRUE)",
    r"$\begin{pmatrix} 0 & 1 & 1 \\ 0 & 0 & 1 \\ 0 & 0 & 0 \end{pmatrix}$",
    r"\left(\begin{array}{rrr} // 0 & 1 & 1 \\ // 0 & 0 & 1 \\ // 0 & 0 & 0 // \end{array}\right)",
    "3 // 0 1 1 // 0 0 1 // 0 0 0",
    "3 3 // 0 1 1 // 0 0 1 // 0 0 0",
    "3 // 011 // 001 // 000",
    "[(1, 2), (0, 1), (0, 2)]",
    "OutEdgeView([(0, 1), (0, 2), (1, 2)])",
    "[(0, 1, None), (0, 2, None), (1, 2, None)]",
    "[[0, 1], [0, 2], [1, 2]]",
    "(0, 1) // (0, 2) // (1, 2)",
    "{0: [1, 2], 1: [2]}",
    "{1 -> 2, 1 -> 3, 2 -> 3}",
    "# written by NetworkX // 0 1 {} // 0 2 {} // 1 2 {}",
    "+BCo",
    "M = Matrix(ZZ, 3, 3, [0,1,1, 0,0,1, 0,0,0])",
    "n = 3 // 0 1 1 // 0 0 1 // 0 0 0",
    "Digraph([[2, 3], [3], []])",
    "[(0, 1, {'weight': 2}), (0, 2, {}), (1, 2, {'weight': 1})]",
    r"0 & 1 & 1 \\ // 0 & 0 & 1 \\ // 0 & 0 & 0",
    "⎡0  1  1⎤ // ⎢       ⎥ // ⎢0  0  1⎥ // ⎢       ⎥ // ⎣0  0  0⎦",
]


@pytest.mark.parametrize("data", [*LISTS, *SENTENCES, *TABLES], ids=lambda data: data[:50])
def test_named_results(data):
    assert read_contents(lines(data)).pick().points == WINS
    assert read_contents(lines(data), reverse=True).pick().points == {"Ann": 0, "Bob": 1, "Cy": 2}


@pytest.mark.parametrize("data", MATRICES)
def test_what_programs_print(data):
    assert read_tournament(lines(data)).scores() == (2, 1, 0)


@pytest.mark.parametrize(("data", "scores"), [("0 0\n1", (0, 2, 1)), ("1\n0 0", (1, 2, 0))])
def test_a_ragged_triangle(data, scores):
    assert read_tournament(data).scores() == scores


def test_names_of_two_words_in_a_table_laid_out_with_spaces():
    data = "Pos Team P W L\n1 Ash Town 2 2 0\n2 Birch 2 1 1\n3 Old Cedar City 2 0 2"
    assert read_contents(data).pick().points == {"Ash Town": 2, "Birch": 1, "Old Cedar City": 0}


def test_a_name_with_and_in_it():
    data = "Ann beat Bob and Trinidad and Tobago\nBob beat Trinidad and Tobago"
    assert read_tournament(data).names == ("Ann", "Bob", "Trinidad and Tobago")


@pytest.mark.parametrize("name", ["10", "Lee, Bo", "St. Pauli", "1860 Munich", "DL"])
def test_no_player_of_a_text_is_dropped_for_an_odd_name(name):
    data = "Ann 1-0 Bob\nAnn 1-0 Cy\nBob 1-0 Cy\nDee 0-1 Cy\nDee 0-1 Bob\nAnn 1-0 Dee\n"
    data += "".join(f"{other} 2-3 {name}\n" for other in ["Ann", "Bob", "Cy", "Dee"])
    assert read_contents(data).pick().points[name] == 4


@pytest.mark.parametrize(
    ("names", "data"),
    [
        ("A;B;C", "Visitor,Home,Result // {0},{1},{0} // {2},{0},{0} // {1},{2},{1}"),
        ("Local;Bob;Cy", "Away,Home,Winner // {0},{1},{0} // {2},{0},{0} // {1},{2},{1}"),
        ("1;2;3", "Team,Opponent,Result,Points // {0},{1},W,2 // {2},{0},L,3 // {1},{2},W,3"),
        ("Nobody;Bob;Cy", "winner,loser // {0},{1} // {0},{2} // {1},{2}"),
        ("Ann;Bob Jr.;Hull F.C.", "{0} beat {1} // {0} beat {2} // {1} beat {2}"),
        ("Hove;Brighton & Hove;Cy", "{0} beat {1} // {0} beat {2} // {1} beat {2}"),
        ("WD;LL;DW", "{0},x,1,1 // {1},,x,1 // {2},0,,x"),
        ("WD;LL;DW", "{0},{1},{2} // ,W,W // ,,W // L,L,"),
        ("WD;LL;DW", ",1,2,3 // {0},,3-1,2-0 // {1},,,1-0 // {2}"),
        ("WD;LL;DW", ",{0},{1},{2} // {0},,WW,WD // {1},LL,,WW // {2},LD,LL,"),
        ("Victor;Model;Cy", "Team,{0},{1},{2} // {0},,1,1 // {1},0,,1 // {2},0,0,"),
    ],
)
def test_names_that_could_mean_something_else(names, data):
    names = names.split(";")
    points = read_contents(lines(data.format(*names))).pick().points
    assert points == dict(zip(names, (2, 1, 0), strict=True))


def test_players_called_w_and_l_do_not_make_a_league_table():
    data = "A H L W X // - 0 0 2 2 // 2 - 2 2 0 // 2 0 - 2 2 // 0 0 0 - 2 // 0 2 0 0 -"
    assert read_tournament(lines(data)).scores() == (2, 3, 3, 1, 1)


def test_a_reading_says_what_it_understood_and_what_it_assumed():
    reading = read_contents(lines(LISTS[0])).pick()
    assert reading.first_games == ("Ann beat Bob, 9–8", "Ann beat Cy, 8–7", "Bob beat Cy, 8–6")
    assert reading.how.startswith("“Visitor” has its score in column 2 and “Home” in column 4")
    for data in [
        grid("", "0.3", "0.7", "0.5"),
        grid("chased / chaser"),
        "[(0, 1)]",
        "Away,Home,Result\nAnn,Bob,W",
        "Black,White,Result\nAnn,Bob,L 0-1",
        "source,target\nAnn,Bob",
    ]:
        assert any("Nothing says" in note for note in read_contents(data).pick().notes)
    assert len(read_contents(grid("winner", "7", "3")).pick().notes) == 1


REFUSALS = {
    "is a draw.*--league": [
        "winner,loser,draw // Ann,Bob,TRUE",
        "winner,loser,Draw? // Ann,Bob,D",
        "winner,loser,result // Ann,Bob,0.5",
        "winner,loser,w_score,l_score // Ann,Bob,1,1",
        "winner,loser,margin // Ann,Bob,0",
        "winner,loser,tie // Ann,Bob,yes",
        "winner,loser,method // Ann,Bob,Draw",
        "winner,loser,winner score,loser score // Ann,Bob,2,2",
        "Winner,Score,Loser,Score // Ann,2,Bob,2",
        "home,away,winner,loser,hg,ag // Ann,Cy,Ann,Cy,1,0 // Ann,Bob,,,1,1",
        "model_a,model_b,winner // Ann,Bob,tie (bothbad)",
        "home,away,home_win,draw // Ann,Bob,0,1",
        "Ann drew with Bob",
    ],
    "level at 1–1": [
        grid("", '"1,0"', '"0,1"', ""),
        grid("", "10", "01", "**"),
        grid("", "2-1 0-1", "1-2 1-0", ""),
    ],
    "disagree": [
        "source,target,weight // Ann,Bob,-2",
        "winner,loser,margin // Ann,Bob,-2",
        "source,target,sign // Ann,Bob,- // Ann,Cy,+",
        "winner,loser,result // Ann,Bob,Bob",
        "winner,loser,result // Ann,Bob,L",
        "home,away,hg,ag,result // Ann,Bob,2,1,D",
        "home,away,hg,ag,result // Ann,Bob,2,1,away team win",
        "home,away,score,result // Ann,Bob,2-1,A",
        "home,away,score,draw // Ann,Bob,2-1,1",
        "home,away,hg,ag,winner,loser // Ann,Bob,2,1,Bob,Ann",
        "home,away,hg,ag,home_win // Ann,Bob,2,1,0",
        "home,away,home_win,winner // Ann,Bob,1,Bob",
    ],
    "times of day": [
        "Ann,19:30,Bob // Ann,15:00,Cy // Bob,20:45,Cy",
        "Ann,Bob,19:35 // Ann,Cy,14:07 // Bob,Cy,20:45",
        "Ann 18:15 Bob // Ann 20:15 Cy // Bob 12:05 Cy",
        "home,away,result // Ann,Bob,2:1 // Ann,Cy,19:30 // Bob,Cy,1:0",
        grid("", "19:30", "", ""),
    ],
    "could speak for Home or for Away": ["Away,Home,Result // Ann,Bob,½ // Cy,Ann,1 // Bob,Cy,0"],
    "the player or the column": ["Visitor,Home,Result // A,H,H // X,A,A // H,X,H"],
    "matrix, or a list of games with weights": ["1 0 5 // 1 2 9 // 2 0 3"],
    "if this is a cross-table": ["Ann Van Eyck 3 1 // Ann Bob 3 1 // Bob Van Eyck 3 1"],
    "with its diagonal": ["0 1 1 // 0 1 // 0"],
    "not a square table": ["Ann 0 0 // Bob 1", "3 0 // 1"],
    "wins out of games": [grid("", "11/20", "9/20", "")],
    "a spreadsheet has shortened": [",A,B,C // A,,10,11 // B,1,,11 // C,0,0,"],
    "does not fit": [grid("", "11", "01", "")],
    "draw in one cell": [grid("", "W", "D", "")],
    "Keep one of the two": ["The column beats the row\n" + grid("winner \\ loser")],
    "printed with dots": ["array([[0, 1, ..., 1], [0, 0, ..., 1]])"],
    "may bear on who won": ["0 1 {'weight': -1}"],
    "is not one game": ["Ann 1-0 Bob // Ann 1-0 Cy // Bob 1-0 Cy // Dee: 0-1 0-2 0-3"],
    "players in columns 2 and 3": ["n,p,q // 1,Ann,Bob // 2,Ann,Cy // 3,Bob,Cy"],
    "result of Bob against Cy is missing": ["Ann 1-0 Bob // Ann 1-0 Cy // 18:00 Bob v Cy"],
    "a count of Ann against Bob is missing": ["a,b,a wins,b wins // Ann,Bob,,3"],
    "is a chain": ["Ann > Bob > Cy"],
    "which column holds the winner": ["3 3 // 1 2 // 1 3 // 2 3"],
    "other way round": [
        ",Ann,Bob,Cy,Losses // Ann,0,0,0,0 // Bob,1,0,0,1 // Cy,1,1,0,2",
        "Losers,Ann,Bob,Cy,Wins // Ann,0,1,1,2 // Bob,0,0,1,1 // Cy,0,0,0,0",
    ],
    "no White tag": ['[Event "x"] // [White "?"] // [Black "Bob"] // [Result "1-0"]'],
    "Line 1: the result of Ann against Bob is missing": [
        '[White "Ann"] // [Black "Bob"] // [Result "*"]'
    ],
    "not who beat whom": ["Team,W,L // Ann,2,0 // Bob,1,1 // Cy,0,2"],
    "not of a finished round robin": ["Team,W,L // Ann,1,0 // Bob,1,1 // Cy,0,1"],
    "Row 2: .* W must hold a number": [
        f"Team,W,L // Ann,{cell},0 // Bob,1,1 // Cy,0,2" for cell in ("", "#DIV/0!")
    ],
    "no column of wins": ["Team,Pts // Ann,6 // Bob,3 // Cy,0"],
    "TRF.*PGN": [f"012 Club // 001    1      Ann{' ' * 60}2.0"],
    "PrefLib.*cross-table": ["# DATA TYPE: soc // 5: 1,2,3"],
    "GraphML.*from_networkx": ['<?xml version="1.0"?> // <graphml><node id="0"/></graphml>'],
    "GML": ["graph [ //   directed 1 //   node [ id 0 ] // ]"],
    "node-link JSON": ['{"directed": true, "nodes": [{"id": 0}], "edges": []}'],
    "This is JSON": ['[{"winner": "Ann", "loser": "Bob"}]'],
    "Pajek": ['*Vertices 2 // 1 "a" // 2 "b" // *Arcs // 1 2'],
    "Matrix Market": ["%%MatrixMarket matrix coordinate integer general // 2 2 1 // 1 2 1"],
    "HTML": ["<table><tr><td>Ann</td></tr></table>"],
    "graph6": [">>graph6<<C~", "DQc", ":Fa@x^"],
    "PDF": [b"%PDF-1.4\n"],
    "gzip": [b"\x1f\x8b\x08\x00"],
    "NumPy": [b"\x93NUMPY\x01\x00"],
}


@pytest.mark.parametrize(("cause", "data"), [(c, d) for c in REFUSALS for d in REFUSALS[c]])
def test_refusals(cause, data):
    with pytest.raises(ScoreSeqError, match=cause):
        read_tournament(lines(data) if isinstance(data, str) else data)


@pytest.mark.parametrize("name", ["results.csv", r"C:\data\Games.PGN", "https://example.org/t"])
def test_the_name_of_a_file_is_not_taken_for_its_contents(name):
    with pytest.raises(ScoreSeqError, match="name or address of a file"):
        read_tournament(name)
