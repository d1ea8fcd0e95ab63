"""All the HTML of the page, of its dialogs and of exported files.

Start with `shell.py`, which puts the page together.
"""
