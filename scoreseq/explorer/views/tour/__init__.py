"""The tour, and its parts."""
