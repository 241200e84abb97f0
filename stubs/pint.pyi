"""The analysis knows the registry and the quantities of Pint by itself."""
