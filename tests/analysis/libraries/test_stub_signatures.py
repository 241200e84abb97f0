"""Every stub names something that its library has, with the library's own parameters."""

import ast
import importlib
import inspect
import sys
from inspect import Parameter

import numpy
import pytest
import scipy.constants
from stub_reading import (
    LIBRARIES,
    TREES,
    behaviours,
    definitions,
    has_decorator,
    parameters,
    public_definitions,
    signatures,
)

from si_lint.analysis.libraries.results import BEHAVIOUR_NAMES

# Withdrawn from the libraries, but still called by code written for their older releases.
ABSENT = {
    "numpy.trapz",
    "scipy.integrate.cumtrapz",
    "scipy.integrate.simps",
    "scipy.integrate.trapz",
}
# MicroPython adds these to the standard library.
ABSENT |= {"asyncio.sleep_ms", "asyncio.wait_for_ms", "time.sleep_ms", "time.sleep_us"}
ABSENT |= {"time.ticks_add", "time.ticks_diff", "time.ticks_ms", "time.ticks_us"}
if sys.version_info < (3, 12):
    ABSENT.add("math.sumprod")
if sys.platform == "win32":
    ABSENT |= {"time.clock_getres", "time.clock_gettime", "time.clock_gettime_ns"}
    ABSENT |= {"select.poll", "signal.alarm", "signal.setitimer"}
if sys.platform != "linux":
    ABSENT |= {"select.epoll", "signal.sigtimedwait"}

# These are too large to install for a test, or do not run everywhere. They are compared where
# they are installed.
OPTIONAL = frozenset(
    "casadi curses cv2 jax numba pygame tkinter torch wpimath"
    " PyQt5 PyQt6 PySide2 PySide6 qtpy uasyncio utime"
    " builtin_interfaces geometry_msgs nav_msgs rclpy rospy sensor_msgs std_msgs".split()
)
# Compiled libraries whose functions may publish no signature.
COMPILED = {*sys.stdlib_module_names, "CoolProp", "cv2", "pygame", "PySide6", "wpimath"}
STARRED = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def of_kind(listed, *kinds):
    return [parameter for parameter in listed if parameter.kind in kinds]


