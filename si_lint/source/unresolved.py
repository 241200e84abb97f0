"""The imports of a file that lead nowhere. All that comes from them has an unknown unit."""

from typing import NamedTuple

from si_lint.source.imports import Import, imports_by_line
from si_lint.source.modules import ModuleFinder, ModuleLocation


class Unresolved(NamedTuple):
    line: int
    # As it is written, up to the first part that is missing.
    module: str


def unresolved_imports(finder: ModuleFinder, importer: ModuleLocation) -> list[Unresolved]:
    """In the order of the text. Raises SourceError."""
    found = (
        Unresolved(line, module)
        for line, statement in imports_by_line(finder.read(importer))
        if (module := _missing_part(finder, importer, statement))
    )
    return list(dict.fromkeys(found))


def _missing_part(finder: ModuleFinder, importer: ModuleLocation, statement: Import) -> str | None:
    name, level, member, _ = statement
    source = finder.find(name, importer, level)
    # A namespace package has no names of its own, so its member can only be a module.
    if source is not None and source.path is None and member not in (None, "*"):
        name = f"{name}.{member}".lstrip(".")
    if not finder.is_missing(name, importer, level):
        return None
    known = len(finder.trail(name, importer, level)) - bool(level)
    return "." * level + ".".join(name.split(".")[:known])
