"""Exercises to hand out as one link."""
