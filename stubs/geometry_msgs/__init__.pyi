"""Only `msg` carries units."""
