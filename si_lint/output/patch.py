"""Keeps a patch from being taken for commands by a terminal or by the log of a CI job."""

import os
import re

_NAMED_ESCAPES = {ord("\t"): r"\t", ord("\n"): r"\n", ord('"'): r"\"", ord("\\"): r"\\"}
_COMMAND_AS_CONTEXT = re.compile(r"^ ([^\S\n]*::.*\n(?:\\ No newline.*\n)?)", re.MULTILINE)


def quoted_name(path: str) -> str:
    """An awkward name in quotes and with escapes, as git writes it and `patch` reads it."""
    path = path.replace(os.sep, "/")
    if path.isprintable() and not path.startswith('"'):
        return path
    escaped = (
        _NAMED_ESCAPES.get(byte) or (chr(byte) if 32 <= byte < 127 else f"\\{byte:03o}")
        for byte in os.fsencode(path)
    )
    return f'"{"".join(escaped)}"'


def without_commands(patch: str) -> str:
    """Show a context line that starts with `::` as removed and added, or GitHub would run it."""
    return _COMMAND_AS_CONTEXT.sub(r"-\1+\1", patch)
