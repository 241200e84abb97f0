"""Only `QtCore` carries units."""
