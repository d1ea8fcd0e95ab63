"""The view of one tournament, and its parts."""
