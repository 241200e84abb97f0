"""Walks a module for the places that can safely take a unit."""

from __future__ import annotations

import re
from collections.abc import Iterator

import libcst as cst

from si_lint.adoption import hazards
from si_lint.adoption.module_text import ModuleText
from si_lint.adoption.signatures import Signature
from si_lint.adoption.slots import Slot
from si_lint.adoption.variables import Assignment, sole_target, variable_slot
from si_lint.source import syntax

_MAY_BE_READ = "a decorator or other code may read its annotations"
_ATTRIBUTE_STORE = re.compile(r"\.(\w++) *+[-+*/]?=(?!=)")


def find_slots(view: ModuleText) -> list[Slot]:
    """In the order of the text. Function bodies are skipped, except those of constructors."""
    slots = (slot for slot in _Survey(view).module() if slot and not _is_in_glossary(view, slot))
    return sorted(slots, key=lambda slot: slot.name_span)


def _is_in_glossary(view: ModuleText, slot: Slot) -> bool:
    """An annotation made from text would override the entry, which outranks all text."""
    glossary = view.module.glossary
    if glossary is None or slot.kind == "result":
        return False
    return bool(glossary.entry_for(view.source.text_at(slot.name_span).rpartition(".")[2]))


class _Survey:
    def __init__(self, view: ModuleText) -> None:
        self._view = view
        self._watched = hazards.names_read_at_run_time(view.code)
        self._stored_attributes = frozenset(_ATTRIBUTE_STORE.findall(view.code))
        self._classes = {
            name: first.statement
            for name, (first, *others) in view.module.names.bindings.items()
            if isinstance(first.statement, cst.ClassDef) and not others
        }

    def module(self) -> Iterator[Slot | None]:
        view = self._view
        for statement in syntax.statements_in(view.source.statements):
            yield from self._definition(statement, None)
            target = sole_target(statement)
            if isinstance(statement, Assignment) and type(target) is cst.Name:
                name = target.value
                if len(view.binders(name)) == 1 and name not in view.module.assigned_as_global:
                    yield variable_slot(view, statement, None)

    def _definition(self, node: cst.CSTNode, owner: cst.ClassDef | None) -> Iterator[Slot | None]:
        view = self._view
        if isinstance(node, cst.FunctionDef):
            signature, name = Signature(view, node, owner), node.name.value
            if name not in self._watched and self._is_safe(node):
                yield from signature.slots()
            elif signature.states_units():
                view.omit(node.name, f"`{name}`", _MAY_BE_READ)
        elif isinstance(node, cst.ClassDef):
            if node.name.value not in self._watched and hazards.is_class_safe(node):
                yield from self._class(node)
            else:
                view.omit(node.name, f"`{node.name.value}`", _MAY_BE_READ)

    def _is_safe(self, node: cst.FunctionDef) -> bool:
        return hazards.is_function_safe(node) and not self._view.has_signature_comment(node)

    def _class(self, node: cst.ClassDef) -> Iterator[Slot | None]:
        statements = syntax.statements_in(node.body.body)
        bindings = self._view.scopes[node].bindings
        # An unknown base or metaclass may make anything of the annotations in the class's body.
        has_fields = hazards.has_known_bases(node, self._classes, or_records=True)
        for statement in statements:
            yield from self._definition(statement, node)
            target = sole_target(statement)
            if isinstance(statement, Assignment) and type(target) is cst.Name:
                if has_fields and len(bindings[target.value]) == 1:
                    yield self._field(node, statement, target.value)
            elif isinstance(statement, cst.FunctionDef) and statement.name.value == "__init__":
                if self._is_safe(statement):
                    yield from self._attributes(node, statement, set(bindings))

    def _field(self, owner: cst.ClassDef, statement: Assignment, name: str) -> Slot | None:
        # Without `ClassVar`, a model that mixes this class in would gain a field.
        is_constant = hazards.has_known_bases(owner, self._classes, or_records=False)
        is_constant &= name not in self._stored_attributes
        form = ": {ClassVar}[{}]" if is_constant else None
        return variable_slot(self._view, statement, owner, form)

    def _attributes(
        self,
        owner: cst.ClassDef,
        constructor: cst.FunctionDef,
        seen: set[str],
    ) -> Iterator[Slot | None]:
        """Python neither evaluates nor keeps an annotation on `self.name` in a function."""
        receivers = [*constructor.params.posonly_params, *constructor.params.params][:1]
        stores: dict[str, list[Assignment]] = {}
        for statement in syntax.statements_in(constructor.body.body):
            receiver, _, name = (syntax.dotted_name(sole_target(statement)) or "").partition(".")
            is_own = any(receiver == parameter.name.value for parameter in receivers)
            if isinstance(statement, Assignment) and is_own and name.isidentifier():
                stores.setdefault(name, []).append(statement)
        for name, (statement, *later) in stores.items():
            if name not in seen and not later:
                yield variable_slot(self._view, statement, owner)
