"""The text of the tour. Each chapter borrows steps from the view that its link leads to."""

from typing import NamedTuple

from scoreseq.explorer import exercises
from scoreseq.explorer.exercises import Exercise


class Chapter(NamedTuple):
    name: str
    title: str
    link: str
    steps: tuple[str, ...]
    """The steps to show, or none for all."""
    paragraphs: tuple[str, ...]
    exercise: Exercise | None = None


CHAPTERS = (
    Chapter(
        "hens",
        "Who pecks whom",
        "#/tournament?d6=F%5Edpy%5BE@?%3F&names=Hvl,Pl,Oml,FrSl,Byl,Sml,Afl",
        ("games",),
        (
            "Put any two hens together, and they soon settle which of them may peck the other. In "
            "1922 Thorleif Schjelderup-Ebbe published the outcome for a flock of seven. Each "
            "arrow runs from the hen that pecks to the hen that is pecked.",
            "Such a picture is a *tournament*: everyone meets everyone once, and there are no "
            "draws. A player’s *score* is the number of games won.",
            "You might expect a strict ranking, but look at the three hens who score 4. They peck "
            "each other in a circle. Choose an arrow to reverse it: can you make all seven scores "
            "different?",
        ),
    ),
    Chapter(
        "scores",
        "Keeping only the scores",
        "#/tournament?d6=DLWO%5D%3F&beside=D%5B%5BOY%3F",
        ("compare",),
        (
            "Now forget who beat whom, and even who is who. Keep only the scores, from the lowest "
            "to the highest. That list is the *score sequence*.",
            "Something is lost. These two tournaments are built differently, and still they have "
            "the same scores.",
            "With three players there are just two lists: $(0, 1, 2)$ for a ranking, and "
            "$(1, 1, 1)$ for a circle. With five there are nine. How many are there with $n$ "
            "players? The question dates from 1920, and this tour ends with the answer.",
        ),
    ),
    Chapter(
        "landau",
        "Which lists can happen?",
        "#/tournament?s=1,1,1,2,5,5",
        ("landau",),
        (
            "No tournament has two players with 0 wins, since one of them beat the other. In the "
            "same way, any 3 players share at least 3 wins, any 4 share 6, and any $k$ share "
            "$C(k, 2) = k(k - 1)/2$: the games among themselves.",
            "In 1953 Landau proved that this is the only obstacle. Add up the scores from the "
            "lowest. The sums must keep up with 0, 1, 3, 6, 10, 15, …, and the last must match "
            "exactly.",
        ),
        exercises.LANDAU,
    ),
    Chapter(
        "summands",
        "Where a sequence splits",
        "#/tournament?s=1,1,1,3,5,5,6,6",
        ("summands",),
        (
            "Sometimes the $k$ lowest scores add up to exactly $C(k, 2)$, that is, to 0, 1, 3, 6, "
            "10, 15, 21, 28, … Then those players won only against each other, and lost to "
            "everyone above them.",
            "Cut the sequence at every such place. The pieces cannot be cut further, and are "
            "called its *strong summands*. The sign ⊕ stacks them up again, each beating all "
            "those before it.",
        ),
        exercises.SUMMANDS,
    ),
    Chapter(
        "rotation",
        "Shifting the scores",
        "#/rotate?s=0,1,3,3,3",
        (),
        (
            "Here is an odd thing to do. Add the same number $j$ to every score, and let scores "
            "that reach $n$ wrap round to 0, like hours on a clock.",
            "Mostly this gives nonsense. But if the scores that wrap are exactly the top few "
            "summands, and they hold $j$ players, then the winners have simply become the losers. "
            "The summands have *rotated*, and we have a score sequence again.",
        ),
        exercises.SHIFTS,
    ),
    Chapter(
        "clock",
        "Beads on a clock",
        "#/normalize?m=1,1,4,5,5,5",
        (),
        (
            "Draw $n$ scores as beads on a clock with $n$ hours, and a shift just turns the "
            "clock. Turning changes the sum only by multiples of $n$.",
            "So every shifted score sequence has a sum that equals $C(n, 2)$ up to a multiple of "
            "$n$. Any $n$ beads with such a sum are called an *EGZ multiset*. These are easy to "
            "count: there is a short formula.",
            "The key fact is the converse. Every EGZ multiset can be turned into a score "
            "sequence. Step through to see one found.",
        ),
    ),
    Chapter(
        "phi",
        "The bijection Φ",
        "#/phi?s=0,2,2,3,3,5,7,7,7&i=3",
        (),
        (
            "We want to trade score sequences, which are hard to count, for EGZ multisets, which "
            "are easy. A sequence has $n$ shifts, so give it a *point*: a position $i$.",
            "The map Φ cuts the sequence just after the summand that holds the point. The lower "
            "part goes on a clock, which is turned back by $i$. The upper part is kept as it is.",
            "Why cut there? A multiset comes from every rotation of the summands, but only one of "
            "them has the point in its last summand. So nothing is lost, and Φ can be undone.",
        ),
    ),
    Chapter(
        "predict",
        "Your turn",
        "#/phi?s=1,1,1,3,5,5,5&i=1",
        ("locate", "split", "wrap", "subtract", "result"),
        (
            "Work out Φ by hand. Count positions from 0, and find the summand that holds position "
            "$i$. Everything up to its end is $u$; say that is $k$ scores.",
            "For $M$, take $i$ from each score of $u$, and add $k$ where the outcome is negative. "
            "For $v$, take $k$ from each of the remaining scores.",
        ),
        exercises.PHI,
    ),
    Chapter(
        "pairs",
        "Everything is matched",
        "#/bijection?n=4",
        ("match",),
        (
            "Here is all of Φ for four players. There are 4 score sequences, each with 4 points, "
            "so there are 16 entries on the left.",
            "On the right is every way to choose an EGZ multiset of some size $k$, and a score "
            "sequence for the other $4 - k$ players. Each is reached exactly once.",
            "That is the paper’s main theorem, and it holds for every $n$. Two collections that "
            "match one to one are equally large, and we can count the one on the right.",
        ),
    ),
    Chapter(
        "recursion",
        "The count",
        "#/count?n=9",
        ("recursion", "growth"),
        (
            "Write $|S_n|$ for the number of score sequences. The left side has $n$ times that "
            "many entries. The right side has $|EGZ_k|$ × $|S_{n-k}|$ for each $k$. Add those up, "
            "divide by $n$, and each count follows from the ones before it.",
            "Paul Hanna guessed this recursion in 2013, and Φ is the proof. For nine players it "
            "gives 490, which is as far as MacMahon got by hand.",
            "That is the whole story. The menu above lets you try every part on examples of your "
            "own, and count as far as 5,000 players.",
        ),
    ),
)
