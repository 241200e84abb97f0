"""The unit of the expression at a place, why it has none, or the meaning of a unit string."""

from __future__ import annotations

import re
from contextlib import suppress

from lsprotocol import types

from si_lint.lsp.buffers import Buffer
from si_lint.lsp.documents import Document
from si_lint.lsp.session import Session
from si_lint.lsp.unit_strings import unit_string_at
from si_lint.output.style import harmless
from si_lint.source.spans import Span
from si_lint.units.algebra import Unit
from si_lint.units.catalogue import Catalogue
from si_lint.units.errors import UnitError
from si_lint.units.metadata import read_metadata
from si_lint.units.parser import parse_unit
from si_lint.units.printer import describe_unit

_LONGEST_CODE = 60


def hover_at(
    session: Session,
    document: Document,
    buffer: Buffer,
    position: types.Position,
    *,
    markdown: bool,
) -> types.Hover | None:
    place = buffer.positions.place(position)
    catalogue = session.catalogue(document)
    found = _of_unit_string(buffer, place, catalogue) or _of_expression(
        session, document, buffer, place
    )
    if found is None:
        return None
    span, lines = found
    text = "\n".join(map(harmless, lines))
    if markdown:
        content = types.MarkupContent(types.MarkupKind.Markdown, _fenced(text))
    else:
        content = types.MarkupContent(types.MarkupKind.PlainText, text)
    return types.Hover(content, buffer.positions.range(span))


def _of_unit_string(
    buffer: Buffer, place: tuple[int, int], catalogue: Catalogue
) -> tuple[Span, list[str]] | None:
    string = unit_string_at(buffer.positions.text, *place)
    if string is None:
        return None
    unit, written, error = read_metadata(
        string.text, catalogue, on_array=string.on_array, explicit=string.explicit
    )
    if unit is None:
        return (string.span, [error.message]) if error else None
    return string.span, [_meaning(written, unit, catalogue)]


def _of_expression(
    session: Session, document: Document, buffer: Buffer, place: tuple[int, int]
) -> tuple[Span, list[str]] | None:
    """The innermost one that there is something to say of. It is quoted, to show which it is."""
    inferred = session.inferred(document, buffer)
    expressions = (*inferred.expressions, *inferred.remarks)
    around = [at for at in expressions if at.span[:2] <= place < at.span[2:]]
    if not around:
        return None
    span, written = max(around, key=lambda at: (at.span[:2], -at.span[2], -at.span[3]))
    lines = f"{_code_at(buffer.positions.lines, span)}: {written}".split("\n")
    catalogue = session.catalogue(document)
    with suppress(UnitError):  # several units, as of a tuple
        lines.append(_meaning(written, parse_unit(written, catalogue), catalogue))
    return span, lines if lines[-1] != written else lines[:1]


def _meaning(written: str, unit: Unit, catalogue: Catalogue) -> str:
    description = describe_unit(unit, catalogue)
    return written if description == written else f"{written} = {description}"


def _code_at(lines: list[str], span: Span) -> str:
    part = lines[span.line - 1 : span.end_line]
    part[-1] = part[-1][: span.end_column - 1]
    part[0] = part[0][span.column - 1 :]
    code = " ".join(line.strip() for line in part)
    return code if len(code) <= _LONGEST_CODE else code[: _LONGEST_CODE - 1] + "…"


def _fenced(text: str) -> str:
    """A block that nothing in the text can end, so that none of it is read as Markdown."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"
