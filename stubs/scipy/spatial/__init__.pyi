"""Only the rotations carry units."""
