"""MicroPython's other name for `asyncio`."""

from asyncio import *
