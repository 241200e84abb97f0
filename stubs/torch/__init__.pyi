"""Tensors, and the functions of them that have a counterpart in NumPy."""

from _units import Inverse, Pure, Radians, Squared, SquareRoot, U, X, XTimesY, Y, behaviour

pi = 3.141592653589793
e = 2.718281828459045
inf = 1e999
nan = 1e999

# The methods that an array has too are found in NumPy's stub.
class Tensor:
    @behaviour("each_slot")
    def sqrt(self: U, *args, **kwargs) -> SquareRoot: ...
    @behaviour("each_slot")
    def square(self: U, *args, **kwargs) -> Squared: ...
    def reciprocal(self: U, *args, **kwargs) -> Inverse: ...
    @behaviour("absolute")
    @behaviour("each_slot")
    @behaviour("measure")
    def abs(self, *args, **kwargs): ...
    @behaviour("negative")
    @behaviour("each_slot")
    def neg(self, *args, **kwargs): ...
    @behaviour("each_slot")
    def floor(self: U, *args, **kwargs) -> U: ...

    ceil = floor

    @behaviour("keeps_slots")
    def clone(self: U, *args, **kwargs) -> U: ...

    detach = clone
    cpu = clone
    cuda = clone
    numpy = clone
    contiguous = clone
    float = clone
    double = clone
    requires_grad_ = clone

    def unsqueeze(self: U, *args, **kwargs) -> U: ...

    permute = unsqueeze
    expand = unsqueeze
    expand_as = unsqueeze
    view_as = unsqueeze
    reshape_as = unsqueeze
    roll = unsqueeze
    flip = unsqueeze

    def sign(self, *args, **kwargs) -> Pure: ...
    @behaviour("sine")
    def sin(self, *args, **kwargs): ...

    tan = sin

    @behaviour("cosine")
    def cos(self, *args, **kwargs): ...
    def asin(self: Pure, *args, **kwargs) -> Radians: ...

    acos = asin
    atan = asin

    def tanh(self: Pure, *args, **kwargs) -> Pure: ...
    @behaviour("to_radians")
    def deg2rad(self, *args, **kwargs): ...
    @behaviour("to_degrees")
    def rad2deg(self, *args, **kwargs): ...
    @behaviour("exponential")
    def exp(self, *args, **kwargs): ...
    @behaviour("logarithm")
    def log(self, *args, **kwargs): ...
    @behaviour("common_logarithm")
    def log10(self, *args, **kwargs): ...
    @behaviour("power")
    def pow(self, exponent, *args, **kwargs): ...
    @behaviour("cross")
    def cross(self, other, *args, **kwargs): ...
    @behaviour("total")
    def matmul(self: X, other: Y, *args, **kwargs) -> XTimesY: ...
    @behaviour("each_slot")
    def clamp(self: U, min: U = ..., max: U = ..., *args, **kwargs) -> U: ...
    @behaviour("along_an_axis")
    @behaviour("measure")
    def amax(self: U, dim=..., *args, **kwargs) -> U: ...

    amin = amax

    @behaviour("spread")
    @behaviour("norm")
    @behaviour("measure")
    def norm(self: U, p=..., *args, **kwargs) -> U: ...
    @behaviour("count")
    def numel(self, *args, **kwargs): ...
    @behaviour("moved")
    @behaviour("keeps_slots")
    def to(self: U, *args, **kwargs) -> U: ...
    @behaviour("converts_type")
    def view(self: U, dtype=..., *args, **kwargs) -> U: ...
    @behaviour("overwritten")
    def mul_(self, *args, **kwargs): ...

    div_ = mul_
    pow_ = mul_
    sqrt_ = mul_
    square_ = mul_
    reciprocal_ = mul_
    copy_ = mul_
    fill_ = mul_
    zero_ = mul_
    deg2rad_ = mul_
    rad2deg_ = mul_

@behaviour("each_slot")
def sqrt(input: U, *args, **kwargs) -> SquareRoot: ...
@behaviour("each_slot")
def square(input: U, *args, **kwargs) -> Squared: ...
def reciprocal(input: U, *args, **kwargs) -> Inverse: ...
@behaviour("absolute")
@behaviour("each_slot")
@behaviour("measure")
def abs(input, *args, **kwargs): ...

absolute = abs

@behaviour("negative")
@behaviour("each_slot")
def neg(input, *args, **kwargs): ...

negative = neg

@behaviour("each_slot")
def floor(input: U, *args, **kwargs) -> U: ...

ceil = floor
round = floor
trunc = floor

@behaviour("keeps_slots")
def clone(input: U, *args, **kwargs) -> U: ...

detach = clone
nan_to_num = clone

def squeeze(input: U, *args, **kwargs) -> U: ...

unsqueeze = squeeze
reshape = squeeze
flatten = squeeze
permute = squeeze
transpose = squeeze
roll = squeeze
flip = squeeze
tile = squeeze
relu = squeeze

def sign(input, *args, **kwargs) -> Pure: ...
@behaviour("sine")
def sin(input, *args, **kwargs): ...

tan = sin

@behaviour("cosine")
def cos(input, *args, **kwargs): ...
def asin(input: Pure, *args, **kwargs) -> Radians: ...

