"""A static checker of physical units."""
