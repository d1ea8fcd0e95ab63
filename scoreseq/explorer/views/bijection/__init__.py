"""Theorem 4 for one n."""
