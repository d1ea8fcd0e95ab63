"""Formats that have a grammar of their own, and so need no guess at rows and columns."""
