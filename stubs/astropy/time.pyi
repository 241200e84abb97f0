"""The analysis knows what `Time` and `TimeDelta` take a bare number for."""
