"""EGZ multisets: what they are, and how they are counted."""
