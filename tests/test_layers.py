"""Imports point down the list of layers, and form no cycle. Lazy and type-only ones count."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import si_lint

PACKAGE = Path(si_lint.__file__).parent
LAYERS = [
    ["__init__", "__main__"],
    ["cli"],
    ["mypy", "flake8"],
    ["_plugins", "lsp"],
    ["output", "adoption"],
    ["project"],
    ["analysis"],
    ["analysis.diagnosis"],
    ["analysis.libraries", "analysis.inference"],
    ["analysis.interpreter"],
    ["analysis.symbols"],
    ["analysis.declarations"],
    ["analysis.values"],
    ["rules"],
    ["source"],
    ["quantities"],
    ["units"],
    ["version", "lazy"],
]
DEPTH = {name: depth for depth, names in enumerate(LAYERS) for name in names}
FILES = {
    ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}


def imports_of(module):
    for node in ast.walk(ast.parse(FILES[module].read_text(encoding="utf-8"))):
        names = []
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        elif isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        for package, _, inner in (name.partition(".") for name in names):
            if package == "si_lint":
                yield inner if inner in FILES else inner.rpartition(".")[0] or "__init__"


def layer_of(module):
    parts = module.split(".")
    return next(name for name in (".".join(parts[:2]), parts[0]) if name in DEPTH)


IMPORTS = {module: set(imports_of(module)) for module in FILES}


def test_a_module_imports_from_its_own_folder_or_from_below():
    wrong = [
        (module, other)
        for module, others in IMPORTS.items()
        for other in others
        if layer_of(other) != layer_of(module) and DEPTH[layer_of(other)] <= DEPTH[layer_of(module)]
    ]
    assert wrong == []


def test_no_file_lies_on_a_cycle_of_imports():
    assert set(TopologicalSorter(IMPORTS).static_order()) == set(FILES)
