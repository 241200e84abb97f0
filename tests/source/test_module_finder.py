import os

import pytest

from si_lint.source.imports import Import, scan_imports
from si_lint.source.modules import ModuleFinder

SITE = ".venv/lib/python3.12/site-packages"
UNITS = 'from typing import Annotated\nSpeed = Annotated[float, "m/s"]\n'


@pytest.fixture
def resolve(tmp_path, monkeypatch):
    """Lay out files, and tell where `import name` leads from the first of them."""
    monkeypatch.chdir("/")

    def resolve(name, *empty, files=None, search=(), stubs=()):
        for path, text in (dict.fromkeys(empty, "") | (files or {})).items():
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_text(text)
        finder = ModuleFinder([tmp_path / f for f in search], [tmp_path / f for f in stubs])
        bare = name.lstrip(".")
        found = finder.find(bare, finder.locate(str(tmp_path / empty[0])), len(name) - len(bare))
        if found is None:
            return None
        if found.path:
            assert found == finder.locate(found.path)
        if finder.is_bundled(found):
            return "bundled"
        return os.path.relpath(found.path or found.folders[0], tmp_path)

    return resolve


@pytest.mark.parametrize(
    ("name", "files", "expected"),
    [
        ("b", "a.py b.py", "b.py"),
        ("b", "a.py b.py b.pyi", "b.pyi"),
        ("b", "a.py b.py b/__init__.py", "b/__init__.py"),
        ("b", "a.py b.py b/data.txt", "b.py"),
        ("missing", "a.py", None),
        (".", "p/a.py p/__init__.py", "p/__init__.py"),
        (".b", "p/__init__.py p/b.py", "p/b.py"),
        ("..q.b", "p/r/a.py p/r/__init__.py p/__init__.py p/q/b.py", "p/q/b.py"),
        (".b", "ns/a.py ns/b.py", "ns/b.py"),
        ("ns.x.b", "ns/x/y/z/a.py ns/x/b.py", "ns/x/b.py"),
        ("p.b", "tests/unit/a.py pyproject.toml src/p/__init__.py src/p/b.py", "src/p/b.py"),
        ("ns.p.b", "src/ns/p/a.py src/ns/p/__init__.py src/ns/p/b.py setup.py", "src/ns/p/b.py"),
        ("b", "p/a.py p/__init__.py p/b.py", None),
        # Shadowing, only where Python does it.
        ("random", "a.py random.py", "random.py"),
        ("random", "p/a.py p/__init__.py p/random.py", "bundled"),
        ("random", "p/part/a.py p/__init__.py p/part/random.py pyproject.toml", "bundled"),
        ("random", "src/p/a.py src/p/__init__.py random.py pyproject.toml", "bundled"),
        ("numpy", "a.py numpy/notes.txt", "bundled"),
        ("time", "a.py time.py", "bundled"),
        ("json", "a.py", None),
        ("scipy.io", "a.py", None),
        # A root with an `__init__.py`.
        ("u.b", "r/x/y/z/a.py r/.git/HEAD r/__init__.py r/u/b.py", "r/u/b.py"),
        ("b", "r/p/a.py r/p/__init__.py r/setup.py r/__init__.py r/src/b.py", "r/src/b.py"),
        ("r.b", "r/a.py r/.git/HEAD r/__init__.py r/b.py", "r/b.py"),
        ("r.b", "r/a.py r/.git/HEAD r/__init__.py r/r/__init__.py r/r/b.py", "r/r/b.py"),
        ("random", "r/a.py r/.git/HEAD r/__init__.py r/random.py random.py", "bundled"),
        # Sibling projects.
        ("q", "p/a.py p/setup.py .git/HEAD l/q/setup.py l/q/src/q.py", "l/q/src/q.py"),
        ("q", "p/a.py p/setup.py pyproject.toml q/setup.py q/q/__init__.py", "q/q/__init__.py"),
        ("q", "p/a.py p/package.xml q/package.xml q/src/q/__init__.py", "q/src/q/__init__.py"),
        ("q", "src/p/a.py src/p/.git src/p/package.xml src/q/setup.py src/q/q.py", "src/q/q.py"),
        ("n.q", "p/a.py p/setup.py .git p/src/n/p.py q/setup.py q/src/n/q.py", "q/src/n/q.py"),
        ("q", "p/a.py p/setup.py q/setup.py q/q/__init__.py", None),
        ("q", "p/a.py p/setup.py p/.git pyproject.toml x/setup.py x/q/__init__.py", None),
        ("b", "p/a.py p/setup.py .git q/setup.py q/b.py", None),
        ("q", "a.py .git x/setup.py x/q/__init__.py y/setup.py y/q/__init__.py", None),
        ("q", "a.py .git build/x/setup.py build/x/q/__init__.py", None),
        ("q", "a.py .git x/setup.py x/COLCON_IGNORE x/q/__init__.py", None),
        ("q.b", "a.py q/b.py .git x/setup.py x/q/__init__.py x/q/b.py", "q/b.py"),
        ("numpy", "a.py .git x/setup.py x/numpy/__init__.py", "bundled"),
        # From inside an installed package.
        ("scipy.io", f"{SITE}/scipy/__init__.py {SITE}/scipy/io.py", f"{SITE}/scipy/io.py"),
        ("numpy", f"{SITE}/scipy/__init__.py {SITE}/numpy/__init__.py", "bundled"),
        ("big", f"{SITE}/small.py {SITE}/big/__init__.py", None),
    ],
)
def test_imports_resolve(resolve, name, files, expected):
    assert resolve(name, *files.split()) == expected


