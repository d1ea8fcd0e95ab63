"""Everything that the page shows, worked out from its link.

There are three ways in: `bridge.py` answers the page, `jobs.py` answers a worker, and `drawing.py`
answers the library's `draw`. docs/architecture.md explains the sub-packages.
"""
