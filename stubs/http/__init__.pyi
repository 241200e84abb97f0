"""Only `client` carries units."""
