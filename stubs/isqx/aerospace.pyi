"""The analysis reads each name here as a unit object or a kind of quantity."""
