"""Permalinks: how they are written and read, and what a name that was cut short means."""
