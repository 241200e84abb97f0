"""Unified diffs, in time that is linear in the length of the file."""

from collections.abc import Iterator
from difflib import Match, SequenceMatcher

from si_lint.source.lines import split_lines, unify_line_ends

# difflib is quadratic in the number of changes, so it gets this many lines at a time.
_WINDOW = 400


def unified_diff(path: str, before: str, after: str) -> str:
    """A patch that `patch -p0` applies. Empty if nothing differs."""
    if "\n" not in before:  # patch knows no lone CR, and would see a single line
        before, after = unify_line_ends(before), unify_line_ends(after)
    if before == after:
        return ""
    name = path + "\t" * (" " in path)  # the tab tells patch where such a name ends
    return f"--- {name}\n+++ {name}\n" + "".join(
        line if line.endswith(("\n", "\r")) else f"{line}\n\\ No newline at end of file\n"
        for line in _hunks(split_lines(before), split_lines(after))
    )


def _hunks(old: list[str], new: list[str]) -> Iterator[str]:
    for group in _WindowedMatcher(old, new).get_grouped_opcodes():
        first, last = group[0], group[-1]
        yield f"@@ -{_range(first[1], last[2])} +{_range(first[3], last[4])} @@\n"
        for tag, old_start, old_end, new_start, new_end in group:
            yield from ((" " if tag == "equal" else "-") + line for line in old[old_start:old_end])
            if tag != "equal":
                yield from ("+" + line for line in new[new_start:new_end])


def _range(start: int, end: int) -> str:
    length = end - start
    return str(start + 1) if length == 1 else f"{start + bool(length)},{length}"


class _WindowedMatcher(SequenceMatcher[str]):
    def __init__(self, old: list[str], new: list[str]) -> None:
        super().__init__(None, old, new)
        self._old, self._new = old, new

    def get_matching_blocks(self) -> list[Match]:
        old, new = self._old, self._new
        blocks: list[Match] = []
        i = j = 0
        while i < len(old) and j < len(new):
            window = SequenceMatcher(None, old[i : i + _WINDOW], new[j : j + _WINDOW])
            # The end of a window may mislead, so only matches that start in its first half count.
            found = [m for m in window.get_matching_blocks() if m.size and m.a < _WINDOW // 2]
            for a, b, size in found:
                last = blocks[-1] if blocks else None
                if last and (last.a + last.size, last.b + last.size) == (i + a, j + b):
                    blocks[-1] = Match(last.a, last.b, last.size + size)
                else:
                    blocks.append(Match(i + a, j + b, size))
            a, b, size = found[-1] if found else (0, 0, _WINDOW // 2)
            i, j = i + a + size, j + b + size
        return [*blocks, Match(len(old), len(new), 0)]
