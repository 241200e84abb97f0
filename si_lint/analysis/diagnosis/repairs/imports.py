"""How a fix can spell π in a module, and where the import goes that it may need."""

from __future__ import annotations

import math

import libcst as cst

from si_lint.analysis.symbols.scopes import Module
from si_lint.source import syntax
from si_lint.source.spans import Edit, Span

_HOMES_OF_PI = ("math", "numpy", "scipy.constants")


def spellings_of_pi(module: Module) -> list[tuple[str, str]]:
    """Each imported name through which the module has π, with the spelling. The best is first."""
    at_top = {s for line in module.source.statements for s in _simple_statements(line)}
    found = []
    for name, ((statement, alias), *others) in module.names.bindings.items():
        if others or statement not in at_top or not isinstance(alias, cst.ImportAlias):
            continue
        source, imported = getattr(statement, "module", None), syntax.dotted_name(alias.name)
        if isinstance(statement, cst.Import) and imported in ("math", "numpy"):
            found.append((imported, name, f"{name}.pi"))
        elif imported == "pi" and syntax.dotted_name(source) in _HOMES_OF_PI:
            found.append(("", name, name))
    return [(name, spelling) for _, name, spelling in sorted(found)]


def pi_for(
    module: Module, spellings: list[tuple[str, str]], hidden: frozenset[str]
) -> tuple[str, str | None]:
    """How π is written where these names are local, and the import that this needs, if any."""
    for name, spelling in spellings:
        if name not in hidden:
            return spelling, None
    if "math" not in hidden and "math" not in module.names.bindings:
        return "math.pi", "import math"
    return repr(math.pi), None


def _simple_statements(line: cst.CSTNode) -> tuple[cst.CSTNode, ...]:
    return tuple(line.body) if isinstance(line, cst.SimpleStatementLine) else ()


def import_edit(module: Module, statement: str) -> Edit:
    """Insert an import after the docstring and any `from __future__`."""
    for number, line in enumerate(module.source.statements):
        first = (*_simple_statements(line), line)[0]
        is_docstring = isinstance(first, cst.Expr) and isinstance(first.value, cst.BaseString)
        is_future = syntax.dotted_name(getattr(first, "module", None)) == "__future__"
        if not (is_future or (is_docstring and number == 0)):
            start = module.source.span((*getattr(first, "decorators", ()), first)[0]).line
            return Edit(Span(start, 1, start, 1), statement + "\n")
    raise AssertionError("a module with a finding has a statement")
