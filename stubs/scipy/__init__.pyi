"""Only the subpackages carry units."""
