"""The view of Lemma 9, and its parts."""
