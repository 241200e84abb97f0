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
    """At once, so that stdout and stderr keep their order where they share a log."""
    stream.write(inert(text))
    stream.flush()


def inert(text: str) -> str:
    """GitHub's log obeys a line that starts with `::`, as one may that starts with a path."""
    return re.sub(r"(?m)^([^\S\n]*)::", r"\1./::", text) if "::" in text else text


def write_bytes(data: bytes, stream: TextIO) -> None:
    """For what a program reads, which neither the locale nor the system's line ends may alter."""
    if not hasattr(stream, "buffer"):  # A caller of `main` has put a text stream there.
        stream.write(data.decode("utf-8", "replace"))
        return
    # An unbuffered stream may take only a part.
    rest = memoryview(data)
    while rest:
        rest = rest[stream.buffer.write(rest) :]
    stream.buffer.flush()
