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
from functools import cached_property
from typing import TYPE_CHECKING

import mypy
from mypy.errors import CompileError
from mypy.modulefinder import BuildSource
from mypy.nodes import GDEF, Context, MypyFile, SymbolTableNode, Var
from mypy.options import BuildType, Options
from mypy.plugin import AnalyzeTypeContext, Plugin, ReportConfigContext
from mypy.types import LiteralType, Type

from si_lint._plugins.digest_memo import DigestMemo
from si_lint._plugins.mypy_codes import CODES

if TYPE_CHECKING:
    from mypy.semanal import SemanticAnalyzer

    from si_lint._plugins.receipts import Receipts
    from si_lint.project.engine import Engine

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
        # The memo vouches only for files on disk, and only from the start to the end of one run.
        on_disk = not self._shadows and self._program_text is None
        self._memo: DigestMemo | None = None
        if on_disk and options.cache_dir != os.devnull and not options.fine_grained_incremental:
            file = os.path.join(options.cache_dir, "si-lint.json")
            self._memo = DigestMemo(file, self._work_out_digest)
        self._delegating = False
        self._triggered = False
        self._known_hidden = not hasattr(Plugin, "get_additional_indirect_deps") and self._hidden()

    @cached_property
    def _engine(self) -> Engine:
        """Not even imported by a run in which nothing has changed."""
        from si_lint.project.engine import Engine

        return Engine(read=self._read)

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
                self._check(api, tree)
        except Exception as error:  # mypy would end with an internal error of its own
            message = f"SIL903 units are not checked, because si-lint's plugin failed: {error!r}"
            api.fail(message, Context(1, 0), serious=True, code=CODES["SIL903"])

    def _check(self, api: SemanticAnalyzer, tree: MypyFile) -> None:
        from si_lint._plugins.mypy_errors import report
        from si_lint.project.hosted import hosted_findings

        findings = hosted_findings(self._engine, tree.path)
        if receipts := self._receipts_for(tree.path):
            receipts.keep(tree.path, self._digest(tree.path))
        if findings:
            report(api, tree, findings, lambda: self._engine.text_of(tree.path))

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
        return self._digest(ctx.path) if _is_cached_with_digest(ctx.path) else None

    def _stamp(self, api: SemanticAnalyzer, tree: MypyFile) -> None:
        """The daemon: a hidden symbol whose type changes with the inputs, watched by importers."""
        watched = self.options.fine_grained_incremental or self.options.cache_fine_grained
        digest = self._digest(tree.path) if watched else ""
        stamp = Var(_STAMP, LiteralType(digest, api.named_type("builtins.str")))
        stamp._fullname = f"{tree.fullname}.{_STAMP}"
        tree.names[_STAMP] = SymbolTableNode(
            GDEF, stamp, module_public=False, module_hidden=True, plugin_generated=True
        )
        if watched:
            from si_lint.project.hosted import imported_modules

            for module in imported_modules(self._engine, tree.path):
                api.add_plugin_dependency(f"<{module}.{_STAMP}>", tree.fullname)

    def _digest(self, path: str) -> str:
        try:
            return self._memo.digest(path) if self._memo else self._work_out_digest(path)
        except Exception as error:  # The check meets the same error, and reports it.
            return repr(error)

    def _work_out_digest(self, path: str) -> str:
        from si_lint.project.hosted import digest_of_inputs

        receipts = self._receipts_for(path)
        return (receipts and receipts.standing_digest(path)) or digest_of_inputs(self._engine, path)

    def _receipts_for(self, path: str) -> Receipts | None:
        from si_lint._plugins.receipts import Receipts
        from si_lint.project.hosted import is_analysed

        if self._memo is None or not is_analysed(self._engine, path):
            return None
        return Receipts(self._memo.own_folder, self._engine)

    def set_modules(self, modules: dict[str, MypyFile]) -> None:
        """Called once the modules are loaded, and by the daemon after each change of a file."""
        super().set_modules(modules)
        if self._known_hidden:
            self._require_trigger()
        if self.options.fine_grained_incremental:
            self._engine.invalidate()
        if self._memo and not self._triggered:
            # There is no hook at the end of a run, so ask now for what mypy will want later.
            for tree in modules.values():
                if _is_cached_with_digest(tree.path):
                    self._digest(tree.path)
            self._memo.save()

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


def _is_cached_with_digest(path: str) -> bool:
    # A namespace package's path is a directory.
    return not (path.startswith(_TYPESHED) or _is_installed(path) or os.path.isdir(path))


def _is_installed(path: str) -> bool:
    return f"{os.sep}site-packages{os.sep}" in path or f"{os.sep}dist-packages{os.sep}" in path


def _program_text(options: Options) -> str | None:
    """The argument of `mypy -c`. INTERNAL: no interface gives it."""
    if options.build_type != BuildType.PROGRAM_TEXT:
        return None
    texts = [source.text for source in gc.get_objects() if type(source) is BuildSource]
    return next((text for text in reversed(texts) if text is not None), None)
