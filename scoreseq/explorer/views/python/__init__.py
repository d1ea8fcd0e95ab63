"""The console: the reader's own Python, run in a worker."""
