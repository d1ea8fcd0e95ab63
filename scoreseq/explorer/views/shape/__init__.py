"""The shape of all scores: Lemmas 6–9 as a tiling."""
