import difflib
import random
import re

import pytest

from si_lint.source.diffs import unified_diff


def patched(old, patch):
    """Applies a patch strictly: every count and every line of context must be right."""
    new, position = [], 0
    _, *hunks = re.split(r"(?m)^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@\n", patch)
    for start, length, new_start, new_length, body in zip(*[iter(hunks)] * 5, strict=True):
        lines = body.splitlines(keepends=True)
        first = int(start) - (length != "0")
        new += old[position:first]
        position = first + int(length or 1)
        assert old[first:position] == [line[1:] for line in lines if line[0] != "+"]
        added = [line[1:] for line in lines if line[0] != "-"]
        assert (len(new), len(added)) == (int(new_start) - bool(added), int(new_length or 1))
        new += added
    return new + old[position:]


@pytest.mark.parametrize("seed", range(30))
def test_a_patch_turns_the_old_text_into_the_new(seed):
    chance = random.Random(seed)
    kinds, rate = chance.choice([3, 10**6]), chance.choice([0.005, 0.2, 1])
    old = [f"{chance.randrange(kinds)}\n" for _ in range(chance.choice([1, 30, 1100]))]
    new = []
    for line in old:
        changes = [[], ["changed\n"], ["added\n", line]]
        new += chance.choice(changes) if chance.random() < rate else [line]
    assert patched(old, unified_diff("f", "".join(old), "".join(new))) == new


def test_a_long_file_gets_the_same_patch_as_from_difflib():
    old = [f"{number}\n" for number in range(1500)]
    new = ["import\n", *(line if n % 133 else f"changed {line}" for n, line in enumerate(old))]
    expected = "".join(difflib.unified_diff(old, new, "f", "f"))
    assert unified_diff("f", "".join(old), "".join(new)) == expected
