"""The HTML round a story."""
