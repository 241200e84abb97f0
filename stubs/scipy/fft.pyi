"""Discrete Fourier transforms."""

from _units import CyclesPerX, U, X, behaviour

def fftfreq(n, d: X = ..., **kwargs) -> CyclesPerX: ...

rfftfreq = fftfreq

def fftshift(x: U, axes=...) -> U: ...

ifftshift = fftshift

# The inverse transforms stay unknown: they may give back temperatures or their differences.
@behaviour("spread")
def fft(x: U, *args, **kwargs) -> U: ...

rfft = fft
fft2 = fft
rfft2 = fft
fftn = fft
rfftn = fft
dct = fft
dst = fft
dctn = fft
dstn = fft
