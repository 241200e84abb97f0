"""Of astropy, only units, constants, angles and times are known."""
