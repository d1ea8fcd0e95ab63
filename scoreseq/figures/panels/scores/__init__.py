"""Pictures of a list of scores: the grid, the gap curve, and the shifts of the list."""
