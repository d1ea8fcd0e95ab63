"""Cross-tables: each player has a row and a column, and a cell tells how two players did."""
