"""Imports point down the list of layers only."""

import ast
from pathlib import Path

import pytest

import si_lint

PACKAGE = Path(si_lint.__file__).parent
LAYERS = [
    {"__init__", "__main__", "cli", "mypy", "flake8", "_plugins", "lsp"},
    {"output", "adoption"},
    {"project"},
    {"analysis"},
    {"rules", "source"},
    {"quantities"},
    {"units"},
    {"version"},
]
DEPTH = {name: depth for depth, names in enumerate(LAYERS) for name in names}


def imported_parts(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("si_lint."))


@pytest.mark.parametrize(
    "path", sorted(PACKAGE.rglob("*.py")), ids=lambda path: str(path.relative_to(PACKAGE))
)
def test_a_module_imports_nothing_from_above(path):
    own = DEPTH[path.relative_to(PACKAGE).parts[0].removesuffix(".py")]
    assert [part for part in imported_parts(path) if DEPTH.get(part, 0) < own] == []
