"""As in NumPy."""

from numpy.linalg import *
