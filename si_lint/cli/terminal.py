"""Writing to the standard streams."""

from __future__ import annotations

import re
import sys
from typing import TextIO

from si_lint.output.style import Style


def say(*lines: str) -> None:
    style = Style.of(sys.stdout)
    write("".join(style.prose(line) + "\n" for line in lines), sys.stdout)


def complain(kind: str, message: str) -> None:
    style = Style.of(sys.stderr)
    write(f"si-lint: {style.paint(kind + ':', 'fault')} {style.prose(message)}\n", sys.stderr)


def write(text: str, stream: TextIO) -> None:
    """Flushes, so that stdout and stderr keep their order in a shared log."""
    stream.write(inert(text))
    stream.flush()


def inert(text: str) -> str:
    """Put `./` before a line's leading `::`, which GitHub's log would run as a command."""
    return re.sub(r"(?m)^([^\S\n]*)::", r"\1./::", text) if "::" in text else text


def write_bytes(data: bytes, stream: TextIO) -> None:
    """For machine-readable output, which the locale and the system's line ends must not alter."""
    if not hasattr(stream, "buffer"):  # A caller of `main` has put a text stream there.
        stream.write(data.decode("utf-8", "replace"))
        return
    # An unbuffered stream may take only a part.
    rest = memoryview(data)
    while rest:
        rest = rest[stream.buffer.write(rest) :]
    stream.buffer.flush()
