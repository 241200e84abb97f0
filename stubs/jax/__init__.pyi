"""Transformations of functions."""

from _units import behaviour

@behaviour("same")
def jit(fun=..., /, **kwargs): ...
@behaviour("grad")
def grad(fun, argnums=..., has_aux=..., *args, **kwargs): ...

jacfwd = grad
jacrev = grad
jacobian = grad

@behaviour("hessian")
def hessian(fun, argnums=..., has_aux=..., *args, **kwargs): ...
@behaviour("value_and_grad")
def value_and_grad(fun, argnums=..., has_aux=..., *args, **kwargs): ...
