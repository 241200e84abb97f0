"""NumPy."""

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.interpreter.arrays.matrices import declared_array
from si_lint.analysis.libraries import datetime
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.numpy import calculus, joiners, linalg, options, shapes

_MEMBERS = {**joiners.MEMBERS, **datetime.OF_NUMPY}

LIBRARY = Library(
    guards={**options.GUARDS, **shapes.GUARDS, **linalg.GUARDS},
    behaviours={**calculus.BEHAVIOURS, **shapes.BEHAVIOURS, **linalg.BEHAVIOURS},
    conventions=Conventions(
        array_types=("NDArray", "ndarray", "ArrayLike"),
        array_makers=(declared_array,),
        transparent_decorators=("vectorize", "errstate"),
        views=("asarray", "ravel", "reshape", "squeeze", "transpose", "view", "T"),
        module_members={"numpy": lambda name, _: _MEMBERS.get(name)},
        numeric_classes=("numpy.ndarray",),
    ),
)
