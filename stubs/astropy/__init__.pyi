"""Of astropy, only units, constants and angles are known."""
