"""Pictures of multisets and subsets modulo n: the clock, and what is drawn beside it."""
