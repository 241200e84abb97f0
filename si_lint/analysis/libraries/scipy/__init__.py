"""SciPy."""

from si_lint.analysis.libraries.library import Library
from si_lint.analysis.libraries.scipy import signal

LIBRARY = Library(guards=signal.GUARDS)
