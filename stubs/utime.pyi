"""MicroPython's other name for `time`."""

from time import *
