"""The mathematics of *Counting tournament score sequences*.

Claesson, Dukes, Franklín and Stefánsson, Proc. Amer. Math. Soc. 151 (2023), arXiv:2209.03925.
The names in `__all__` are the supported library; `scoreseq.notation` explains the letters.
"""

from scoreseq.bijection import egz_to_pointed, phi, phi_inverse, pointed_to_egz
from scoreseq.egz import egz_to_subset, is_egz, subset_to_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.landau import is_score_sequence, landau_violation
from scoreseq.listing import egz_multisets, score_sequences, strong_score_sequences
from scoreseq.normalization import egz_to_score_sequence
from scoreseq.realization import realize
from scoreseq.rotation import good_shifts
from scoreseq.sequences import direct_sum, is_strong, shift, strong_summands
from scoreseq.tournament import Tournament
from scoreseq.triples import consistency, count_cyclic_triples

__version__ = "1.0.0"

__all__ = [
    "ScoreSeqError",
    "Tournament",
    "consistency",
    "count_cyclic_triples",
    "direct_sum",
    "egz_multisets",
    "egz_to_pointed",
    "egz_to_score_sequence",
    "egz_to_subset",
    "good_shifts",
    "is_egz",
    "is_score_sequence",
    "is_strong",
    "landau_violation",
    "phi",
    "phi_inverse",
    "pointed_to_egz",
    "realize",
    "score_sequences",
    "shift",
    "strong_score_sequences",
    "strong_summands",
    "subset_to_egz",
]
