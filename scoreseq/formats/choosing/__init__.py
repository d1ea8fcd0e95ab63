"""Choosing among the readings of a file, and among its parts."""
