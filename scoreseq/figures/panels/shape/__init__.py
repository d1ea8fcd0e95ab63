"""The shape of all score vectors: a hexagon for three players, and a solid for four."""
