"""Print si-lint's speed as ratios to other tools on the same files, in one run."""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import corpus
from measure import cost_of, edit_against_pyflakes, medians, tool

DENSE_LINES = 50_000
PACKAGES = {"fluids": "1.3.1", "pvlib": "0.16.1"}
COLD = tool("si_lint", "--no-cache", ".")
WARM = tool("si_lint", ".")
PYFLAKES = tool("pyflakes", ".")


class Row(NamedTuple):
    work: str
    measured: float
    base: float
    limit: float | None
    unit: str = "s"

    def __str__(self) -> str:
        ratio = self.measured / self.base
        verdict = "" if self.limit is None else f"{self.limit:g}" + " MISSED" * (ratio > self.limit)
        figures = f"{self.measured:.3g} {self.unit} | {self.base:.3g} {self.unit}"
        return f"| {self.work} | {figures} | {ratio:.2f} | {verdict} |"


def _mypy(folder: Path, name: str, *options: str) -> tuple[list[str], Path]:
    plugins = "plugins = si_lint.mypy" if name == "plugin" else ""
    (folder / f"{name}.ini").write_text(f"[mypy]\nignore_missing_imports = True\n{plugins}\n")
    return tool("mypy", f"--config-file={name}.ini", *options, "."), folder


def _mypy_rows(work: str, folder: Path, is_warm: bool, rounds: int) -> Iterator[Row]:
    runs = {}
    for name in ("plain", "plugin"):
        cache = f"--cache-dir={f'.{name}_cache' if is_warm else '/dev/null'}"
        runs[name] = _mypy(folder, name, cache, *([] if is_warm else ["--no-site-packages"]))
        cost_of(*runs[name])
    # The limit is closer than single runs are to each other.
    costs = medians(runs, rounds * (50 if is_warm else 10))
    yield Row(
        f"mypy with the plugin, {work} : without", costs["plugin"].cpu, costs["plain"].cpu, 1.1
    )


def dense(scratch: Path, rounds: int) -> Iterator[Row]:
    folder = corpus.write_files(scratch / "dense", DENSE_LINES)
    cost_of(WARM, folder, statuses=(0,))  # fills the cache, and holds the corpus correct
    commands = {"cold": COLD, "warm": WARM, "pyflakes": PYFLAKES}
    costs = medians({name: (command, folder) for name, command in commands.items()}, rounds * 3)
    cold, pyflakes = costs["cold"], costs["pyflakes"]
    yield Row("Dense corpus, no cache, CPU : pyflakes", cold.cpu, pyflakes.cpu, 3.5)
    yield Row("The same, wall time", cold.wall, pyflakes.wall, 2.2)
    yield Row("The same, warm cache, wall time", costs["warm"].wall, pyflakes.wall, 0.1)
    flake8 = cost_of(tool("flake8", "--isolated", "--select=E,W,F", "."), folder)
    yield Row("flake8 with the plugin, CPU : pyflakes", flake8.cpu, pyflakes.cpu, None)
    alone = cost_of(*_mypy(folder, "plain", "--cache-dir=/dev/null"))
    yield Row("mypy alone, no cache, CPU : pyflakes", alone.cpu, pyflakes.cpu, None)
    yield from _mypy_rows("warm", folder, True, rounds)


def packages(scratch: Path, rounds: int) -> Iterator[Row]:
    wanted = [f"{name}=={version}" for name, version in PACKAGES.items()]
    install = tool("pip", "install", "--no-deps", "--no-compile", "--target", str(scratch / "all"))
    subprocess.run([*install, *wanted], check=True, capture_output=True)
    for name in PACKAGES:
        folder = scratch / name
        shutil.copytree(scratch / "all" / name, folder / name)
        costs = medians({"cold": (COLD, folder), "pyflakes": (PYFLAKES, folder)}, rounds * 3)
        work = f"{name}, which has no units, no cache, CPU : pyflakes"
        yield Row(work, costs["cold"].cpu, costs["pyflakes"].cpu, 0.15)
    yield from _mypy_rows("pvlib, no cache", scratch / "pvlib", False, rounds)


def server(scratch: Path, _: int) -> Iterator[Row]:
    path = corpus.write_one_file(scratch / "server", 2000) / "module.py"
    yield Row(
        "Server, an edit in 2,000 lines : pyflakes in process", *edit_against_pyflakes(path), 1.5
    )


def scaling(scratch: Path, rounds: int) -> Iterator[Row]:
    for name, write, lines in (
        ("files", corpus.write_files, DENSE_LINES),
        ("lines in one file", corpus.write_one_file, DENSE_LINES // 10),
    ):
        folders = {n: write(scratch / f"{name} {n}", lines * n) for n in (1, 10)}
        costs = medians({str(n): (COLD, folder) for n, folder in folders.items()}, rounds)
        yield Row(f"Ten times the {name}, CPU : once", costs["10"].cpu, costs["1"].cpu, 11)
    alone = cost_of([*COLD, "--jobs", "1"], scratch / "files 10")
    yield Row("Memory for 500,000 lines in one process : the limit", alone.megabytes, 300, 1, "MB")


def main() -> int:
    groups = {group.__name__: group for group in (dense, packages, server, scaling)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"some of: {', '.join(groups)}")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    if unknown := set(arguments.groups) - set(groups):
        parser.error(f"no such group: {', '.join(unknown)}")
    print("| Work : what it is held against | Measured | The other | Ratio | At most |")
    print("| --- | --: | --: | --: | --: |")
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.groups or groups:
            for row in groups[name](Path(scratch).resolve(), arguments.rounds):
                print(row, flush=True)
                missed |= row.limit is not None and row.measured / row.base > row.limit
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
