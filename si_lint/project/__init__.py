"""Checking the files of a project. `engine.py` is the entry point for every host."""
