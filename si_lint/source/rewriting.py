"""Changes a file in the edited places, and keeps every other byte."""

import os
import stat
from collections.abc import Iterable
from contextlib import suppress

from si_lint.source.decoding import decode, encoding_of, read_bytes
from si_lint.source.errors import UNREADABLE, SourceError
from si_lint.source.lines import LineIndex, line_end_of
from si_lint.source.spans import Edit


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """Insertions at one place keep their order. New lines end as the text's own do."""
    index, line_end = LineIndex(text), line_end_of(text)
    pieces = []
    position = 0
    for edit in sorted(edits, key=lambda edit: edit.span):
        start, end = index.offsets(edit.span)
        if start < position or end < start:
            raise ValueError(f"edits overlap at line {edit.span.line}")
        new = edit.text
        # Text that was copied from the file has its line ends already.
        if "\r" not in new:
            new = new.replace("\n", line_end)
        pieces += [text[position:start], new]
        position = end
    return "".join([*pieces, text[position:]])


def encode_like(original: bytes, after: str) -> bytes:
    """`after` in the encoding of `original`. Raises SourceError if anything else would change."""
    encoding = encoding_of(original)
    try:
        if decode(original).encode(encoding) == original:
            data = after.encode(encoding)
            # An edit that moves the coding line down would change how the file is read.
            if decode(data) == after:
                return data
    except UnicodeEncodeError as error:
        character = error.object[error.start]
        raise _left_alone(f"its encoding, {encoding}, has no {character!r}") from None
    raise _left_alone(f"its bytes would not survive being written again as {encoding}")


def write_back(path: str, before: str, after: str) -> str | None:
    """Atomically replace a file that holds `before`, and give any warning for the user.

    Raises SourceError, and then the file is unchanged.
    """
    if after == before:
        return None
    target = os.path.realpath(path)
    original = read_bytes(target)
    if decode(original) != before:
        raise _left_alone("it has changed since it was read")
    data = encode_like(original, after)
    try:
        status = os.stat(target)
        # Renaming over it would work, but whoever made it read-only meant it.
        if not status.st_mode & 0o222 or not os.access(target, os.W_OK):
            raise _left_alone("it is read-only")
        replace_file(target, data, like=status)
    except OSError as error:
        raise _left_alone(f"it cannot be written: {error.strerror}") from None
    # Writing through the link would not be atomic, and would change an installer's shared cache.
    if status.st_nlink > 1:
        return "the rewrite broke a hard link: the file's other names keep the old text"
    return None


def replace_file(path: str, data: bytes, like: os.stat_result | None = None) -> None:
    """Readers see the old content or the new, never a part. `like` gives the mode and owner."""
    temporary = os.path.join(os.path.dirname(path), f".si-lint-{os.urandom(8).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            if like is not None:
                if hasattr(os, "chown"):
                    with suppress(OSError):
                        os.chown(temporary, like.st_uid, like.st_gid)
                os.chmod(temporary, stat.S_IMODE(like.st_mode))
            file.write(data)
            if like is not None:
                file.flush()
                os.fsync(file.fileno())
        os.replace(temporary, path)
    except BaseException:
        with suppress(OSError):
            os.unlink(temporary)
        raise


def _left_alone(cause: str) -> SourceError:
    return SourceError(UNREADABLE, f"the file is left alone: {cause}")
