"""From faults and unit strings to findings, with their positions, words and repairs."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import libcst as cst

from si_lint.analysis.diagnosis import messages, repairs
from si_lint.analysis.diagnosis.wording import unit_text
from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.symbols.scopes import Module
from si_lint.analysis.values.faults import Fault, Meeting
from si_lint.analysis.values.places import Place, SourceFile, UnitString
from si_lint.quantities.verdicts import Cause
from si_lint.rules.findings import Finding, Fix, Related
from si_lint.units.notation import notation_faults

_LONGEST_QUOTE = 48


def findings_of(
    module: Module,
    path: str,
    faults: list[Fault],
    notation: bool,
    replay: Callable[[Observer], object],
) -> list[Finding]:
    reporter = _Reporter(module, path)
    findings = [reporter.of_fault(fault) for fault in faults]
    for node, string in list(module.unit_strings.items()):
        findings += reporter.of_unit_string(node, string, notation)
    return findings


def _quote(module: SourceFile, node: cst.CSTNode) -> str | None:
    code = module.source.text_at(module.source.span(node))
    return (
        f"`{code}`"
        if len(code) <= _LONGEST_QUOTE and code.isprintable() and "`" not in code
        else None
    )


class _Reporter:
    def __init__(self, module: Module, path: str) -> None:
        self._module, self._path = module, path
        self._catalogue = module.loader.catalogue

    def _related(self, place: Place, message: str) -> Related:
        source = place.module.source
        return Related(source.path, source.span(place.node), message)

    def _units(self, fault: Fault) -> tuple[str, str]:
        found, wanted = fault.found, fault.wanted
        return (
            unit_text(found, self._catalogue) if found else "unknown",
            unit_text(wanted, self._catalogue) if wanted else "",
        )

    def _message(self, module: SourceFile, fault: Fault) -> str:
        site = fault.site
        subject = site.subject.format(site.name)
        if not subject:
            is_binary = isinstance(fault.node, (cst.BinaryOperation, cst.Comparison, cst.AugAssign))
            is_whole = fault.wanted and (is_binary or site.meeting is Meeting.JOINED)
            named = site.operand or (None if is_whole else fault.node)
            subject = (named and _quote(module, named)) or (
                "one side" if is_binary else "the value"
            )
        message = messages.message_for(fault, subject, *self._units(fault))
        note = messages.look_alike(fault)
        return f"{message} ({note})" if note else message

    def of_fault(self, fault: Fault) -> Finding:
        code = fault.verdict.code if fault.verdict else "SIL602"
        span = self._module.source.span(fault.node)
        if fault.inner is not None:
            function, place, inner = fault.inner
            message = f"with these arguments, in `{function}`: {self._message(place.module, inner)}"
            advice = messages.advice_for(inner, self._catalogue)
            related = (self._related(place, "the units meet here"),)
            return Finding(self._path, *span, code, message, advice, related)
        found, wanted = self._units(fault)
        declaration = fault.site.declaration
        is_shown = declaration is not None and not declaration.module.location.is_stub
        advice, fix = self._repair(fault)
        return Finding(
            self._path,
            *span,
            code,
            self._message(self._module, fault),
            advice,
            (self._related(declaration, f"declared {wanted} here"),)
            if declaration and is_shown
            else (),
            fix,
            label=self._label(fault, found, wanted),
            alternative=repairs.annotation_fix(self._module, fault) if fault.is_certain else None,
        )

    def _label(self, fault: Fault, found: str, wanted: str) -> str:
        spans_both = not fault.site.subject and fault.site.operand is not fault.node and wanted
        return f"{wanted} and {found}" if spans_both else found

    def _repair(self, fault: Fault) -> tuple[str | None, Fix | None]:
        if fault.site.meeting is Meeting.OVERRIDDEN:
            return "declare the unit of the base class, and convert inside", None
        repair = repairs.conversion_repair(self._module, fault)
        if repair is None:
            return messages.advice_for(fault, self._catalogue), None
        advice, fix = repair
        if fault.verdict and fault.verdict.mistyped:
            advice = f"{fault.verdict.mistyped:g} looks mistyped; {advice}"
        if fault.verdict and fault.verdict.cause is Cause.ANGULAR_CIRCUIT:
            advice += "; for a switched capacitor or a clock, add `# si-lint: ignore[SIL201]`"
        return advice, fix

    def of_unit_string(
        self, node: cst.CSTNode, string: UnitString, notation: bool
    ) -> Iterator[Finding]:
        unit, written, error = string.metadata
        if error is not None:
            span = self._module.source.span(node)
            options = error.readings or ((error.suggestion,) if error.suggestion else ())
            advice = (
                "write " + " or ".join(f"`{option}`" for option in options) if options else None
            )
            if advice is None and error.code == "SIL401":
                advice = "define it under [tool.si-lint.units] if it is a unit of your own"
            yield Finding(self._path, *span, error.code, error.message, advice)
        elif notation and unit is not None:
            for code, message, better in notation_faults(written, self._catalogue, string.name):
                edit = better and repairs.respelling(self._module, node, written, better)
                fix = Fix(f"Write {better}", (edit,), safe=True) if edit else None
                advice = f"write `{better}`" if better else None
                yield Finding(
                    self._path, *self._module.source.span(node), code, message, advice, fix=fix
                )
