"""The elementary functions of SymPy. Its symbols have a unit only where it is annotated."""

from _units import CubeRoot, Pure, Radians, SquareRoot, U, behaviour

pi = 3.141592653589793

@behaviour("sine")
def sin(arg): ...
@behaviour("sine")
def tan(arg): ...
@behaviour("cosine")
def cos(arg): ...
def cot(arg: Radians): ...

sec = cot
csc = cot

def asin(arg: Pure) -> Radians: ...

acos = asin
atan = asin

@behaviour("quadrature")
def atan2(y: U, x: U) -> Radians: ...
@behaviour("to_radians")
def rad(d): ...
@behaviour("to_degrees")
def deg(r): ...
@behaviour("logarithm")
def log(arg, base=...): ...

ln = log

@behaviour("exponential")
def exp(arg): ...
def sqrt(arg: U, evaluate=...) -> SquareRoot: ...
def cbrt(arg: U, evaluate=...) -> CubeRoot: ...
@behaviour("absolute")
def Abs(arg): ...
def Max(*args: U) -> U: ...

Min = Max

def rot_axis1(theta: Radians): ...

rot_axis2 = rot_axis1
rot_axis3 = rot_axis1
rot_ccw_axis1 = rot_axis1
rot_ccw_axis2 = rot_axis1
rot_ccw_axis3 = rot_axis1
