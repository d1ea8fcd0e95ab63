"""The console, where the reader runs Python of their own. Start with `running.py`."""
