"""Journeys through the site in Firefox and WebKit, for `build.py engines`.

A journey takes an `Engine` and a fresh `Host`, and yields the name of each stage once it has
checked it.
"""
