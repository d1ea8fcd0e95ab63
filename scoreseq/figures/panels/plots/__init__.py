"""Plots with axes: the counts, random samples, and the numbers that a reader plots."""
