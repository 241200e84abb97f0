"""Coordinates are in whatever unit they were given. Only the angles of `affinity` are fixed."""
