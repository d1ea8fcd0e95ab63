"""The view `#/worksheet`: exercises that a teacher hands out as one link."""
