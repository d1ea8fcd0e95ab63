"""A view's input: reading it from the link, explaining why it is refused, and changing it."""
