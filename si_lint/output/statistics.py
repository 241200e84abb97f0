"""How often each rule was broken, the most frequent first."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from si_lint.output.style import Style
from si_lint.rules.registry import RULES

if TYPE_CHECKING:
    from si_lint.rules.findings import Finding


def as_table(findings: Sequence[Finding], style: Style) -> str:
    rows = _rows(findings)
    digits = max((len(str(count)) for count, _, _ in rows), default=0)
    return "".join(
        f"{count:>{digits}}  {style.paint(code, 'fault')}  {name}\n" for count, code, name in rows
    )


def as_json(findings: Sequence[Finding]) -> str:
    rows = [{"count": count, "code": code, "name": name} for count, code, name in _rows(findings)]
    return json.dumps(rows, indent=2) + "\n"


def _rows(findings: Sequence[Finding]) -> list[tuple[int, str, str]]:
    counts = Counter(sorted(finding.code for finding in findings))
    return [(count, code, RULES[code].name) for code, count in counts.most_common()]
