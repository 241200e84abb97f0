"""Only `request` carries units."""
