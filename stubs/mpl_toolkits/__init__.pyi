"""Only `mplot3d` carries units."""
