"""How the engine gets to see each module that mypy checks.

mypy has no hook for a whole module. But before a module's first statement it analyses the type of
the implicit `__name__` as `__builtins__.str`, which calls the documented type hook for `str`. That
happens whenever a module is checked or rechecked, also in parallel workers and in the daemon.
What mypy does not document is marked INTERNAL.
"""

from __future__ import annotations

import gc
import os
from collections.abc import Callable
from typing import TYPE_CHECKING

import mypy
from mypy.errors import CompileError
from mypy.modulefinder import BuildSource
from mypy.nodes import GDEF, MypyFile, SymbolTableNode, Var
from mypy.options import BuildType, Options
from mypy.plugin import AnalyzeTypeContext, Plugin, ReportConfigContext
from mypy.types import LiteralType, Type

from si_lint._plugins.hosted import hosted_findings
from si_lint._plugins.mypy_errors import report, report_failure
from si_lint.project.digests import digest_of
from si_lint.project.engine import Engine
from si_lint.project.errors import SettingsError

if TYPE_CHECKING:
    from mypy.semanal import SemanticAnalyzer

_TRIGGER = "__builtins__.str"  # INTERNAL
_STAMP = "__si_lint__"
_PROGRAM_TEXT = "<string>"
_TYPESHED = os.path.join(os.path.dirname(mypy.__file__), "typeshed", "")


class UnitsPlugin(Plugin):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._shadows = {
            os.path.abspath(real): shadow for real, shadow in options.shadow_file or ()
        }
        self._program_text = _program_text(options)
        self._engine = Engine(read=self._read)
        self._delegating = False
        self._triggered = False
        self._known_hidden = not hasattr(Plugin, "get_additional_indirect_deps") and self._hidden()

    # Checking

    def get_type_analyze_hook(self, fullname: str) -> Callable[[AnalyzeTypeContext], Type] | None:
        return self._on_str if fullname == "builtins.str" and not self._delegating else None

    def _on_str(self, ctx: AnalyzeTypeContext) -> Type:
        if ctx.type.name == _TRIGGER:
            self._on_module(getattr(ctx.api, "api", None))  # INTERNAL: the semantic analyser
        # mypy, or a later plugin, analyses `str` as if we were not here.
        self._delegating = True
        try:
            return ctx.api.analyze_type(ctx.type)
        finally:
            self._delegating = False

    def _on_module(self, api: SemanticAnalyzer | None) -> None:
        if api is None or not hasattr(api, "cur_mod_node"):
            return
        self._triggered = True
        tree = api.cur_mod_node
        # The stamp also marks a module as done. The daemon clears it along with the errors.
        if _STAMP in tree.names or tree.path.startswith(_TYPESHED) or os.path.isdir(tree.path):
            return
        try:
            silenced = tree.path in api.errors.ignored_files  # INTERNAL
            if silenced and _is_installed(tree.path):
                return
            self._stamp(api, tree)
            if not silenced:
                findings = hosted_findings(self._engine, tree.path)
                report(api, tree, findings, lambda: self._engine.text_of(tree.path))
        except Exception as error:  # mypy would end with an internal error of its own
            report_failure(api, error)

    def _read(self, path: str) -> bytes | str | None:
        if os.path.basename(path) == _PROGRAM_TEXT:
            return self._program_text
        if not self._shadows or (shadow := self._shadows.get(os.path.abspath(path))) is None:
            return None
        with open(shadow, "rb") as file:
            return file.read()

    # Knowing when to check again. A unit is no part of a type, so mypy cannot tell by itself.

    def report_config_data(self, ctx: ReportConfigContext) -> str | None:
        """mypy's cache: called for every module on every run, and again to store one."""
        if not ctx.is_check:
            self._require_trigger()
        if ctx.path.startswith(_TYPESHED) or _is_installed(ctx.path) or os.path.isdir(ctx.path):
            return None
        return self._digest(ctx.path)

    def _stamp(self, api: SemanticAnalyzer, tree: MypyFile) -> None:
        """The daemon: a hidden symbol whose type changes with the inputs, watched by importers."""
        watched = self.options.fine_grained_incremental or self.options.cache_fine_grained
        digest = self._digest(tree.path) if watched else ""
        stamp = Var(_STAMP, LiteralType(digest, api.named_type("builtins.str")))
        stamp._fullname = f"{tree.fullname}.{_STAMP}"
        tree.names[_STAMP] = SymbolTableNode(
            GDEF, stamp, module_public=False, module_hidden=True, plugin_generated=True
        )
        for module in self._imports(tree.path) if watched else ():
            api.add_plugin_dependency(f"<{module}.{_STAMP}>", tree.fullname)

    def _digest(self, path: str) -> str:
        """Changes whenever the file's findings may, unless by an edit of the file itself."""
        try:
            closure, excluded = self._engine.closure(path), str(self._engine.is_excluded(path))
            if closure.reached:
                return digest_of(excluded, closure.digest)
            # Imports do not matter where no unit reaches, and must cause no needless recheck.
            settings = self._engine.settings_for(path)
            rules = sorted(settings.rules_for(self._engine.canonical(path)))
            return digest_of(excluded, repr(settings.units), *rules)
        except Exception as error:  # The check meets the same error, and reports it.
            return repr(error)

    def _imports(self, path: str) -> frozenset[str]:
        try:
            return self._engine.closure(path).modules
        except SettingsError:
            return frozenset()

    def set_modules(self, modules: dict[str, MypyFile]) -> None:
        """Called once the modules are loaded, and by the daemon after each change of a file."""
        super().set_modules(modules)
        if self._known_hidden:
            self._require_trigger()
        if self.options.fine_grained_incremental:
            self._engine.invalidate()

    # Never passing in silence

    def get_additional_indirect_deps(self, file: MypyFile) -> set[str]:
        """Called after each module is checked, with or without a cache; not by mypy 1.19."""
        self._require_trigger()
        return set()

    def _require_trigger(self) -> None:
        if self._triggered:
            return
        if earlier := self._earlier_plugins():
            advice = f"list si_lint.mypy before {', '.join(earlier)} in `plugins`"
        else:
            advice = "upgrade si-lint, or run `si-lint check` beside mypy"
        # Without the hook there is no way to an ordinary error.
        raise CompileError(
            [
                f"{self.options.config_file}: error: units are not checked, because mypy never "
                f"called si-lint's hook: {advice}"
            ]
        )

    def _earlier_plugins(self) -> list[str]:
        names = [entry.partition(":")[0] for entry in self.options.plugins]
        return (
            self.options.plugins[: names.index("si_lint.mypy")] if "si_lint.mypy" in names else []
        )

    def _hidden(self) -> bool:
        """Whether an earlier plugin takes the hook. INTERNAL: no interface lists the others."""
        return bool(self._earlier_plugins()) and any(
            issubclass(type(other), Plugin)
            and other is not self
            and other.options is self.options
            and other.get_type_analyze_hook("builtins.str")
            for other in gc.get_objects()
        )


def _is_installed(path: str) -> bool:
    return f"{os.sep}site-packages{os.sep}" in path or f"{os.sep}dist-packages{os.sep}" in path


def _program_text(options: Options) -> str | None:
    """The argument of `mypy -c`. INTERNAL: no interface gives it."""
    if options.build_type != BuildType.PROGRAM_TEXT:
        return None
    texts = [source.text for source in gc.get_objects() if type(source) is BuildSource]
    return next((text for text in reversed(texts) if text is not None), None)
