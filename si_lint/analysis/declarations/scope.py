"""What reading an annotation needs to know of the place where it stands."""

from __future__ import annotations

from typing import Protocol

import libcst as cst

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.values.kinds import UNKNOWN, Value
from si_lint.analysis.values.places import SourceFile
from si_lint.source import syntax


class AnnotationScope(Protocol):
    @property
    def module(self) -> SourceFile: ...

    @property
    def conventions(self) -> Conventions: ...

    @property
    def self_type(self) -> Value:
        """What `Self` declares here."""

    @property
    def for_caller(self) -> bool:
        """Whether this is a body that is run with a caller's units."""

    def resolve(self, node: cst.Name | cst.Attribute) -> Value: ...

    def evaluate(self, node: cst.CSTNode) -> Value: ...

    def assigned(self, node: cst.CSTNode) -> tuple[AnnotationScope, cst.BaseExpression] | None:
        """The expression that a module's constant of this name stands for, and its scope."""


def resolved(scope: AnnotationScope, node: cst.BaseExpression) -> Value:
    """The value of a name or a dotted name. Any other expression is unknown."""
    if type(node) is cst.Name or (type(node) is cst.Attribute and syntax.dotted_name(node)):
        return scope.resolve(node)
    return UNKNOWN
