"""Where the paper is published."""

from collections.abc import Mapping
from typing import NamedTuple

CITATION = (
    "A. Claesson, M. Dukes, A. F. Franklín and S. Ö. Stefánsson, *Counting tournament score "
    "sequences*, Proc. Amer. Math. Soc. 151 (2023), 3691–3704; arXiv:2209.03925."
)
ADDRESSES = {
    "arXiv:2209.03925": "https://arxiv.org/abs/2209.03925",
    "doi:10.1090/proc/16425": "https://doi.org/10.1090/proc/16425",
}


class PaperIndex(NamedTuple):
    """The list of all statements and the glossary, with links to these addresses above them."""

    addresses: Mapping[str, str]
