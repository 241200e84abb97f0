"""The mypy plugin: `plugins = ["si_lint.mypy"]`."""

from __future__ import annotations

import re

# mypy drops its cache when the `__version__` of a plugin's module changes.
from si_lint.version import __version__ as __version__

_OLDEST_MYPY = (1, 19)
_INSTALL = "pip install 'mypy>=1.19'"

# mypy shows an error of import as one line, and any later one as a traceback.
try:
    from mypy.version import __version__ as _mypy_version
except ImportError:
    raise ImportError(f"si-lint's plugin needs mypy: {_INSTALL}") from None
if tuple(map(int, re.findall(r"\d+", _mypy_version)[:2])) < _OLDEST_MYPY:
    raise ImportError(f"mypy {_mypy_version} is too old for si-lint's plugin: {_INSTALL}")


def plugin(version: str) -> type:
    from si_lint._plugins.mypy_plugin import UnitsPlugin

    return UnitsPlugin
