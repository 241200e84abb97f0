"""The LibCST pass that carries units through a program."""