@pytest.mark.parametrize(
    ("text", "is_read"),
    [
        (UNITS, True),
        ('x: Annotated[\n    NDArray[np.float64],\n    "m",\n]', True),
        ('x: Annotated[float, Unit("m")]', True),
        ('x: Annotated[float, {"units": "m"}]', True),
        ('x: Annotated[int, Doc("How many.")]', False),
        ('x: Annotated[Literal["a", "b"], Marker]', False),
        ("x = 1", False),
    ],
)
def test_an_installed_package_is_read_only_if_it_has_units(resolve, text, is_read):
    files = {f"{SITE}/lib/__init__.py": "", f"{SITE}/lib/inner/types.py": text}
    found = resolve("lib", "a.py", "pyproject.toml", files=files)
    assert found == (f"{SITE}/lib/__init__.py" if is_read else None)


def test_the_active_environment_and_its_editable_installs(resolve, tmp_path, monkeypatch):
    monkeypatch.setenv("VIRTUAL_ENV", str(tmp_path / "env/.venv"))
    files = {
        f"env/{SITE}/one.py": UNITS,
        f"env/{SITE}/two.pth": f"import os\n{tmp_path}/elsewhere/src\n",
        f"env/{SITE}/__editable___three_finder.py": f"MAPPING = {{'three': '{tmp_path}/t/three'}}",
        "elsewhere/src/two.py": "",
        "t/three/__init__.py": "",
    }
    layout = ("app/a.py", "app/pyproject.toml")
    assert resolve("one", *layout, files=files) == f"env/{SITE}/one.py"
    assert resolve("two", *layout) == "elsewhere/src/two.py"
    assert resolve("three", *layout) == "t/three/__init__.py"


def test_search_path_joins_the_portions_of_a_namespace(resolve):
    layout = ("app/ns/a.py", "app/pyproject.toml", "more/ns/b.py")
    assert resolve("ns.b", *layout) is None
    assert resolve("ns.b", *layout, search=["more"]) == "more/ns/b.py"
    assert resolve(".b", *layout, search=["more"]) == "more/ns/b.py"


def test_a_users_stubs_come_first_module_by_module(resolve):
    layout = ("a.py", "mine/math.pyi", "mine/numpy/fft.pyi", "mine/driver.pyi", "driver.py")
    assert resolve("math", *layout, stubs=["mine"]) == "mine/math.pyi"
    assert resolve("driver", *layout, stubs=["mine"]) == "mine/driver.pyi"
    assert resolve("numpy.fft", *layout, stubs=["mine"]) == "mine/numpy/fft.pyi"
    assert resolve("numpy", *layout, stubs=["mine"]) == "bundled"


def test_a_symlink_loop_leads_back_to_the_same_module(resolve, tmp_path):
    (tmp_path / "p").mkdir()
    (tmp_path / "p/again").symlink_to(".")
    assert resolve("p.again.again.b", "a.py", "p/__init__.py", "p/b.py") == "p/b.py"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("import a.b as c, d", [("a.b", 0, None, "c"), ("d", 0, None, None)]),
        ("from .. a import (b,  # ) no\r c as d,)", [("a", 2, "b", None), ("a", 2, "c", "d")]),
        ("from.import*", [("", 1, "*", None)]),
        ("if x: import a; import b", [("a", 0, None, None), ("b", 0, None, None)]),
        ("def f():\n\tfrom a \\\n import \\\n b", [("a", 0, "b", None)]),
        ("# a path C:\\\nimport a", [("a", 0, None, None)]),
        ("lazy from a import b", [("a", 0, "b", None)]),
        ("# we import things\n>>> import a\nreimport b\nimportant = 1", []),
    ],
)
def test_imports_are_found_without_a_parse(text, expected):
    assert set(scan_imports(text)) == {Import(*fields) for fields in expected}