def positional(listed):
    """The name of a positional-only parameter is no part of the interface, and varies."""
    return [
        "/" if parameter.kind is Parameter.POSITIONAL_ONLY else parameter.name
        for parameter in of_kind(listed, Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
    ]


def disagreement(stub, real):
    """Why a call would bind differently to the two lists of parameters, or None."""
    ours, theirs = positional(stub), positional(real)
    if of_kind(real, Parameter.VAR_POSITIONAL):
        theirs += ["/"] * (len(ours) - len(theirs))
    if ours != theirs[: len(ours)]:
        return f"{ours} does not start {theirs}"
    cut = theirs[len(ours) :]
    if (cut or of_kind(real, Parameter.VAR_POSITIONAL)) and not of_kind(
        stub, Parameter.VAR_POSITIONAL
    ):
        return "lacks *args"
    our_keywords = {parameter.name for parameter in of_kind(stub, Parameter.KEYWORD_ONLY)}
    their_keywords = {parameter.name for parameter in of_kind(real, Parameter.KEYWORD_ONLY)}
    if our_keywords - their_keywords - set(cut) and not of_kind(real, Parameter.VAR_KEYWORD):
        return f"{sorted(our_keywords - their_keywords)} are not keyword-only parameters"
    left_out = (their_keywords - our_keywords) | (set(cut) - {"/"})
    if (left_out or of_kind(real, Parameter.VAR_KEYWORD)) and not of_kind(
        stub, Parameter.VAR_KEYWORD
    ):
        return "lacks **kwargs"
    return None


def with_inherited(module, node):
    found = {}
    for base in node.bases:
        if parent := definitions(TREES[module]).get(getattr(base, "id", None)):
            found |= with_inherited(module, parent)
    return found | definitions(node)


def installed(module):
    if module.partition(".")[0] in OPTIONAL:
        return pytest.importorskip(module, exc_type=ImportError)
    return importlib.import_module(module)


def members(module):
    """Each function and method of a stub, with what holds the real one and its name there."""
    library = installed(module)
    for name, node in public_definitions(module).items():
        if f"{module}.{name}" in ABSENT:
            continue
        if isinstance(node, FUNCTIONS):
            yield from ((name, signature, library, name) for signature in signatures(node))
        elif isinstance(node, ast.ClassDef):
            real = getattr(library, name)
            # Some, such as `threading.Lock`, are functions that return an instance.
            arguments = ("HEOS", "Water") if name == "AbstractState" else ()
            owner = real if isinstance(real, type) else type(real(*arguments))
            for member, method in with_inherited(module, node).items():
                for signature in signatures(method) if isinstance(method, FUNCTIONS) else ():
                    yield f"{name}.{member}", signature, owner, member


def has_receiver(owner, node):
    return isinstance(owner, type) and not has_decorator(node, "staticmethod")


def real_parameters(owner, name):
    """Without `self` or `cls`; None for a function in C that does not publish its parameters."""
    constructs = name in ("__init__", "__new__")
    real = owner if constructs else getattr(owner, name)
    try:
        listed = list(inspect.signature(real).parameters.values())
    except ValueError:
        return None
    is_bound = constructs or inspect.ismodule(owner) or getattr(real, "__self__", None) is owner
    is_static = isinstance(inspect.getattr_static(owner, name, None), staticmethod)
    return listed if is_bound or is_static else listed[1:]


@pytest.mark.parametrize("module", LIBRARIES)
def test_names_exist(module):
    library = installed(module)
    missing = {
        f"{module}.{name}" for name in public_definitions(module) if not hasattr(library, name)
    }
    assert missing <= ABSENT


# The functions of torch publish no signatures.
@pytest.mark.parametrize("module", [name for name in LIBRARIES if not name.startswith("torch")])
def test_parameters_agree(module):
    faults = {}
    for label, node, owner, name in members(module):
        is_property = has_decorator(node, "property")
        assert is_property != callable(getattr(owner, name)), label
        if is_property:
            continue
        real = real_parameters(owner, name)
        if real is None:
            assert module.partition(".")[0] in COMPILED, label
        elif has_decorator(node, "overload") and real == of_kind(real, *STARRED):
            continue  # the library sorts out its arguments by hand
        elif fault := disagreement(parameters(node)[has_receiver(owner, node) :], real):
            faults[label] = fault
    assert faults == {}


@pytest.mark.parametrize("module", LIBRARIES)
def test_behaviours_and_their_parameters_exist(module):
    # The flag of `DataArray.copy`, which shares its stub with the method of an array.
    foreign = {("ndarray.copy", "data")}
    for label, node, _, _ in members(module):
        assert {name for name, *_ in behaviours(node)} <= BEHAVIOUR_NAMES, label
        known = {parameter.name for parameter in parameters(node)}
        named = {name for _, *names in behaviours(node) for name in names}
        assert {(label, name) for name in named - known} <= foreign


@pytest.mark.parametrize(
    ("stub", "agrees"),
    [
        ("a, /, b=..., c=..., *, d=...", True),
        ("a, /, *args, d=..., **kwargs", True),
        ("a, /, *args, c=..., **kwargs", True),
        ("a, /, c=..., b=..., *, d=...", False),
        ("a, b=..., c=..., *, d=...", False),
        ("a, /, b=..., c=..., d=...", False),
        ("a, /, b=..., **kwargs", False),
        ("a, /, b=..., c=...", False),
        ("a, /, *args, e=..., **kwargs", False),
    ],
)
def test_the_comparison_sees_each_kind_of_fault(stub, agrees):
    real = inspect.signature(lambda a, /, b=0, c=0, *, d=0: None).parameters.values()
    ours = parameters(ast.parse(f"def f({stub}): ...").body[0])
    assert (disagreement(ours, list(real)) is None) == agrees


def test_no_method_is_hidden_by_an_earlier_class():
    seen = set()
    for module, name in [("numpy", "ndarray"), ("pandas", "Series"), ("xarray", "DataArray")]:
        names = set(definitions(definitions(TREES[module])[name])) - {"__new__"}
        assert not names & seen
        seen |= names


def test_every_ufunc_has_a_stub():
    ufuncs = {name for name, value in vars(numpy).items() if isinstance(value, numpy.ufunc)}
    assert len(ufuncs) > 90
    assert ufuncs <= set(public_definitions("numpy"))


def test_scipy_constants_is_whole():
    withdrawn_submodules = {"codata", "constants"}
    names = set(scipy.constants.__all__) - withdrawn_submodules
    assert names == set(public_definitions("scipy.constants"))
