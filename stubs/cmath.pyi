"""Complex functions and constants."""

from _units import Pure, Radians, SquareRoot, U, behaviour

pi = 3.141592653589793
tau = 6.283185307179586
e = 2.718281828459045
inf = 1e999
nan = 1e999

def phase(z, /) -> Radians: ...
def polar(z: U, /) -> tuple[U, Radians]: ...
def rect(r: U, phi: Radians, /) -> U: ...
def sqrt(z: U, /) -> SquareRoot: ...
def isclose(a: U, b: U, **kwargs): ...
@behaviour("ignore")
def isfinite(z, /): ...

isinf = isfinite
isnan = isfinite

@behaviour("sine")
def sin(z, /): ...

tan = sin

@behaviour("cosine")
def cos(z, /): ...
def asin(z: Pure, /) -> Radians: ...

acos = asin
atan = asin

@behaviour("exponential")
def exp(z, /): ...
@behaviour("logarithm")
def log(z, base=..., /): ...
@behaviour("logarithm")
def log10(z, /): ...
def sinh(z: Pure, /) -> Pure: ...

cosh = sinh
tanh = sinh
asinh = sinh
acosh = sinh
atanh = sinh
