"""Print si-lint's speed as ratios to other tools on the same files, in one run."""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import corpus
import wheels
from measure import cost_of, edit_against_pyflakes, medians, tool

DENSE_LINES = 50_000
PACKAGES = {"fluids": "1.3.1", "pvlib": "0.16.1"}
LARGE_LINES = 15_000
ROCKETPY = "rocketpy==1.13.0"
# Only its package's `__init__.py` imports it.
ROCKETPY_LEAF = Path("rocketpy/sensitivity/sensitivity_model.py")
COLD = tool("si_lint", "--no-cache", ".")
WARM = tool("si_lint", ".")
PYFLAKES = tool("pyflakes", ".")


class Row(NamedTuple):
    work: str
    measured: float
    base: float
    limit: float | None
    unit: str = "s"
    # What we would like the ratio to be, where that is below the limit. It fails no run.
    aim: float | None = None

    def __str__(self) -> str:
        ratio = self.measured / self.base
        limit = self.limit
        verdict = "" if limit is None else f"{limit:g}" + ", missed" * (ratio > limit)
        rounded = (float(f"{figure:.3g}") for figure in (self.measured, self.base))
        figures = " | ".join(f"{figure:g} {self.unit}" for figure in rounded)
        aim = "" if self.aim is None else f"{self.aim:g}"
        return f"| {self.work} | {figures} | {ratio:.2f} | {verdict} | {aim} |"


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
        f"mypy with the plugin, {work} : without",
        costs["plugin"].cpu,
        costs["plain"].cpu,
        1.3,
        aim=1.1,
    )


def dense(scratch: Path, rounds: int) -> Iterator[Row]:
    folder = corpus.write_files(scratch / "dense", DENSE_LINES)
    cost_of(WARM, folder, statuses=(0,))  # fills the cache, and holds the corpus correct
    commands = {"cold": COLD, "warm": WARM, "pyflakes": PYFLAKES}
    costs = medians({name: (command, folder) for name, command in commands.items()}, rounds * 3)
    cold, pyflakes = costs["cold"], costs["pyflakes"]
    yield Row("Dense corpus, no cache, CPU : pyflakes", cold.cpu, pyflakes.cpu, 5, aim=3.5)
    yield Row("The same, wall time", cold.wall, pyflakes.wall, 3, aim=2.2)
    yield Row("The same, warm cache, wall time", costs["warm"].wall, pyflakes.wall, 0.15, aim=0.1)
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
        yield Row(work, costs["cold"].cpu, costs["pyflakes"].cpu, 0.25, aim=0.15)
    yield from _mypy_rows("pvlib, no cache", scratch / "pvlib", False, rounds)


def server(scratch: Path, _: int) -> Iterator[Row]:
    path = corpus.write_one_file(scratch / "server", 2000) / "module.py"
    costs = edit_against_pyflakes(path.parent, path, corpus.with_faulty_function)
    yield Row("Server, an edit in 2,000 lines : pyflakes in process", *costs, 2, aim=1.5)
    root = _unpacked(scratch / "edited", ROCKETPY)
    (root / "pyproject.toml").write_text("[tool.si-lint]\ninfer = true\n")
    path = root / "rocketpy" / "simulation" / "flight.py"
    costs = edit_against_pyflakes(root, path, corpus.with_faulty_statement)
    yield Row("The same with `infer`, in a method of rocketpy's `flight.py`", *costs, 5, aim=1.5)


def _unpacked(scratch: Path, requirement: str) -> Path:
    wheels.unpack(requirement, scratch / requirement)
    return scratch / requirement


