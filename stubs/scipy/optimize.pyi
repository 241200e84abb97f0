"""Roots, minima and fits. The function is run with the unit of the start or of the bounds."""

from _units import X, behaviour

@behaviour("solution")
@behaviour("spread", "xtol")
def brentq(
    f, a: X, b: X, args=..., xtol: X = ..., rtol=..., maxiter=..., full_output=..., disp=...
): ...

brenth = brentq
ridder = brentq
bisect = brentq

@behaviour("solution")
@behaviour("spread", "xtol")
def toms748(
    f, a: X, b: X, args=..., k=..., xtol: X = ..., rtol=..., maxiter=..., full_output=..., disp=...
): ...
@behaviour("solution")
def newton(
    func,
    x0,
    fprime=...,
    args=...,
    tol=...,
    maxiter=...,
    fprime2=...,
    x1=...,
    rtol=...,
    full_output=...,
    disp=...,
): ...
@behaviour("solution")
def fsolve(func, x0, args=..., fprime=..., full_output=..., *rest, **kwargs): ...
@behaviour("solution")
def fixed_point(func, x0, args=..., *rest, **kwargs): ...
@behaviour("solution")
def fmin(
    func,
    x0,
    args=...,
    xtol=...,
    ftol=...,
    maxiter=...,
    maxfun=...,
    full_output=...,
    disp=...,
    retall=...,
    *rest,
    **kwargs,
): ...
@behaviour("solution")
@behaviour("spread", "xtol")
def fminbound(
    func, x1: X, x2: X, args=..., xtol: X = ..., maxfun=..., full_output=..., disp=...
): ...
@behaviour("optimum")
def root(fun, x0, args=..., method=..., jac=..., *rest, **kwargs): ...
@behaviour("optimum")
def root_scalar(
    f,
    args=...,
    method=...,
    bracket: X = ...,
    fprime=...,
    fprime2=...,
    x0: X = ...,
    x1: X = ...,
    *rest,
    **kwargs,
): ...
@behaviour("optimum")
def minimize(fun, x0, args=..., method=..., jac=..., *rest, **kwargs): ...
@behaviour("optimum")
def minimize_scalar(fun, bracket: X = ..., bounds: X = ..., args=..., *rest, **kwargs): ...
@behaviour("optimum")
def least_squares(fun, x0, *rest, **options): ...
@behaviour("curve_fit")
def curve_fit(f, xdata, ydata, p0=..., *rest, **kwargs): ...
