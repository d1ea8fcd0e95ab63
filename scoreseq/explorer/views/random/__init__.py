"""The view of typical sequences, and its parts."""