def _median_and_worst(
    work: str, pairs: dict[str, tuple[float, float]], large: set[str], limit: float, aim: float
) -> Iterator[Row]:
    ranked = sorted(pairs, key=lambda name: pairs[name][0] / pairs[name][1])
    chosen = {"median package": ranked[len(ranked) // 2]} if pairs.keys() > large else {}
    chosen[f"worst over {LARGE_LINES:,} lines"] = [name for name in ranked if name in large][-1]
    for which, name in chosen.items():
        yield Row(f"{work}, {which} ({name}) : pyflakes", *pairs[name], limit, aim=aim)


def inferring(scratch: Path, rounds: int) -> Iterator[Row]:
    folders = {r.partition("==")[0]: _unpacked(scratch, r) for r in wheels.requirements()}
    large = {name for name, at in folders.items() if wheels.count_lines(at) > LARGE_LINES}
    costs = {}
    for name, folder in folders.items():
        commands = {"infer": [*COLD, "--infer"], "pyflakes": PYFLAKES}
        if name in large:
            commands["suggest"] = tool("si_lint", "suggest", "--no-cache", ".")
        costs[name] = medians({key: (run, folder) for key, run in commands.items()}, rounds)
    cpu = {name: (c["infer"].cpu, c["pyflakes"].cpu) for name, c in costs.items()}
    wall = {name: (c["infer"].wall, c["pyflakes"].wall) for name, c in costs.items()}
    suggest = {name: (costs[name]["suggest"].cpu, costs[name]["pyflakes"].cpu) for name in large}
    yield from _median_and_worst("`--infer`, no cache, CPU", cpu, large, 9, aim=2)
    yield from _median_and_worst("`--infer`, no cache, wall time", wall, large, 6, aim=2)
    yield from _median_and_worst("`suggest`, no cache, CPU", suggest, large, 15, aim=10)
    folder, command = folders["rocketpy"], [*WARM, "--infer"]
    cost_of(command, folder)
    warm = medians({"warm": (command, folder), "pyflakes": (PYFLAKES, folder)}, rounds * 3)
    base = warm["pyflakes"].wall
    work = "`--infer` on rocketpy, warm, wall time : pyflakes"
    yield Row(work, warm["warm"].wall, base, 0.25, aim=0.1)
    edits = []
    for number in range(rounds * 3):
        with (folder / ROCKETPY_LEAF).open("a", encoding="utf-8") as leaf:
            leaf.write(f"EDIT_{number} = {number}\n")
        edits.append(cost_of(command, folder).wall)
    yield Row(f"The same, after an edit to `{ROCKETPY_LEAF.name}`", median(edits), base, 0.6)


def million(scratch: Path, _: int) -> Iterator[Row]:
    folder = scratch / "million"
    for requirement in wheels.requirements("large.txt"):
        wheels.unpack(requirement, folder)
    # Any finding of this rule makes the status 1.
    cost = cost_of([*COLD, "--infer", "--select", "SIL903"], folder, statuses=(0,))
    work = f"Memory for `--infer` on {wheels.count_lines(folder):,} lines : the limit"
    yield Row(work, cost.megabytes, 1000, 1, "MB")


def scaling(scratch: Path, rounds: int) -> Iterator[Row]:
    for name, write, lines in (
        ("files", corpus.write_files, DENSE_LINES),
        ("lines in one file", corpus.write_one_file, DENSE_LINES // 10),
    ):
        folders = {n: write(scratch / f"{name} {n}", lines * n) for n in (1, 10)}
        costs = medians({str(n): (COLD, folder) for n, folder in folders.items()}, rounds)
        yield Row(f"Ten times the {name}, CPU : once", costs["10"].cpu, costs["1"].cpu, 11)
    for name, text_of in (
        ("methods in one class", corpus.class_of),
        ("columns in one table", corpus.table_of),
        ("unknowns in one function", corpus.function_of),
        ("units in one comment", corpus.comment_of),
        ("backslashes in one docstring", corpus.backslashes_of),
    ):
        runs = {}
        for size in (500, 5000):
            (folder := scratch / f"{name} {size}").mkdir()
            (folder / "module.py").write_text(text_of(size), encoding="utf-8")
            runs[str(size)] = [*COLD, "--infer"], folder
        costs = medians(runs, rounds)
        yield Row(f"Ten times the {name}, CPU : once", costs["5000"].cpu, costs["500"].cpu, 11)
    alone = cost_of([*COLD, "--jobs", "1"], scratch / "files 10")
    yield Row("Memory for 500,000 lines in one process : the limit", alone.megabytes, 300, 1, "MB")


def main() -> int:
    groups = {
        group.__name__: group for group in (dense, packages, inferring, server, scaling, million)
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"some of: {', '.join(groups)}")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    if unknown := set(arguments.groups) - set(groups):
        parser.error(f"no such group: {', '.join(unknown)}")
    print("| Work : what it is held against | Measured | The other | Ratio | At most | Aim |")
    print("| --- | --: | --: | --: | --: | --: |")
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.groups or groups:
            for row in groups[name](Path(scratch).resolve(), arguments.rounds):
                print(row, flush=True)
                missed |= row.limit is not None and row.measured / row.base > row.limit
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
