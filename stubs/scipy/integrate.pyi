"""Integrals of samples and of functions, and differential equations."""

from _units import X, XTimesY, Y, behaviour

@behaviour("total")
@behaviour("spread", "x", "dx")
def trapezoid(y: Y, x: X = ..., dx: X = ..., axis=...) -> XTimesY: ...
@behaviour("total")
@behaviour("spread", "x", "dx")
def cumulative_trapezoid(y: Y, x: X = ..., dx: X = ..., *args, **kwargs) -> XTimesY: ...
@behaviour("total")
@behaviour("spread", "x", "dx")
def simpson(y: Y, x: X = ..., *, dx: X = ..., axis=...) -> XTimesY: ...
@behaviour("total")
def cumulative_simpson(y: Y, *, x: X = ..., dx: X = ..., **kwargs) -> XTimesY: ...

trapz = trapezoid
cumtrapz = cumulative_trapezoid
simps = trapezoid

@behaviour("total")
def romb(y: Y, dx: X = ..., *args, **kwargs) -> XTimesY: ...
@behaviour("plain_without", "full_output", "weight")
@behaviour("integral")
def quad(
    func,
    a: X,
    b: X,
    args=...,
    full_output=...,
    epsabs=...,
    epsrel=...,
    limit=...,
    points: X = ...,
    weight=...,
    *rest,
    **kwargs,
): ...
@behaviour("integral")
def fixed_quad(func, a: X, b: X, args=..., n=...): ...
def quad_vec(f, a: X, b: X, *args, **kwargs): ...
def dblquad(func, a: X, b: X, gfun, hfun, *args, **kwargs): ...
def tplquad(func, a: X, b: X, gfun, hfun, qfun, rfun, *args, **kwargs): ...

# The steps reach the method through `**options`.
@behaviour("initial_value_problem")
def solve_ivp(
    fun,
    t_span: X,
    y0,
    method=...,
    t_eval: X = ...,
    dense_output=...,
    events=...,
    vectorized=...,
    args=...,
    *,
    first_step: X = ...,
    max_step: X = ...,
    **options,
): ...
@behaviour("odeint")
def odeint(
    func,
    y0,
    t: X,
    args=...,
    Dfun=...,
    col_deriv=...,
    full_output=...,
    ml=...,
    mu=...,
    rtol=...,
    atol=...,
    tcrit: X = ...,
    h0: X = ...,
    hmax: X = ...,
    hmin: X = ...,
    *rest,
    **kwargs,
): ...
