"""The public packages that `public/` lists. They are fetched with pip, and only read."""

from __future__ import annotations

import re
import subprocess
import tempfile
import zipfile
from pathlib import Path

from measure import tool

LISTS = Path(__file__).with_name("public")
_WHEELS = Path(tempfile.gettempdir()) / "si-lint-wheels"


def requirements(listing: str = "packages.txt") -> list[str]:
    return (LISTS / listing).read_text(encoding="utf-8").split()


def name_of(requirement: str) -> str:
    """As the package index compares names, so that `Foo_Bar` is `foo-bar`."""
    return re.sub(r"[-_.]+", "-", requirement.partition("==")[0]).lower()


def used_names() -> set[str]:
    """Every package whose findings have been read. Rules may have been fitted to any of them."""
    listings = (path.name for path in LISTS.glob("*.txt"))
    return {name_of(requirement) for listing in listings for requirement in requirements(listing)}


def unpack(requirement: str, folder: Path) -> list[str]:
    """Write the package's modules, without its tests, and give their paths in the folder."""
    store = _WHEELS / requirement
    if not any(store.glob("*.whl")):
        flags = "--quiet --no-deps --only-binary :all: --ignore-requires-python".split()
        subprocess.run(tool("pip", "download", *flags, "-d", str(store), requirement), check=True)
    with zipfile.ZipFile(next(store.glob("*.whl"))) as wheel:
        names = [n for n in wheel.namelist() if n.endswith(".py") and "test" not in n.lower()]
        wheel.extractall(folder, names)
    (folder / "pyproject.toml").touch()
    return sorted(names)


def count_lines(folder: Path) -> int:
    return sum(path.read_bytes().count(b"\n") for path in folder.rglob("*.py"))
