"""Writing counts as text: an OEIS b-file, or CSV.

Both take the digits of the counts at lengths 0, 1, 2, …, as `count_digits` gives them, and yield
lines with their endings, so that a long table never has to be held at once.
"""

from collections.abc import Iterable, Iterator

_ENTRIES = "A000571, A351822, A145855, A001858, A345470 and A351869"
"""The OEIS entries at stake 1, in the order of the families in `counting/families.py`."""
DIFFERENCES_WITH_A_STAKE = {
    ("score", 2): (
        "A007747 has the score sequences for stake 2, but its a(n) is for n + 1 players. "
        "To match it, drop the line for n = 0 and lower every other n by 1."
    ),
    ("score", 3): (
        "A047729 has the score sequences for stake 3, but starts at n = 1. "
        "To match it, drop the line for n = 0."
    ),
    ("score", 4): (
        "A047730 has the score sequences for stake 4, but starts at n = 1. "
        "To match it, drop the line for n = 0."
    ),
    ("egz", 2): (
        "A082936 has the EGZ multisets for stake 2, but starts at n = 0. "
        "To match it, put the line “0 1” first."
    ),
}
"""How a b-file differs from its OEIS entry, for each family and stake whose entry we know."""


def about_bfiles(stake: int) -> str:
    """Return a paragraph that says how the b-files at this stake relate to the OEIS."""
    if stake == 1:
        return f"Each b-file starts where its OEIS entry does. In order, they are {_ENTRIES}."
    known = [text for (_, at), text in DIFFERENCES_WITH_A_STAKE.items() if at == stake]
    unchecked = "The other b-files" if known else "The b-files at this stake"
    return " ".join(
        [
            "In these b-files n is the number of players. They start at n = 0, except that of "
            "the EGZ multisets, which starts at n = 1. The empty sequence counts as strong.",
            *known,
            f"{unchecked} have not been compared with the OEIS.",
        ]
    )


def bfile_lines(family: str, digits: Iterable[str]) -> Iterator[str]:
    """Yield lines of `n a(n)`, which start where the family's OEIS entry for stake 1 does.

    Three entries differ from `counts` at n = 0: that of the EGZ multisets starts at 1, and the two
    for strong sequences count the empty sequence. The lines start in the same way at every stake.

    >>> list(bfile_lines("egz", ["0", "1", "1", "4"]))
    ['1 1\\n', '2 1\\n', '3 4\\n']
    """
    for n, count in enumerate(digits):
        if n == 0 and family.startswith("strong"):
            yield "0 1\n"
        elif n > 0 or family != "egz":
            yield f"{n} {count}\n"


def csv_lines(family: str, digits: Iterable[str]) -> Iterator[str]:
    """Yield a header and lines of `n,count`, with the values of `counts` from n = 0.

    >>> list(csv_lines("strong", ["0", "1"]))
    ['n,strong\\n', '0,0\\n', '1,1\\n']
    """
    yield f"n,{family}\n"
    for n, count in enumerate(digits):
        yield f"{n},{count}\n"
