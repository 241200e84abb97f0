"""NumPy."""

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries import datetime
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.numpy import calculus, joiners, options, shapes

_MEMBERS = {**joiners.MEMBERS, **datetime.OF_NUMPY}

LIBRARY = Library(
    guards={**options.GUARDS, **shapes.GUARDS},
    behaviours={**calculus.BEHAVIOURS, **shapes.BEHAVIOURS},
    conventions=Conventions(
        array_types=("NDArray", "ndarray", "ArrayLike"),
        transparent_decorators=("vectorize", "errstate"),
        views=("asarray", "ravel", "reshape", "squeeze", "transpose", "view", "T"),
        module_members={"numpy": lambda name, _: _MEMBERS.get(name)},
        numeric_classes=("numpy.ndarray",),
    ),
)
