"""Bytes to text, exactly as Python reads a source file."""

import codecs
import os
import re
import stat

from si_lint.source.errors import PAST_LIMIT, UNREADABLE, SourceError
from si_lint.source.limits import MAX_FILE_BYTES
from si_lint.source.lines import LineIndex

# PEP 263: on the first line, or on the second after a comment or a blank.
_COOKIE = re.compile(
    rb"(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)"
)
# Emacs appends the kind of line end, and Python allows that on these two.
_EMACS_SUFFIX = re.compile(r"^(utf-8|latin-1|iso-8859-1|iso-latin-1)-.*")


def read_bytes(path: str) -> bytes:
    try:
        status = os.stat(path)
        if stat.S_ISDIR(status.st_mode):
            os.listdir(path)  # raises the cause, if the folder is closed to us
        if not stat.S_ISREG(status.st_mode):
            raise SourceError(UNREADABLE, "cannot read the file: it is not a regular file")
        if status.st_size > MAX_FILE_BYTES:
            raise SourceError(PAST_LIMIT, f"the file is larger than {MAX_FILE_BYTES // 10**6} MB")
        with open(path, "rb") as file:
            return file.read()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise SourceError(UNREADABLE, f"cannot read the file: {cause}") from None


def wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, if the bytes start like it, with or without a byte-order mark."""
    head = data[:4]
    if head in (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE) or head.count(0) == 3:
        return "UTF-32"
    if head[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return "UTF-16"
    return "UTF-16" if b"\0\0" in (head[0::2], head[1::2]) and any(head) else None


def encoding_of(data: bytes) -> str:
    """The codec that decodes the file and writes it back: `utf-8-sig` if it has a BOM."""
    if wide := wide_encoding(data):
        raise SourceError(
            UNREADABLE, f"the file is in {wide}, which Python does not read; save it as UTF-8"
        )
    has_bom = data.startswith(codecs.BOM_UTF8)
    cookie = _COOKIE.match(data, len(codecs.BOM_UTF8) if has_bom else 0)
    if cookie is None:
        return "utf-8-sig" if has_bom else "utf-8"
    written = cookie[1].decode("ascii")
    plain = _EMACS_SUFFIX.sub(r"\1", written.lower().replace("_", "-"))
    try:
        name = codecs.lookup(plain.replace("iso-latin", "latin")).name
        b"#".decode(name, "ignore")  # refuses codecs such as `hex`, which give no text
    except (LookupError, ValueError):
        raise SourceError(
            UNREADABLE, f"the file declares an unknown encoding, `{written}`"
        ) from None
    if has_bom and name != "utf-8":
        raise SourceError(
            UNREADABLE, f"the file starts with a UTF-8 byte-order mark but declares `{written}`"
        )
    return "utf-8-sig" if has_bom else name


def decode(data: bytes | str) -> str:
    """The text without its byte-order mark. Line ends stay as they are."""
    text = data.removeprefix("\ufeff") if isinstance(data, str) else _decode_bytes(data)
    if (nul := text.find("\0")) >= 0:
        raise SourceError(
            UNREADABLE,
            "the file holds a NUL byte, which Python does not read",
            LineIndex(text).span(nul, nul + 1),
        )
    return text


def _decode_bytes(data: bytes) -> str:
    encoding = encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(encoding, "replace")
        name = "UTF-8" if encoding.startswith("utf-8") else encoding
        raise SourceError(
            UNREADABLE,
            f"byte 0x{error.object[error.start]:02X} is not valid {name}; save the file as UTF-8, "
            "or name its encoding in a first line such as `# coding: cp1252`",
            LineIndex(before).span(len(before), len(before)),
        ) from None
    except ValueError as error:
        raise SourceError(UNREADABLE, f"cannot decode the file as {encoding}: {error}") from None
