"""The rules as mypy's error codes. Making a code registers it, for `--disable-error-code`."""

from mypy.errorcodes import ErrorCode

from si_lint.rules.registry import RULES

UNITS = ErrorCode("units", "Check physical units", "si-lint")
CODES = {
    code: ErrorCode(rule.name, f"si-lint's rule {code}", "si-lint", sub_code_of=UNITS)
    for code, rule in RULES.items()
}
