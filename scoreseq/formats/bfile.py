"""Counts as text: an OEIS b-file, or CSV.

Both take the digits of the counts at lengths 0, 1, 2, …, as `count_digits` gives them, and yield
lines with their endings, so that a long table never has to be held at once.
"""

from collections.abc import Iterable, Iterator


def bfile_lines(family: str, digits: Iterable[str]) -> Iterator[str]:
    """Lines of `n a(n)`, as the family's OEIS entry has them.

    The entries are A000571 (score), A351822 (strong), A145855 (egz), A001858 (vectors), A345470
    (self-complementary) and A351869 (strong-self-complementary). Three differ from `counts` at
    n = 0: A145855 starts at 1, and the two strong ones count the empty sequence.

    >>> list(bfile_lines("egz", ["0", "1", "1", "4"]))
    ['1 1\\n', '2 1\\n', '3 4\\n']
    """
    for n, count in enumerate(digits):
        if n == 0 and family.startswith("strong"):
            yield "0 1\n"
        elif n > 0 or family != "egz":
            yield f"{n} {count}\n"


def csv_lines(family: str, digits: Iterable[str]) -> Iterator[str]:
    """A header and lines of `n,count`, with the values of `counts` from n = 0.

    >>> list(csv_lines("strong", ["0", "1"]))
    ['n,strong\\n', '0,0\\n', '1,1\\n']
    """
    yield f"n,{family}\n"
    for n, count in enumerate(digits):
        yield f"{n},{count}\n"
