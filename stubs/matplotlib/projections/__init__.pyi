"""Only `polar` carries units."""
