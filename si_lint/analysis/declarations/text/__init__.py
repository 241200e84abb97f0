"""Units that are stated in words: docstrings, comments, names and labels."""
