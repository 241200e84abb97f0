"""Finding, decoding and parsing source files."""
