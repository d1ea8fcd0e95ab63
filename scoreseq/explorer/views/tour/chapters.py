"""The text of the tour. Each chapter borrows a figure from the view that its link leads to."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Step
from scoreseq.explorer.views.tour import exercises, slides
from scoreseq.explorer.views.tour.exercises import Exercise


class Chapter(NamedTuple):
    name: str
    title: str
    link: str
    paragraphs: Sequence[str]
    steps: Sequence[str] = ()
    """The steps to borrow, or the runs of them, if not all."""
    panels: Sequence[str] = ()
    """The panels to show, if not all."""
    exercise: Exercise | None = None
    retell: Callable[[Link], Sequence[Step]] | None = None
    """Steps of its own, where the view's would use words that are still to come."""


CHAPTERS = (
    Chapter(
        "hens",
        "Who pecks whom",
        "#/tournament?d6=F%5Edpy%5BE@?%3F&names=Hvl,Pl,Oml,FrSl,Byl,Sml,Afl",
        [
            "Put any two hens together, and they soon settle which of them may peck the other. In "
            "1922 Thorleif Schjelderup-Ebbe published the outcome for a flock of seven. Here they "
            "are, by their short names. Each arrow runs from the hen that pecks to the hen that "
            "is pecked.",
            "Such a picture is a *tournament*: everyone meets everyone once, and there are no "
            "draws. A player’s *score*, shown on each dot, is the number of games won.",
            "You might expect a strict ranking, but the three hens who score 4 peck each other in "
            "a circle. Choose an arrow to reverse it. Can you make all seven scores different?",
        ],
        retell=slides.pecking,
    ),
    Chapter(
        "scores",
        "Keeping only the scores",
        "#/tournament?d6=DLWO%5D%3F&beside=D%5B%5BOY%3F",
        [
            "Now forget who beat whom, and even who is who. Keep only the scores, from the lowest "
            "to the highest. That list is the *score sequence*.",
            "Something is lost. These two tournaments have the same scores, but look at the "
            "player with 2 wins. In the first, that player beats both 1s. In the second, a 1 and "
            "a 3.",
            "With three players there are just two lists: $(0, 1, 2)$ for a ranking, and "
            "$(1, 1, 1)$ for a circle. With five there are nine. How many are there with $n$ "
            "players? Percy MacMahon began counting in 1920, and this tour ends with the answer.",
        ],
        retell=slides.side_by_side,
    ),
    Chapter(
        "landau",
        "Which lists can happen?",
        "#/tournament?s=1,1,1,2,5,5",
        [
            "No tournament has two players with 0 wins, since one of them beat the other. In the "
            "same way any 3 players hold at least 3 wins, and any 4 hold 6: the games among "
            "themselves. For $k$ players that is $k(k - 1)/2$, written $C(k, 2)$.",
            "In 1953 H. G. Landau proved that this is the only obstacle. Add up the scores from "
            "the lowest. The sums must keep up with 0, 1, 3, 6, 10, 15, …, and the last sum must "
            "match exactly.",
        ],
        steps=["landau"],
        panels=["chart", "net", "grid"],
        exercise=exercises.LANDAU,
    ),
    Chapter(
        "summands",
        "Where a sequence splits",
        "#/tournament?s=1,1,1,3,5,5,6,6",
        [
            "A sum is *tight* when it matches 0, 1, 3, 6, 10, 15, 21, 28, … exactly. Then those "
            "lowest players lost to everyone above them, and we cut the sequence there.",
            "So $(0, 2, 2, 2)$ is cut into 0 and 2, 2, 2. Count only the wins inside each piece, "
            "and you get its *strong summands*, $(0)$ and $(1, 1, 1)$. We write "
            "$(0) ⊕ (1, 1, 1)$: each summand beats all those before it.",
        ],
        steps=["summands"],
        panels=["net", "grid"],
        exercise=exercises.SUMMANDS,
    ),
    Chapter(
        "rotation",
        "Shifting the scores",
        "#/rotate?s=0,1,3,3,3",
        [
            "Here is an odd thing to do. Add the same number $j$ to all $n$ scores, and let a "
            "score that reaches $n$ wrap round to 0, like the hours on a clock.",
            "Mostly this gives nonsense. But suppose the top few summands hold exactly $j$ "
            "players. Then just those wrap round, as if they now lost to everyone else. The "
            "summands have *rotated*, and we have a score sequence again.",
        ],
        steps=["add", "wrap", "sort", "verdict"],
        panels=["grid", "net", "chart"],
        exercise=exercises.SHIFTS,
    ),
    Chapter(
        "clock",
        "Beads on a clock",
        "#/normalize?m=1,1,4,5,5,5",
        [
            "Draw $n$ scores as beads on a clock with $n$ hours, and a shift just turns the "
            "clock. Several beads may share an hour, so they form a *multiset*: a set that allows "
            "repeats.",
            "A turn changes the sum only by a multiple of $n$. So it stays $C(n, 2)$, give or "
            "take such a multiple. Any $n$ beads with such a sum are an *EGZ multiset*, named "
            "after Erdős, Ginzburg and Ziv.",
            "Here is the surprise. Take any EGZ multiset and turn the clock, hour by hour. Sooner "
            "or later you always reach a score sequence. Step through and watch.",
        ],
        retell=slides.turning,
    ),
    Chapter(
        "phi",
        "The bijection Φ",
        "#/phi?s=0,2,2,3,3,5,7,7,7&i=3",
        [
            "Score sequences are hard to count, and EGZ multisets are easy. So we trade one for "
            "the other, by a rule called Φ (say “fie”).",
            "It takes a score sequence and a *point*: any position $i$, counted from 0. The point "
            "does two jobs. It says where to cut: just after the summand that holds position $i$. "
            "And it says how far to turn the clock back.",
            "The lower part goes on the clock, and becomes a multiset $M$. The upper part forgets "
            "its wins over the lower part, and becomes a shorter score sequence $v$.",
        ],
        steps=["summands", "locate", "split", "wrap", "subtract", "result"],
        panels=["grid", "chart", "clock"],
    ),
    Chapter(
        "predict",
        "Your turn",
        "#/phi?s=1,1,1,3,5,5,5&i=1",
        [
            "Work out Φ by hand. Count positions from 0, and find the summand that holds position "
            "$i$. Everything up to its end is the lower part $u$; say that is $k$ scores.",
            "For $M$, take $i$ from each score of $u$, and add $k$ where the outcome is negative. "
            "For $v$, take $k$ from each of the remaining scores.",
        ],
        steps=["locate", "split", "wrap", "subtract", "result"],
        panels=["grid", "chart", "clock"],
        exercise=exercises.PHI,
    ),
    Chapter(
        "undo",
        "Nothing is lost",
        "#/phi-inverse?m=0,0,2,4,4&v=0,2,2,2",
        [
            "Can we get back from $M$ and $v$? Turn the clock until the beads are a score "
            "sequence. How far you turned tells you the point.",
            "There is a catch. Rotate the summands of that sequence, and you have another one on "
            "the same clock. Which did Φ start from?",
            "Φ always cuts just after the point’s summand, so the point must be in the *last* "
            "summand. Exactly one rotation puts it there. So Φ can be undone: it is a "
            "*bijection*, a perfect matching.",
        ],
        steps=["point", "rotate", "parts", "append"],
        panels=["clock", "grid"],
    ),
    Chapter(
        "pairs",
        "Everything is matched",
        "#/bijection?n=4",
        [
            "Here is all of Φ for four players. There are 4 score sequences, each with 4 points, "
            "so there are 16 entries on the left.",
            "On the right is every way to choose an EGZ multiset of some size $k$, and a score "
            "sequence for the other $4 - k$ players. Each is reached exactly once. Even the dots "
            "agree: the scores equal to $i$ become the zeros of $M$.",
            "That is the paper’s main theorem, and it holds for every $n$. Choose a row to watch "
            "Φ on it; your browser’s Back returns here.",
        ],
        steps=["match"],
    ),
    Chapter(
        "recursion",
        "The count",
        "#/count?n=9",
        [
            "Write $|S_n|$ for the number of score sequences. With points there are $n |S_n|$. "
            "Pairs number $|EGZ_k| |S_{n-k}|$ for each size $k$. For four players that was "
            "$1 × 2 + 1 × 1 + 4 × 1 + 9 × 1 = 16$, so $|S_4| = 16/4 = 4$.",
            "The multiset counts 1, 1, 4, 9, 26, … have a formula of their own: add up "
            "$±φ(n/d) C(2d, d)$ over the divisors $d$ of $n$, and divide by $2n$. (Here φ is "
            "Euler’s function, and the sign is that of $(-1)^{n-d}$.)",
            "So each count follows from those before. Paul Hanna guessed this in 2013, and Φ is "
            "the proof. MacMahon reached 9 players by hand; under Count you can reach 5,000.",
        ],
        steps=["recursion"],
        panels=["sum"],
    ),
)
