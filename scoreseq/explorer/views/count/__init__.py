"""The view `#/count`: the exact counts at one n, and how they grow."""
