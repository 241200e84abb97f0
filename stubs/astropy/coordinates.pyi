"""The analysis knows angles and distances as quantities."""
