"""The view of Lemmas 6–8. Its words are in story.txt."""
