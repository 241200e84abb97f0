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
    @behaviour("values_and_indices")
    def topk(self, *args, **kwargs): ...

    kthvalue = topk

    # A method that ends in `_` changes its tensor. One that is not listed keeps the unit.
    @behaviour("in_place")
    def add_(self, *args, **kwargs): ...

    sub_ = add_
    subtract_ = add_
    mul_ = add_
    multiply_ = add_
    div_ = add_
    divide_ = add_
    pow_ = add_
    sqrt_ = add_
    square_ = add_
    reciprocal_ = add_
    neg_ = add_
    deg2rad_ = add_
    rad2deg_ = add_
    sin_ = add_
    cos_ = add_
    tan_ = add_
    asin_ = add_
    acos_ = add_
    atan_ = add_
    tanh_ = add_
    exp_ = add_
    log_ = add_
    log10_ = add_
    sign_ = add_
    clamp_ = add_
    clip_ = add_
    cumsum_ = add_

    @behaviour("overwritten")
    def copy_(self, *args, **kwargs): ...

    set_ = copy_
    fill_ = copy_
    zero_ = copy_
    apply_ = copy_
    map_ = copy_
    map2_ = copy_
    true_divide_ = copy_
    floor_divide_ = copy_
    float_power_ = copy_
    rsqrt_ = copy_
    negative_ = copy_
    ldexp_ = copy_
    cumprod_ = copy_
    sgn_ = copy_
    sigmoid_ = copy_
    logit_ = copy_
    sinc_ = copy_
    sinh_ = copy_
    cosh_ = copy_
    asinh_ = copy_
    acosh_ = copy_
    atanh_ = copy_
    arcsin_ = copy_
    arccos_ = copy_
    arctan_ = copy_
    arcsinh_ = copy_
    arccosh_ = copy_
    arctanh_ = copy_
    atan2_ = copy_
    arctan2_ = copy_
    exp2_ = copy_
    expm1_ = copy_
    log2_ = copy_
    log1p_ = copy_
    xlogy_ = copy_
    erf_ = copy_
    erfc_ = copy_
    erfinv_ = copy_
    lgamma_ = copy_
    digamma_ = copy_
    heaviside_ = copy_
    renorm_ = copy_
    addmm_ = copy_
    addmv_ = copy_
    addr_ = copy_
    addbmm_ = copy_
    baddbmm_ = copy_
    eq_ = copy_
    ne_ = copy_
    lt_ = copy_
    le_ = copy_
    gt_ = copy_
    ge_ = copy_
    less_ = copy_
    less_equal_ = copy_
    greater_ = copy_
    greater_equal_ = copy_
    not_equal_ = copy_
    normal_ = copy_
    uniform_ = copy_
    random_ = copy_
    bernoulli_ = copy_
    exponential_ = copy_
    cauchy_ = copy_
    geometric_ = copy_
    log_normal_ = copy_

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

def angle(input, *args, **kwargs) -> Radians: ...
def polar(abs, angle: Radians, **kwargs): ...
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
@behaviour("scaled_by_alpha")
def add(input, other, *args, alpha=..., **kwargs): ...
@behaviour("subtract")
@behaviour("scaled_by_alpha")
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
median = max
nanmedian = max

@behaviour("values_and_indices")
def sort(input, *args, **kwargs): ...

topk = sort
kthvalue = sort
mode = sort
cummax = sort
cummin = sort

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
