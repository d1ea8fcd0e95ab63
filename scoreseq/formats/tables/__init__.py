"""The readers of tables. Each looks at the same rows, and proposes a reading if it has one."""
