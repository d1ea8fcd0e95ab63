"""The view of Φ⁻¹. Its words are in story.txt."""
