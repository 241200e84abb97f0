"""NumPy."""

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.numpy import calculus, options, shapes

LIBRARY = Library(
    guards={**options.GUARDS, **shapes.GUARDS},
    behaviours={**calculus.BEHAVIOURS, **shapes.BEHAVIOURS},
    conventions=Conventions(
        array_types=("NDArray", "ndarray", "ArrayLike"),
        transparent_decorators=("vectorize", "errstate"),
        numeric_classes=("numpy.ndarray",),
    ),
)
