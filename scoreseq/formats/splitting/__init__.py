"""Text becomes rows of cells. Nothing here decides what a row or a column is for."""
