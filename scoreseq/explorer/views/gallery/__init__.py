"""The gallery of all score sequences of one length, and its parts."""
