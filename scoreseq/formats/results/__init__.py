"""What the readers found, and the checks that make a tournament or a league of it."""
