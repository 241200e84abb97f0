"""Ranges of text, and edits to them."""

from typing import NamedTuple


class Span(NamedTuple):
    """Lines and columns count from 1, columns in code points. The end is one past the last."""

    line: int
    column: int
    end_line: int
    end_column: int


class Edit(NamedTuple):
    """Put `text` in place of `span`. An empty span inserts."""

    span: Span
    text: str