acos = asin
atan = asin
arcsin = asin
arccos = asin
arctan = asin

@behaviour("quadrature")
def atan2(input: U, other: U, *args, **kwargs) -> Radians: ...

arctan2 = atan2

def sinh(input: Pure, *args, **kwargs) -> Pure: ...

cosh = sinh
tanh = sinh

@behaviour("to_radians")
def deg2rad(input, *args, **kwargs): ...
@behaviour("to_degrees")
def rad2deg(input, *args, **kwargs): ...
@behaviour("exponential")
def exp(input, *args, **kwargs): ...

expm1 = exp

@behaviour("logarithm")
def log(input, *args, **kwargs): ...
@behaviour("common_logarithm")
def log10(input, *args, **kwargs): ...
@behaviour("logarithm_of_one_plus")
def log1p(input, *args, **kwargs): ...

log2 = log

@behaviour("add")
@behaviour("plain_without", "alpha")
def add(input, other, *args, alpha=..., **kwargs): ...
@behaviour("subtract")
@behaviour("plain_without", "alpha")
def sub(input, other, *args, alpha=..., **kwargs): ...

subtract = sub

@behaviour("multiply")
def mul(input, other, *args, **kwargs): ...

multiply = mul

@behaviour("multiply")
def outer(input, vec2, **kwargs): ...
@behaviour("divide")
def div(input, other, *args, **kwargs): ...

divide = div

@behaviour("power")
def pow(input, exponent, *args, **kwargs): ...
@behaviour("remainder")
def remainder(input, other, *args, **kwargs): ...

fmod = remainder

@behaviour("hypot")
def hypot(input, other, *args, **kwargs): ...
@behaviour("cross")
def cross(input, other, *args, **kwargs): ...
@behaviour("total")
def matmul(input: X, other: Y, *args, **kwargs) -> XTimesY: ...

inner = matmul

@behaviour("total")
def dot(input: X, tensor: Y, **kwargs) -> XTimesY: ...
@behaviour("total")
def mv(input: X, vec: Y, **kwargs) -> XTimesY: ...
@behaviour("total")
def mm(input: X, mat2: Y, *args, **kwargs) -> XTimesY: ...

bmm = mm

@behaviour("each_slot")
def maximum(input: U, other: U, *args, **kwargs) -> U: ...

minimum = maximum

@behaviour("each_slot")
def clamp(input: U, min: U = ..., max: U = ..., *args, **kwargs) -> U: ...

clip = clamp

@behaviour("total")
@behaviour("along_an_axis")
@behaviour("measure")
def sum(input: U, dim=..., *args, **kwargs) -> U: ...

nansum = sum

@behaviour("total")
def cumsum(input: U, dim, *args, **kwargs) -> U: ...
@behaviour("along_an_axis")
@behaviour("measure")
def mean(input: U, dim=..., *args, **kwargs) -> U: ...

nanmean = mean
amax = mean
amin = mean

@behaviour("with_indices")
@behaviour("measure")
def max(input: U, dim=..., *args, **kwargs) -> U: ...

min = max

@behaviour("spread")
@behaviour("measure")
def std(input: U, *args, **kwargs) -> U: ...
@behaviour("spread")
def var(input: U, *args, **kwargs) -> Squared: ...
@behaviour("spread")
def diff(input: U, *args, **kwargs) -> U: ...
@behaviour("spread")
@behaviour("norm")
@behaviour("measure")
def norm(input: U, p=..., *args, **kwargs) -> U: ...
@behaviour("index")
def argmax(input, *args, **kwargs): ...

argmin = argmax

@behaviour("count")
def numel(input, *args, **kwargs): ...
@behaviour("blank_like")
def zeros_like(input, *args, **kwargs): ...

empty_like = zeros_like

@behaviour("ones")
def ones_like(input, *args, **kwargs): ...
@behaviour("chosen")
def where(condition, input: U = ..., other: U = ..., **kwargs) -> U: ...
@behaviour("spread", "atol")
def isclose(input: U, other: U, rtol=..., atol: U = ..., equal_nan=...): ...

allclose = isclose

@behaviour("total")
@behaviour("spread", "x", "dx")
def trapezoid(y: Y, x: X = ..., *, dx: X = ..., dim=...) -> XTimesY: ...

trapz = trapezoid
cumulative_trapezoid = trapezoid

# Creation
@behaviour("array")
def tensor(data, *args, **kwargs): ...

as_tensor = tensor
from_numpy = tensor

@behaviour("blank")
@behaviour("lengths")
def zeros(*size, **kwargs): ...

empty = zeros

@behaviour("ones")
def ones(*size, **kwargs): ...
def full(size, fill_value: U, **kwargs) -> U: ...
def full_like(input, fill_value: U, **kwargs) -> U: ...
@behaviour("spread", "step")
def arange(start: U = ..., end: U = ..., step: U = ..., **kwargs) -> U: ...
def linspace(start: U, end: U, steps, **kwargs) -> U: ...
@behaviour("meshgrid")
def meshgrid(*tensors, indexing=...): ...
@behaviour("stack")
def stack(tensors, dim=..., **kwargs): ...
@behaviour("concatenate")
def cat(tensors, dim=..., **kwargs): ...

concat = cat
concatenate = cat
