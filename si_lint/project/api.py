"""The functions that `si_lint` exports for checking code from Python."""

import os
from collections.abc import Iterable

from si_lint.project.baseline.matching import new_findings
from si_lint.project.engine import Engine
from si_lint.project.running.run import run_checks
from si_lint.rules.findings import Finding

StrPath = str | os.PathLike[str]


def check_source(
    source: str | bytes, path: StrPath = "<string>", *, infer: bool | None = None
) -> list[Finding]:
    """The findings in one module's source, in reading order.

    `path` names the source in the findings, and decides its settings and where its imports lead.
    The file need not exist. Source that does not parse gives a finding; wrong settings raise
    ValueError. `infer`, if it is given, overrides the setting of that name.
    """
    if not isinstance(source, str | bytes):
        raise TypeError(f"source must be str or bytes, not {type(source).__name__}")
    engine, path = Engine({"infer": infer}), os.fspath(path)
    return list(new_findings(engine, path, engine.check_file(path, source).findings, source))


def check_paths(paths: StrPath | Iterable[StrPath], *, infer: bool | None = None) -> list[Finding]:
    """The findings in files and folders, as `si-lint check` gives them.

    It works in this process and writes no cache. A missing path or wrong settings raise ValueError.
    `infer`, if it is given, overrides the setting of that name.
    """
    named = [paths] if isinstance(paths, str | os.PathLike) else paths
    files = [os.fspath(path) for path in named]
    return list(run_checks(Engine({"infer": infer}), files, jobs=1, use_cache=False).findings)
