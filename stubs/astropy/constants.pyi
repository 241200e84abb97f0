"""The analysis knows the common constants as quantities."""
