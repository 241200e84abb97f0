"""How often each word for a quantity agreed and clashed with its neighbours on public packages.

Published code has few bugs, so nearly every clash is a misreading. A word that clashes often has
no place among the words that name a quantity by themselves.
"""

from __future__ import annotations

import argparse
import re
import tempfile
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import libcst as cst
import wheels

from si_lint.analysis.interpreter.observer import Observer
from si_lint.analysis.values.kinds import Declaration
from si_lint.project.engine import Engine
from si_lint.source.errors import SourceError


class Tally(Observer):
    def __init__(self) -> None:
        self.agreed: Counter[str] = Counter()
        self.clashed: Counter[str] = Counter()
        # A loop's body is run several times, and counts once.
        self._met: set[cst.CSTNode] = set()

    def words_met(self, node: cst.CSTNode, words: Sequence[Declaration], agreed: bool) -> None:
        if node not in self._met:
            self._met.add(node)
            spelled = {word for found in words for word in re.findall(r"`(\w+)`", found.evidence)}
            (self.agreed if agreed else self.clashed).update(spelled)

    def add(self, folder: Path, names: list[str]) -> None:
        engine = Engine({"infer": True})
        for name in names:
            with suppress(SourceError):
                engine.ask(str(folder / name), lambda program, *file: program.observe(*file, self))
            self._met.clear()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--set", default="packages.txt", help="a list in public/")
    tally = Tally()
    for requirement in wheels.requirements(parser.parse_args().set):
        with tempfile.TemporaryDirectory() as scratch:
            tally.add(Path(scratch), wheels.unpack(requirement, Path(scratch)))
    print("| Word | Agreed | Clashed |\n| --- | --: | --: |")
    for word, _ in (tally.agreed + tally.clashed).most_common():
        print(f"| {word} | {tally.agreed[word]} | {tally.clashed[word]} |")


if __name__ == "__main__":
    main()
