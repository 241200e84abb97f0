"""How a fix can spell π in a module, and where the import goes that it may need."""

from __future__ import annotations

import math

import libcst as cst

from si_lint.analysis.symbols.scopes import Module
from si_lint.source import syntax
from si_lint.source.spans import Edit, Span


def spelling_of_pi(module: Module, hidden: frozenset[str]) -> tuple[str, str | None]:
    """How π is written in a module, and the import that this needs, if any."""
    bindings = module.names.bindings
    at_top = {s for line in module.source.statements for s in _simple_statements(line)}
    spellings = []
    for name, ((statement, alias), *others) in bindings.items():
        if (
            others
            or name in hidden
            or statement not in at_top
            or not isinstance(alias, cst.ImportAlias)
        ):
            continue
        source, imported = getattr(statement, "module", None), syntax.dotted_name(alias.name)
        if source is None and isinstance(statement, cst.Import) and imported in ("math", "numpy"):
            spellings.append((imported, f"{name}.pi"))
        elif imported == "pi" and syntax.dotted_name(source) in (
            "math",
            "numpy",
            "scipy.constants",
        ):
            spellings.append(("", name))
    if spellings:
        return min(spellings)[1], None
    if "math" not in hidden and "math" not in bindings:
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
