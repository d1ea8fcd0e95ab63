"""The view of the counts, and its parts."""
