"""As in NumPy."""

from numpy.fft import *
