"""Score `--infer` on public packages as their authors wrote them, and with a conversion dropped.

A finding on an untouched package counts as `public/labels.tsv` says, and is printed if it has no
label. A mutant is a copy of one module, beside it, with one conversion dropped. It is caught if it
gets more findings than the module.

Only a first run measures accuracy: `--first-run` scores packages that no list in `public/` names.
"""

from __future__ import annotations

import argparse
import csv
import hashlib
import json
import subprocess
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

import wheels
from measure import tool
from mutate import mutants

MUTANTS_PER_PACKAGE, MUTANTS_PER_FILE = 40, 4
COLUMNS = ("lines", "BUG", "TEXT", "FALSE", "unread", "caught", "mutants")


class Mutant(NamedTuple):
    module: str
    line: int
    kind: str
    source: bytes


def _sample(found: list[Mutant], size: int) -> list[Mutant]:
    return sorted(found, key=lambda mutant: hashlib.sha256(mutant.source).digest())[:size]


def plant(folder: Path, names: list[str]) -> dict[str, Mutant]:
    found = []
    for name in (name for name in names if not name.endswith("__init__.py")):
        try:
            with warnings.catch_warnings(action="ignore"):
                made = [Mutant(name, *made) for made in mutants((folder / name).read_bytes())]
        except (SyntaxError, RecursionError):
            continue
        found += _sample(made, MUTANTS_PER_FILE)
    chosen = enumerate(_sample(found, MUTANTS_PER_PACKAGE))
    planted = {f"{mutant.module[:-3]}_copy{n}.py": mutant for n, mutant in chosen}
    for copy, mutant in planted.items():
        (folder / copy).write_bytes(mutant.source)
    return planted


def findings_in(folder: Path) -> list[dict[str, Any]]:
    command = tool("si_lint", "--infer", "--no-cache", "--output-format", "json", ".")
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr)
    return list(json.loads(done.stdout))


def score(
    requirement: str, labels: dict[tuple[str, ...], str], *, mutates: bool, lists: bool
) -> Counter[str]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        names = wheels.unpack(requirement, folder)
        count = Counter(lines=wheels.count_lines(folder))
        planted = plant(folder, names) if mutates else {}
        findings = findings_in(folder)
    per_file = Counter(finding["path"] for finding in findings)
    for finding in (finding for finding in findings if finding["path"] not in planted):
        label = labels.get((requirement, finding["path"], str(finding["line"])), "unread")
        count[label] += 1
        if label == "unread":
            place = "{path}:{line}: {code} {message}".format(**finding)
            print(f"unread: {requirement} {place}", file=sys.stderr)
    for copy, mutant in planted.items():
        is_caught = per_file[copy] > per_file[mutant.module]
        count.update(mutants=1, caught=is_caught)
        if lists and not is_caught:
            print(f"missed: {mutant.module}:{mutant.line}: {mutant.kind}", file=sys.stderr)
    return count


def _row(name: str, count: Counter[str]) -> str:
    return f"| {name} | {' | '.join(f'{count[column]:,}' for column in COLUMNS)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", help="the names of some of the packages")
    parser.add_argument("--set", default="packages.txt", help="a list in public/")
    parser.add_argument("--list", action="store_true", help="name the mutants that are missed")
    parser.add_argument("--no-mutants", action="store_true", help="only count the findings")
    parser.add_argument(
        "--first-run", nargs="+", metavar="NAME==VERSION", help="score packages never used before"
    )
    parser.add_argument("--used", action="store_true", help="list the packages used so far")
    arguments = parser.parse_args()
    if arguments.used:
        print(*sorted(wheels.used_names()), sep="\n")
        return
    if used := wheels.used_names() & set(map(wheels.name_of, arguments.first_run or ())):
        parser.error(f"used before, so this is no first run: {', '.join(sorted(used))}")
    with (wheels.LISTS / "labels.tsv").open(encoding="utf-8") as table:
        rows = csv.reader(table, delimiter="\t", quoting=csv.QUOTE_NONE)
        labels = {tuple(row[:3]): row[3] for row in rows}
    print("| Package | Lines | Bugs | Wrong text | False | Unread | Caught | Of mutants |")
    print("| --- |" + " --: |" * len(COLUMNS))
    total: Counter[str] = Counter()
    for requirement in arguments.first_run or wheels.requirements(arguments.set):
        if not arguments.only or wheels.name_of(requirement) in arguments.only:
            mutates = not arguments.no_mutants
            count = score(requirement, labels, mutates=mutates, lists=arguments.list)
            print(_row(requirement.replace("==", " "), count), flush=True)
            total += count
    print(_row("All", total))


if __name__ == "__main__":
    main()
