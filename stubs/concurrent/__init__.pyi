"""Only `futures` carries units."""
