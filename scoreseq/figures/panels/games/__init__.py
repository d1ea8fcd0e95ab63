"""Pictures of who beat whom: arrows, cross-tables, and a tournament being built."""
