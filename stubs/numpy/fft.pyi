"""Discrete Fourier transforms."""

from _units import CyclesPerX, U, X, behaviour

def fftfreq(n, d: X = ..., device=...) -> CyclesPerX: ...

rfftfreq = fftfreq

def fftshift(x: U, axes=...) -> U: ...

ifftshift = fftshift

@behaviour("spread")
def fft(a: U, *args, **kwargs) -> U: ...

rfft = fft
fft2 = fft
rfft2 = fft
fftn = fft
rfftn = fft

@behaviour("any_zero")
def ifft(a: U, *args, **kwargs) -> U: ...

irfft = ifft
ifft2 = ifft
irfft2 = ifft
ifftn = ifft
irfftn = ifft
