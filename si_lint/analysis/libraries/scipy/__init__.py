"""SciPy."""

from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.scipy import integrate, interpolate, optimize, signal

LIBRARY = Library(
    guards=signal.GUARDS,
    behaviours={**integrate.BEHAVIOURS, **interpolate.BEHAVIOURS, **optimize.BEHAVIOURS},
)
