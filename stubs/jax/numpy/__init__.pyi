"""As in NumPy."""

from numpy import *
