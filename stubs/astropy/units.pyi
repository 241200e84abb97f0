"""The analysis reads each name here as a unit object."""
