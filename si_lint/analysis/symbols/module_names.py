"""The names of a module, of which a part is parsed only once a name that it binds is needed."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from si_lint.analysis.symbols.namespaces import Namespace
from si_lint.analysis.symbols.scopes import Binding
from si_lint.lazy import lazy
from si_lint.source.parsing import Part


class _Deferred(Sequence[Binding]):
    """The bindings of one name. A part with a syntax error gives none, so the name is unknown."""

    def __init__(self, name: str, read: Callable[[Part], dict[str, list[Binding]]]) -> None:
        self._name, self._read = name, read
        self.parts: list[Part] = []

    @lazy
    def _bindings(self) -> list[Binding]:
        return [found for part in self.parts for found in self._read(part).get(self._name, ())]

    def __getitem__(self, index: Any) -> Any:
        return self._bindings[index]

    def __len__(self) -> int:
        return len(self._bindings)

    def __iter__(self) -> Iterator[Binding]:
        return iter(self._bindings)


class ModuleNamespace(Namespace):
    @lazy
    def bindings(self) -> Mapping[str, Sequence[Binding]]:
        parts = self.module.source.parts
        if all(part.chunks for part in parts):
            return self.bindings_in(self.body)
        known: dict[Part, dict[str, list[Binding]]] = {}

        def read(part: Part) -> dict[str, list[Binding]]:
            if part not in known:
                known[part] = self.bindings_in(part.statements)
            return known[part]

        bindings: dict[str, _Deferred] = {}
        for part in parts:
            for name in dict.fromkeys(read(part) if part.names is None else part.names):
                bindings.setdefault(name, _Deferred(name, read)).parts.append(part)
        return bindings
