"""A static checker of physical units."""

# Spelled out, because importing `typing` would slow the start of every command.
TYPE_CHECKING = False

__all__ = ["Finding", "check_paths", "check_source", "parse_unit"]

if TYPE_CHECKING:
    from si_lint.project.api import check_paths, check_source
    from si_lint.rules.findings import Finding
    from si_lint.units.parser import parse_unit
else:
    _HOMES = {
        "Finding": "si_lint.rules.findings",
        "check_paths": "si_lint.project.api",
        "check_source": "si_lint.project.api",
        "parse_unit": "si_lint.units.parser",
    }

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'si_lint' has no attribute {name!r}")
        from importlib import import_module

        return getattr(import_module(_HOMES[name]), name)

    def __dir__():
        return __all__
