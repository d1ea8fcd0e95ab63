"""The mathematics of *Counting tournament score sequences*.

Claesson, Dukes, Franklín and Stefánsson, arXiv:2209.03925 (2022).
The names in `__all__` are the supported library; `scoreseq.notation` explains the letters.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from scoreseq.bijection import egz_to_pointed, phi, phi_inverse, pointed_to_egz
from scoreseq.distances import diameter
from scoreseq.egz import egz_to_subset, is_egz, subset_to_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.landau import is_score_sequence, landau_violation
from scoreseq.league import League
from scoreseq.listing import (
    egz_multisets,
    score_sequences,
    self_complementary_sequences,
    strong_score_sequences,
)
from scoreseq.normalization import egz_to_score_sequence
from scoreseq.realization import realize, realize_league
from scoreseq.rotation import good_shifts
from scoreseq.sequences import direct_sum, is_strong, shift, strong_summands
from scoreseq.tournament import Tournament
from scoreseq.triples import consistency, count_cyclic_triples

if TYPE_CHECKING:
    from scoreseq.counting.families import count_digits, counts
    from scoreseq.counting.formulas import catalan, score_count_by_cycle_types
    from scoreseq.counting.polynomials import (
        egz_polynomial,
        pointed_polynomial,
        pointed_strong_polynomial,
    )
    from scoreseq.counting.summands import counts_by_summands
    from scoreseq.explorer.drawing import draw
    from scoreseq.formats.delimited import to_csv
    from scoreseq.formats.digraph6 import from_digraph6, to_digraph6
    from scoreseq.formats.graphs import from_networkx, to_networkx
    from scoreseq.formats.reading import read_contents, read_league, read_tournament
    from scoreseq.isomorphism import realizations
    from scoreseq.labelled import count_realizations
    from scoreseq.ranking import rank, unrank
    from scoreseq.sampling import random_egz_multiset, random_score_sequence
    from scoreseq.zero_sum import zero_sum_subset

__version__ = "1.2.0"

# Imported on first use: the page starts faster without them.
_ON_DEMAND = {
    "catalan": "counting.formulas",
    "count_digits": "counting.families",
    "count_realizations": "labelled",
    "counts": "counting.families",
    "counts_by_summands": "counting.summands",
    "draw": "explorer.drawing",
    "egz_polynomial": "counting.polynomials",
    "from_digraph6": "formats.digraph6",
    "from_networkx": "formats.graphs",
    "pointed_polynomial": "counting.polynomials",
    "pointed_strong_polynomial": "counting.polynomials",
    "random_egz_multiset": "sampling",
    "random_score_sequence": "sampling",
    "rank": "ranking",
    "read_contents": "formats.reading",
    "read_league": "formats.reading",
    "read_tournament": "formats.reading",
    "realizations": "isomorphism",
    "score_count_by_cycle_types": "counting.formulas",
    "to_csv": "formats.delimited",
    "to_digraph6": "formats.digraph6",
    "to_networkx": "formats.graphs",
    "unrank": "ranking",
    "zero_sum_subset": "zero_sum",
}

__all__ = [
    "League",
    "ScoreSeqError",
    "Tournament",
    "catalan",
    "consistency",
    "count_cyclic_triples",
    "count_digits",
    "count_realizations",
    "counts",
    "counts_by_summands",
    "diameter",
    "direct_sum",
    "draw",
    "egz_multisets",
    "egz_polynomial",
    "egz_to_pointed",
    "egz_to_score_sequence",
    "egz_to_subset",
    "from_digraph6",
    "from_networkx",
    "good_shifts",
    "is_egz",
    "is_score_sequence",
    "is_strong",
    "landau_violation",
    "phi",
    "phi_inverse",
    "pointed_polynomial",
    "pointed_strong_polynomial",
    "pointed_to_egz",
    "random_egz_multiset",
    "random_score_sequence",
    "rank",
    "read_contents",
    "read_league",
    "read_tournament",
    "realizations",
    "realize",
    "realize_league",
    "score_count_by_cycle_types",
    "score_sequences",
    "self_complementary_sequences",
    "shift",
    "strong_score_sequences",
    "strong_summands",
    "subset_to_egz",
    "to_csv",
    "to_digraph6",
    "to_networkx",
    "unrank",
    "zero_sum_subset",
]


def _picture(results: Tournament | League) -> str | None:
    """The picture that Jupyter and the console show for a tournament or a league, as SVG."""
    from scoreseq.figures.portrait import portrait_svg

    return portrait_svg(results)


# The method is added here, so that the mathematics does not have to import the drawing code.
Tournament._repr_svg_ = League._repr_svg_ = _picture  # type: ignore[attr-defined]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


if not TYPE_CHECKING:  # A type checker that saw this would accept the import of any name.

    def __getattr__(name: str) -> object:
        if name not in _ON_DEMAND:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_ON_DEMAND[name]}"), name)
