"""Only the submodules carry units."""
