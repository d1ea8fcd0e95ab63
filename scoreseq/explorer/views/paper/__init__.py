"""The view of the paper's statements, and its parts."""
