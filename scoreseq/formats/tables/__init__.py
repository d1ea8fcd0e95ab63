"""Results in rows and columns: cross-tables and lists of games."""
