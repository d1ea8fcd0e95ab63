"""What a view returns, and how a link leads to it. Start with `story.py`, then `state.py`."""
