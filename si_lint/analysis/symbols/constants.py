"""From the name of a module's constant to the expression that defines it."""

from __future__ import annotations

import libcst as cst

from si_lint.analysis.symbols.scopes import FROM_IMPORTS, Module
from si_lint.source import syntax

_MOST_REEXPORTS = 8


def definition_of(module: Module, name: str) -> tuple[Module, cst.BaseExpression] | None:
    """None unless the name is bound once, by a plain assignment or an import of one."""
    for _ in range(_MOST_REEXPORTS):
        bindings = module.names.bindings.get(name, ())
        if len(bindings) != 1:
            break
        statement, target = bindings[0]
        if type(statement) is cst.Assign and any(t.target is target for t in statement.targets):
            return module, statement.value
        if isinstance(statement, (cst.AnnAssign, cst.TypeAlias)) and statement.value:
            return module, statement.value
        if not (isinstance(statement, FROM_IMPORTS) and isinstance(target, cst.ImportAlias)):
            break
        source = module.loader.source_of(module, statement)
        if not isinstance(source, Module):
            break
        module, name = source, syntax.last_name(target.name)
    return None
