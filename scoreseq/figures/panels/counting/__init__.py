"""Pictures of the bijection as a whole, and of the recursion that it proves."""
